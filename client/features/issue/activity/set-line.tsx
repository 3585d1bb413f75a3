import { IconLink, IconPaperclip, IconTag, IconUserCircle } from '@tabler/icons-react'
import { Fragment } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { LabelChip } from '#client/ui/label-chip.tsx'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findTerm } from '#shared/model/term.ts'
import { nameIn } from '#shared/move/name-only.ts'
import { IssueById } from '../issue-link.tsx'
import { PersonName } from '../person.tsx'
import { EventLine } from './event-line.tsx'

const LINK_WORDS: Record<string, string> = {
  blocks: 'blocking',
  'duplicate-of': 'a duplicate of',
  related: 'related to',
}

const SETS = {
  labelled: { Icon: IconTag, Item: LabelOf, add: 'added', remove: 'removed', separator: ' ' },
  assigned: {
    Icon: IconUserCircle,
    Item: PersonName,
    add: 'assigned',
    remove: 'unassigned',
    separator: ', ',
  },
  linked: {
    Icon: IconLink,
    Item: LinkOf,
    add: 'marked this as',
    remove: 'unmarked this as',
    separator: ', ',
  },
  attached: {
    Icon: IconPaperclip,
    Item: FileOf,
    add: 'attached',
    remove: 'removed',
    separator: ', ',
  },
}

type Props = { issue: Issue; entry: Extract<HistoryEntry, { added: string[] }> }

/** What was added to and removed from the labels, assignees, links or files. */
export function SetLine({ issue, entry }: Props) {
  const { Icon, Item, add, remove, separator } = SETS[entry.type]
  const { added, removed } = entry
  const list = (verb: string, ids: string[]) =>
    ids.map((id, index) => (
      <Fragment key={id}>
        {index === 0 ? `${verb} ` : separator}
        <Item id={id} issue={issue} />
      </Fragment>
    ))
  return (
    <EventLine stamp={entry} icon={<Icon />}>
      {list(add, added)}
      {added.length > 0 && removed.length > 0 && ' and '}
      {list(remove, removed)}
    </EventLine>
  )
}

function LabelOf({ id }: { id: string }) {
  const name = nameIn(id)
  const label = findTerm(useTracker().tracker.labels, id) ?? (name && { name, color: 'gray' })
  return label ? <LabelChip label={label} /> : 'a label'
}

function LinkOf({ id: link }: { id: string }) {
  const [type = '', ...other] = link.split(':')
  return (
    <>
      {LINK_WORDS[type] ?? 'linked to'} <IssueById id={other.join(':')} />
    </>
  )
}

function FileOf({ id, issue }: { id: string; issue: Issue }) {
  const name = issue.attachments?.find((file) => file.id === id)?.name
  return name ? (
    <b>
      <bdi>{name}</bdi>
    </b>
  ) : (
    'a file'
  )
}
