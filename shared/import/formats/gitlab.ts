import type { Row, TableFormat, Target } from '../table/table.ts'
import { vocabulary } from '../values/vocabulary.ts'

const ADDRESS = /^https?:\/\/[^/]+\/(.{1,300}?)(?:\/-)?\/(?:issues|work_items)\/(\d{1,9})$/

const targets = vocabulary<Target>({
  url: 'URL',
  parent: 'Parent ID',
  author: 'Author Username',
  assignees: 'Assignee Username, Assignee(s) Username(s)',
  skip: 'Epic ID, Parent IID, Locked',
})

export const gitlab: TableFormat = {
  tool: 'gitlab',
  name: 'GitLab CSV',
  recognises: (has) => has('Issue ID, IID') && has('Author Username, Created At (UTC)'),
  targetOf: ({ name }) => targets(name),
  aliasHeaders: 'ID',
  prepare: (rows) => rows.map(prepareRow),
}

function prepareRow(row: Row): Row {
  const cells = new Map(row.cells)
  // User names are what mentions use, and a list of them is safe to split at commas.
  for (const key of ['author', 'assignee']) if (cells.has(`${key}username`)) cells.delete(key)
  if (cells.has('assigneesusernames')) cells.delete('assignees')
  const [, project, number] = ADDRESS.exec(cells.get('url')?.[0] ?? '') ?? []
  return {
    ...row,
    cells,
    known: project ? { project, key: `${project.toLowerCase()}#${number}` } : undefined,
  }
}
