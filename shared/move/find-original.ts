import type { Issue } from '../model/issue.ts'

const SOURCE_KEY = /^([\w-]+)\/([\w-]+)$/
const LINK_BACK = /\/t\/([\w-]+)\/issues\/([\w-]+)\?original\)/

/**
 * Where a moved issue says that it came from: in its source if an owner moved it, else only in its description.
 * Anyone can write that, so it is true only if the original points back.
 */
export function findOriginal({ source, body }: Pick<Issue, 'source' | 'body'>) {
  const [, trackerId, numberOrId] =
    (source?.tool === 'Cairn' && SOURCE_KEY.exec(source.key)) || LINK_BACK.exec(body) || []
  return trackerId && numberOrId ? { trackerId, numberOrId } : undefined
}
