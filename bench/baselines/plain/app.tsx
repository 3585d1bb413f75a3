import { useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import type { IssueRecord } from '../records.ts'
import { findIssues } from './find-issues.ts'
import { IssueList } from './issue-list.tsx'
import { change, copyAll, sendAll } from './sync.ts'

function Header({ count, busy, status }: { count: number; busy: boolean; status: string }) {
  return (
    <header>
      <h1>Plain</h1>
      <span aria-live="polite" aria-busy={busy}>
        {count.toLocaleString('en')} {count === 1 ? 'issue' : 'issues'}
      </span>
      <p role="status" aria-label="Sync status">
        {status}
      </p>
    </header>
  )
}

/** It shows no list meanwhile, so the copy has the browser to itself. */
function NewDevice() {
  const [count, setCount] = useState<number>()
  return (
    <>
      <Header count={count ?? 0} busy={count === undefined} status={count === undefined ? '' : 'Synced'} />
      <button type="button" onClick={() => copyAll().then(setCount)}>
        Copy
      </button>
    </>
  )
}

function Tracker() {
  const [text, setText] = useState('')
  const [answer, setAnswer] = useState<{ text?: string; issues: IssueRecord[] }>({ issues: [] })
  const [status, setStatus] = useState('Synced')

  useEffect(() => {
    let isCurrent = true
    findIssues(text).then((issues) => isCurrent && setAnswer({ text, issues }))
    return () => {
      isCurrent = false
    }
  }, [text])

  useEffect(() => {
    const send = () => sendAll().then(() => setStatus('Synced'))
    addEventListener('online', send)
    return () => removeEventListener('online', send)
  }, [])

  async function raise(form: FormData) {
    const chosen = answer.issues.slice(0, Number(form.get('count')))
    await change(chosen, { priority: 'high' })
    await sendAll().catch(() => setStatus(`Offline ${chosen.length.toLocaleString('en')} pending`))
  }

  return (
    <>
      <Header count={answer.issues.length} busy={answer.text !== text} status={status} />
      <input aria-label="Filter issues" value={text} onChange={(event) => setText(event.target.value)} />
      <form action={raise}>
        <input aria-label="Raise the priority of the first" name="count" />
      </form>
      <IssueList issues={answer.issues} />
    </>
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(
  location.search === '?new' ? <NewDevice /> : <Tracker />,
)
