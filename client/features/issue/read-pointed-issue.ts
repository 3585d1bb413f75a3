import { type IssueView, readIssue } from '#client/store/read-issues.ts'
import type { Replica } from '#client/store/replica.ts'
import { parseAhead } from '#client/ui/markdown/use-parsed.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { liveComments } from '#shared/model/issue.ts'

/** A link that is only passed over reads nothing. */
const DWELL_MS = 60
const FIRST_COMMENTS = 10

type Pointed = { path: string; view?: IssueView | null; stop(): void }

let pointed: Pointed | undefined

const issuesPath = (trackerId: string) => `${trackerPath(trackerId)}/issues/`

/** The issue as it is now, if a link to it was the last under the pointer or the focus. */
export const pointedView = (trackerId: string, numberOrId: string) =>
  pointed?.path === issuesPath(trackerId) + numberOrId ? (pointed.view ?? undefined) : undefined

/** Reads and formats the issue that is about to be opened, until `signal` ends it, so that its page is drawn whole. */
export function readPointedIssues(replica: Replica, trackerId: string, signal: AbortSignal) {
  const prefix = issuesPath(trackerId)

  function point({ target }: Event) {
    const path = target instanceof Element ? target.closest('a')?.pathname : undefined
    if (!path?.startsWith(prefix) || path === pointed?.path) return
    forget()
    const timer = setTimeout(read, DWELL_MS, path)
    pointed = { path, stop: () => clearTimeout(timer) }
  }

  function read(path: string) {
    const withdrawals: (() => void)[] = []
    function keep(view: IssueView | null) {
      own.view = view
      const texts = view ? [view.issue, ...liveComments(view.issue).slice(0, FIRST_COMMENTS)] : []
      withdrawals.push(...texts.map(({ body }) => parseAhead(body)))
    }
    const unwatch = replica.watch(
      () => readIssue(replica, trackerId, path.slice(prefix.length)),
      keep,
      forget,
    )
    const own: Pointed = {
      path,
      stop() {
        unwatch()
        for (const withdraw of withdrawals) withdraw()
      },
    }
    pointed = own
  }

  addEventListener('focusin', point, { signal })
  addEventListener('pointerover', point, { signal })
  signal.addEventListener('abort', forget)
}

function forget() {
  pointed?.stop()
  pointed = undefined
}
