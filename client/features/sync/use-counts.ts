import { createContext, use } from 'react'
import type { readCounts } from '#client/store/unsynced-work.ts'

type Counts = Awaited<ReturnType<typeof readCounts>>

export const CountsContext = createContext<Counts | undefined>(undefined)

/** What is unsynced in the account's database, or the device's if there is none. Undefined until it has been read. */
export const useCounts = () => use(CountsContext)
