import { IconBan, IconCopy, IconHandStop, IconLink, IconSubtask } from '@tabler/icons-react'
import { useState } from 'react'
import { type Command, useCommands } from '#client/ui/commands.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Relation } from '#shared/structure/relation.ts'
import { useIssueActions } from '../issue-context.ts'
import { RelateDialog } from './relate-dialog.tsx'

const COMMANDS: (Omit<Command, 'run'> & { relation: Relation })[] = [
  { relation: 'parent', title: 'Change parent…', icon: <IconSubtask /> },
  { relation: 'sub-issue', title: 'Add an existing issue as a sub-issue…', icon: <IconSubtask /> },
  { relation: 'blocked-by', title: 'Link: blocked by…', icon: <IconBan /> },
  { relation: 'blocks', title: 'Link: blocks…', icon: <IconHandStop /> },
  { relation: 'related', title: 'Link: related to…', icon: <IconLink /> },
  { relation: 'duplicate-of', title: 'Link: duplicate of…', icon: <IconCopy /> },
  { relation: 'duplicated-by', title: 'Link: duplicated by…', icon: <IconCopy /> },
]

/** The one dialog that ties another issue to this one, and the commands that open it. */
export function useRelating(issue: Issue) {
  const { mayEdit } = useIssueActions()
  const [relation, relate] = useState<Relation>()
  useCommands(...COMMANDS.map((command) => mayEdit && { ...command, run: () => relate(command.relation) }))
  const dialog = relation && <RelateDialog issue={issue} relation={relation} onChange={relate} />
  return { relate, dialog }
}
