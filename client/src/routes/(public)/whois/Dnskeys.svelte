<script lang="ts">
  import type { KeysFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'
  import { describeAlgorithm, describeFlags } from './dnssec.ts'
  import Fact from './Fact.svelte'

  const { dnskeys }: Pick<KeysFragment, 'dnskeys'> = $props()
</script>

{#each dnskeys as { flags, protocol, algorithm, key }, index (index)}
  <h3>{t('dnskey')}</h3>
  <dl>
    <Fact label={t('flags')}>{describeFlags(flags)}</Fact>
    <Fact label={t('protocol')}>{protocol}</Fact>
    <Fact label={t('algorithm')}>{describeAlgorithm(algorithm)}</Fact>
    <Fact label={t('publicKey')}><code>{key}</code></Fact>
  </dl>
{/each}
