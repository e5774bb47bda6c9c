import { createContext } from 'svelte'
import type { RecordKindFragment } from '$lib/api/generated.ts'

/** Every type of record, with what the viewer may do with it. */
export const [useKinds, provideKinds] = createContext<() => RecordKindFragment[]>()
