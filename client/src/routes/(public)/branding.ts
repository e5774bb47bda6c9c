import { createContext } from 'svelte'
import type { BrandingQuery } from '$lib/api/generated.ts'

export type Branding = BrandingQuery['branding']

/** The operator's name, links and settings, for any public page. */
export const [useBrand, provideBrand] = createContext<() => Branding>()
