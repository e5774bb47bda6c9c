<script lang="ts">
  import { formatDate, formatInstant } from '$lib/format.ts'
  import { t } from '../texts.ts'

  const { time }: { time: string | null } = $props()

  const DAY_MS = 86_400_000
</script>

{#if time}
  <!-- Midnight UTC means that only the day is known. In local time it could be the day before. -->
  <time datetime={time}>{Date.parse(time) % DAY_MS === 0 ? formatDate(time) : formatInstant(time)}</time>
{:else}
  <span class="quiet">{t('unknown')}</span>
{/if}
