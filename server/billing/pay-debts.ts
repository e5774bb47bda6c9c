import type { OpenItem } from './open-items.ts'
import { splitGross, type Taxed } from './vat.ts'

interface Repayment extends Taxed {
  debt: OpenItem
}

/** Spreads a sum over debts in their order, each at its own VAT rate. It changes nothing. */
export function planRepayments(
  debts: readonly OpenItem[],
  gross: bigint,
): { repayments: Repayment[]; rest: bigint } {
  const repayments: Repayment[] = []
  let rest = gross
  for (const debt of debts) {
    const owed = debt.net + debt.vat
    const paid = rest < owed ? rest : owed
    if (paid === 0n) continue
    // Rounding over several part payments must not take more net or more VAT than is owed.
    const atRate = splitGross(paid, debt.vatBasisPoints).vat
    const vat = atRate > debt.vat ? debt.vat : paid - atRate > debt.net ? paid - debt.net : atRate
    repayments.push({ debt, net: paid - vat, vat })
    rest -= paid
  }
  return { repayments, rest }
}
