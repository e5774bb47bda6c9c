import { createContext } from 'svelte'
import type { SessionQuery } from './api/generated.ts'

/** Who is signed in, and what the app should offer them. The server decides again on every call. */
export const [useSignedIn, provideSignedIn] = createContext<() => SessionQuery>()
