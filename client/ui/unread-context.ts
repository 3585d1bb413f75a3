import { createContext } from 'react'

/** How many issues in the inbox are unread. */
export const UnreadContext = createContext(0)
