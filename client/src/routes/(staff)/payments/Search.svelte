<script lang="ts">
  import { DECIMAL_PATTERN } from '$lib/format.ts'
  import ParamField from '$lib/ui/ParamField.svelte'
  import { t } from './texts.ts'
</script>

<ParamField name="text" label={t.search} type="search" placeholder={t.searchHint} maxlength={200} size={34} />
<ParamField name="minAmount" label={t.minAmount} inputmode="decimal" pattern={DECIMAL_PATTERN} size={9} />
<ParamField name="maxAmount" label={t.maxAmount} inputmode="decimal" pattern={DECIMAL_PATTERN} size={9} />
