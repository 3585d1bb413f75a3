import { useEffect, useRef, useState } from 'react'
import type { ExportOrder, ExportReply } from './export-messages.ts'

export type MadeFile = Extract<ExportReply, { type: 'made' }>

/** Runs one export at a time in a worker. Starting another, cancelling and unmounting all end it. */
export function useExport(onMade: (made: MadeFile) => void) {
  const [state, setState] = useState<ExportReply>()
  const worker = useRef<Worker>(undefined)
  useEffect(() => () => worker.current?.terminate(), [])

  function cancel() {
    worker.current?.terminate()
    setState(undefined)
  }

  function start(order: ExportOrder) {
    cancel()
    setState({ type: 'working', issuesRead: 0, filesTried: 0, filesWanted: 0 })
    const started = new Worker(new URL('./export-worker.ts', import.meta.url), { type: 'module' })
    started.onmessage = ({ data }: MessageEvent<ExportReply>) => {
      setState(data)
      if (data.type === 'made') onMade(data)
    }
    started.onerror = () =>
      setState({ type: 'failed', message: 'The export could not run. Reload the page and try again.' })
    started.postMessage(order)
    worker.current = started
  }

  return { state, start, cancel }
}
