<script lang="ts">
  import type { RegistrarQuery } from '$lib/api/generated.ts'
  import { formatAddress } from '$lib/format.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import { t } from '../texts.ts'

  const { registrar }: { registrar: NonNullable<RegistrarQuery['registrar']> } = $props()
</script>

<Card title={t.details}>
  <Facts
    facts={[
      [t.handle, registrar.handle],
      [t.organization, registrar.organization],
      [t.address, formatAddress(registrar.address)],
      [t.companyId, registrar.companyId],
      [t.vatId, registrar.vatId],
      [t.email, registrar.email],
      [t.variableSymbol, registrar.variableSymbol],
      [t.messagePattern, registrar.messagePattern],
      [t.chargeVat, registrar.chargeVat ? common.yes : common.no],
      [t.zones, registrar.zones.map(({ name }) => name).join(', ')],
    ]}
  />
</Card>
