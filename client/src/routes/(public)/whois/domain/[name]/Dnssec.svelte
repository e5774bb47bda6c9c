<script lang="ts">
  import type { DsRecordFragment, KeysFragment } from '$lib/api/generated.ts'
  import { t } from '../../../texts.ts'
  import Contacts from '../../Contacts.svelte'
  import Dnskeys from '../../Dnskeys.svelte'
  import { describeAlgorithm, describeDigestType } from '../../dnssec.ts'
  import DnssecCard from '../../DnssecCard.svelte'
  import Fact from '../../Fact.svelte'
  import { recordPath } from '../../records.ts'

  const { keyset, ds }: { keyset: KeysFragment | null; ds: DsRecordFragment[] } = $props()
</script>

<DnssecCard>
  {#if keyset}
    <dl>
      <Fact label={t('keyset')}><a href={recordPath('Keyset', keyset.handle)}>{keyset.handle}</a></Fact>
      <Contacts label={t('techContacts')} contacts={keyset.techContacts} />
    </dl>
    <Dnskeys dnskeys={keyset.dnskeys} />
  {:else if ds.length === 0}
    <p class="quiet">{t('noDnssec')}</p>
  {/if}
  {#each ds as { keyTag, algorithm, digestType, digest }, index (index)}
    <h3>{t('ds')}</h3>
    <dl>
      <Fact label={t('keyTag')}>{keyTag}</Fact>
      <Fact label={t('algorithm')}>{describeAlgorithm(algorithm)}</Fact>
      <Fact label={t('digestType')}>{describeDigestType(digestType)}</Fact>
      <Fact label={t('digest')}><code>{digest}</code></Fact>
    </dl>
  {/each}
</DnssecCard>
