import { mapImport } from '../map-import.ts'
import { readImport } from '../read-import.ts'

const address = (number, repository) => `https://api.github.com/repos/${repository}/issues/${number}`
const day = (number) => new Date(Date.UTC(2026, 0, number)).toISOString()

export const issue = (number, { repository = 'acme/app', ...more } = {}) => ({
  url: address(number, repository),
  number,
  title: `Issue ${number}`,
  body: null,
  state: 'open',
  user: { login: 'reporter' },
  created_at: day(number),
  updated_at: day(number),
  ...more,
})

export const comment = (id, number, { repository = 'acme/app', ...more } = {}) => ({
  id,
  issue_url: address(number, repository),
  body: `Comment ${id}`,
  user: { login: 'helper' },
  created_at: day(id),
  updated_at: day(id),
  ...more,
})

/** Each content is bytes, text, or records to write as a JSON array. */
export function read(...contents) {
  const bytesOf = (content) => Buffer.from(Array.isArray(content) ? JSON.stringify(content) : content)
  return readImport(
    contents.map((content) => ({ name: 'export', bytes: inChunks(bytesOf(content), 50_000) })),
  ).then(mapImport)
}

export async function* inChunks(bytes, size) {
  for (let offset = 0; offset < bytes.length; offset += size) yield bytes.subarray(offset, offset + size)
}
