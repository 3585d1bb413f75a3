import { apiList } from './api-list.ts'
import { changeSize } from './change-size.ts'
import { changeStatus } from './change-status.ts'
import { fileMemory } from './file-memory.ts'
import { filter } from './filter.ts'
import { firstCopy } from './first-copy.ts'
import { firstRows } from './first-rows.ts'
import { fullText } from './full-text.ts'
import { liveEdit } from './live-edit.ts'
import { loadList } from './load-list.ts'
import { memory } from './memory.ts'
import { openIssue } from './open-issue.ts'
import { openOffline } from './open-offline.ts'
import { scriptSize } from './script-size.ts'
import { scroll } from './scroll.ts'
import { sendQueue } from './send-queue.ts'
import { serverSync } from './server-sync.ts'
import { serverWrites } from './server-writes.ts'
import { steadySync } from './steady-sync.ts'
import { typeInImport } from './type-in-import.ts'
import { typeInSync } from './type-in-sync.ts'
import { underLoad } from './under-load.ts'

/** In the order in which they run. The first fills the profiles that the others use. */
export const ROWS = [
  firstCopy,
  firstRows,
  openOffline,
  loadList,
  filter,
  fullText,
  openIssue,
  changeStatus,
  steadySync,
  serverSync,
  changeSize,
  sendQueue,
  serverWrites,
  liveEdit,
  apiList,
  fileMemory,
  underLoad,
  scriptSize,
  memory,
  scroll,
  typeInSync,
  typeInImport,
]
