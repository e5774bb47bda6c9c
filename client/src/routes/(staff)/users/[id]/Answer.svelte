<script lang="ts">
  import { untrack } from 'svelte'
  import { words } from '$lib/access/texts.ts'
  import {
    useWhyOnPath,
    useWhyOnRecord,
    type Action,
    type WhyOnPathQuery,
    type WhyOnRecordQuery,
  } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import type { Subject } from './question.ts'
  import { t } from './texts.ts'
  import Verdicts from './Verdicts.svelte'

  const props: { user: { id: string; name: string }; action: Action; subject: Subject } = $props()

  const { user, action, subject } = untrack(() => ({ ...props }))
  const query =
    'path' in subject
      ? useWhyOnPath(() => ({ userId: user.id, action, ...subject }))
      : useWhyOnRecord(() => ({ userId: user.id, action, ...subject }))
</script>

<Loaded {query}>
  {#snippet children({ why, entity }: WhyOnPathQuery & Partial<WhyOnRecordQuery>)}
    <Notice tone={why.allowed ? 'good' : 'warn'}>
      <strong>
        {t[why.allowed ? 'may' : 'mayNot'](user.name, words.actions[action].toLowerCase())}
        {#if entity}<a href={entityPath(entity)}>
            {entity.title}
          </a>{:else if 'path' in subject}{subject.path}{/if}.
      </strong>
      {why.isDisabled ? t.isDisabled : why.allowed ? t.oneIsEnough : t.noneAllows}
    </Notice>
    <Verdicts verdicts={why.verdicts} />
  {/snippet}
</Loaded>
