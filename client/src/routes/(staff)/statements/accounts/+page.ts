import { redirect } from '@sveltejs/kit'
import { listPath } from '$lib/entity/paths.ts'

export function load(): never {
  redirect(308, listPath('BANK_ACCOUNT'))
}
