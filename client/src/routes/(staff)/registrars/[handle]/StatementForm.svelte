<script lang="ts">
  import { language } from '$lib/language.ts'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from '../texts.ts'

  const { handle }: { handle: string } = $props()

  const year = new Date().getFullYear()
  let from = $state(`${year}-01-01`)
</script>

<form class="row" action="/files/account-statement.pdf" data-sveltekit-reload>
  <input type="hidden" name="registrar" value={handle} />
  <input type="hidden" name="language" value={language} />
  <TextField name="from" label={t.from} type="date" required bind:value={from} />
  <TextField name="to" label={t.to} type="date" required min={from} value="{year}-12-31" />
  <button>{t.downloadPdf}</button>
</form>

<style>
  form {
    align-items: end;
  }
</style>
