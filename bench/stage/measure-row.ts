import type { Line } from '../report/line.ts'
import type { Row } from '../rows/row.ts'
import { prepareProfile } from './prepare-profile.ts'
import { type Site, withCopyOf } from './seed-site.ts'
import { Stage } from './stage.ts'
import type { Run } from './start-run.ts'

let current: Stage | undefined

/** For a run that is interrupted. */
export const closeCurrentStage = () => current?.close()

function onStage<T>(run: Run, site: Site, work: (stage: Stage) => Promise<T>) {
  const stage = new Stage(run, site)
  current = stage
  return work(stage).finally(() => stage.close())
}

export async function measureRow(run: Run, site: Site, row: Row): Promise<Line[]> {
  const needed = () => row.profiles.filter((subject) => site.subjects.has(subject))
  await onStage(run, site, async (stage) => {
    for (const subject of needed()) {
      if (subject === 'cairn') await prepareProfile(stage, subject)
      else await stage.baseline(subject, () => prepareProfile(stage, subject).then(() => []))
    }
  })
  const measure = (on: Site) => onStage(run, on, row.measure)
  const lines = await (row.spoils ? withCopyOf(run, site, needed(), measure) : measure(site))
  return lines.map((line) => ({ size: site.data.length, ...line }))
}
