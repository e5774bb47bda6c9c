<script lang="ts">
  import { param } from '$lib/url-state.ts'
  import { t } from './texts.ts'

  const id = $props.id()
</script>

<form role="search" action="/whois">
  <label for={id}>{t('searchLabel')}</label>
  <input
    {id}
    name="q"
    type="search"
    value={param('q') ?? ''}
    required
    autocapitalize="none"
    spellcheck="false"
  />
  <button class="primary">{t('search')}</button>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.25rem 0.5rem;
  }
  label {
    grid-column: 1 / -1;
    font-size: var(--small);
    font-weight: 550;
  }
  input,
  button {
    padding: 0.55rem 1rem;
  }
</style>
