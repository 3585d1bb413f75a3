import { UUID_PATTERN } from '../model/fields.ts'
import type { Attachment } from '../model/issue.ts'
import { isImageType } from './image-type.ts'

const ADDRESS = `attachment:(${UUID_PATTERN})`
const WHOLE_ADDRESS = new RegExp(`^${ADDRESS}$`)
const EVERY_ADDRESS = new RegExp(ADDRESS, 'g')

/** The Markdown that shows an image, or links to any other file. */
export const fileLink = ({ id, name, type }: Attachment) =>
  `${isImageType(type) ? '!' : ''}[${name.replace(/[\\[\]`*<]/g, '\\$&')}](attachment:${id})`

export const fileIdAt = (address: string | undefined) => address?.match(WHOLE_ADDRESS)?.[1]

export const fileIdsIn = (text: string) => [
  ...new Set([...text.matchAll(EVERY_ADDRESS)].flatMap(([, id]) => id ?? [])),
]
