import { matchPath } from 'react-router'
import type { Workspace } from '#client/store/workspace.ts'

/** Slow storage must not keep the page blank. */
const LONGEST_WAIT_MS = 300

/** Resolves once the first screen can be drawn whole, which is faster than drawing it empty and then again. */
export function firstData(workspace: Workspace, pathname: string): Promise<unknown> {
  const id = matchPath('/t/:id/*', pathname)?.params.id
  const index = id ? workspace.index({ replica: workspace.home, tracker: { id } }) : undefined
  return Promise.race([
    Promise.all([
      workspace.when(({ loaded }) => loaded),
      index?.when(({ loaded, summaries }) => loaded || summaries.length > 0),
    ]),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS)),
  ])
}
