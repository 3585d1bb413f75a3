import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { counted } from '../browser/goals.ts'
import { writeGithubFile } from '../data/write-github-file.ts'
import { COPY_PATIENCE_MS } from '../stage/copy-to-new-device.ts'
import { longestTaskLine, type Row } from './row.ts'
import { typeUntil } from './type-until.ts'

const ISSUES = 10_000
const START = 'button[aria-label="Import issues"]'
const SUBMIT = '[role="dialog"] [type="submit"]:enabled:not([aria-disabled="true"])'

export const typeInImport: Row = {
  name: 'type-in-import',
  at: 'middle',
  profiles: [],
  async measure(stage) {
    const data = stage.data.slice(0, ISSUES)
    const file = join(stage.site.folder, 'import.jsonl')
    await writeGithubFile(file, data)
    const tab = await stage.launch('cairn', { profile: 'spare', asNewDevice: true })
    await tab.visit('/', [{ selector: START }])
    await tab.page.click(START)
    await tab.idle()
    await tab.longestTask()

    async function importFile() {
      await tab.page.setInputFiles('[role="dialog"] [type="file"]', file)
      await tab.until([{ selector: SUBMIT }])
      await tab.page.click(SUBMIT)
      await tab.until(counted(data.filter(({ open }) => open)), COPY_PATIENCE_MS)
    }
    // The dialog has no field while it writes, so these keys reach the page and change nothing.
    const longest = await stage.profiled('type-in-import', tab, () => typeUntil(tab, '123', importFile()))
    await rm(file)
    return [{ ...longestTaskLine('typing during an import', [longest]), size: data.length }]
  },
}
