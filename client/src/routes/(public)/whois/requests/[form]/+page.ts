import { error } from '@sveltejs/kit'
import { FORM_NAMES, type FormName } from '../forms.ts'
import type { PageLoadEvent } from './$types'

export function load({ params }: PageLoadEvent): { name: FormName } {
  return { name: FORM_NAMES.find((name) => name === params.form) ?? error(404) }
}
