import { matchPath } from 'react-router'
import type { Workspace } from '#client/store/workspace.ts'

/** Slow storage must not keep the page blank, and a tab that is out of sight paints nothing. */
const LONGEST_WAIT_MS = 300

const soon = (event: Promise<unknown>) =>
  Promise.race([event, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))])

const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** Calls `draw` once the screen's first data is there, which is faster than drawing it empty and then again. */
export function drawFirstScreen(workspace: Workspace, draw: () => void): Promise<unknown> {
  const id = matchPath('/t/:id/*', location.pathname)?.params.id
  const index = id ? workspace.index({ replica: workspace.home, tracker: { id } }) : undefined
  const hasData = Promise.all([
    workspace.when(({ loaded }) => loaded),
    index?.when(({ loaded, summaries }) => loaded || summaries.length > 0),
  ])
  const painted = soon(hasData)
    .then(draw)
    .then(() => soon(nextPaint()))
  if (index) index.headStart = painted
  return painted
}
