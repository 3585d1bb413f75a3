import { formatCount } from '#client/ui/format-count.ts'
import type { Tally } from '#client/ui/terms/count-issues.ts'
import { IssuesLink } from '#client/ui/terms/issues-link.tsx'
import { quote } from '#shared/query/tokenize.ts'

type Props = { qualifier: 'status' | 'label'; name: string; tally: Tally | undefined }

export function IssueCount({ qualifier, name, tally }: Props) {
  if (!tally) return null
  if (tally.all === 0) return 'No issues'
  return <IssuesLink query={`${qualifier}:${quote(name)}`}>{formatCount(tally.all, 'issue')}</IssuesLink>
}
