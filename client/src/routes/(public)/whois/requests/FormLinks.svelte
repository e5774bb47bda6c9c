<script lang="ts">
  import type { FormName } from './forms.ts'
  import { t } from './texts.ts'

  const { links }: { links: { form: FormName; href: string }[] } = $props()
</script>

<ul class="bare stack">
  {#each links as { form, href } (form)}
    <li>
      <a {href}>{t(form)}</a>
      <p class="quiet">{t(`${form}.help`)}</p>
    </li>
  {/each}
</ul>

<style>
  a {
    font-weight: 600;
  }
</style>
