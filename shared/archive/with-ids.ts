import { UUID_PATTERN } from '../model/fields.ts'

/** An id that is a whole key or value, or one of several choices. One in the middle of a text is left alone. */
const HELD_ID = new RegExp(`(?<=(?<!\\\\)"|[0-9a-f]{12} )${UUID_PATTERN}(?=[" ])`, 'g')

/** Plain data of any shape, such as a view or a draft, with each id in it as it is known elsewhere. */
export const withIds = <T>(value: T, rename: (id: string) => string): T =>
  JSON.parse(JSON.stringify(value).replace(HELD_ID, (id) => JSON.stringify(rename(id)).slice(1, -1)))
