import type { ImportOptions, ImportQuestion } from '#shared/import/options.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import { LIMITS } from '#shared/limits.ts'
import type { RescuePreview } from './rescue-preview.ts'

export type ImportState = {
  step: 'choosing' | 'previewing' | 'ready' | 'writing' | 'stopping' | 'finished'
  files: File[]
  options: ImportOptions
  /** While the step is "previewing", it is still that of the options before. */
  preview?: ImportPreview
  /** In place of `preview`, for a file of unsynced work. */
  rescue?: RescuePreview
  /** With those that have been answered, so that an answer can be changed where it was given. */
  questions: ImportQuestion[]
  /** Absent until there is a tracker to import into. */
  trackerId?: string
  /** As typed, for a new tracker. */
  name?: string
  /** The options began as those of an earlier time with these files. */
  isRecalled?: boolean
  /** An import of these files into this tracker did not reach its end. */
  isResuming?: boolean
  percentRead: number
  issuesWritten: number
  error?: string
}

export const NO_FILES: ImportState = {
  step: 'choosing',
  files: [],
  options: {},
  questions: [],
  percentRead: 0,
  issuesWritten: 0,
}

export function trackerNameOf({ name, preview, files }: ImportState) {
  const fileName = files[0]?.name.replace(/(\.\w+)?(\.gz)?$/, '')
  const found = preview?.original?.name ?? preview?.project?.split('/').at(-1) ?? fileName
  return name ?? (found?.slice(0, LIMITS.nameChars) || 'Imported issues')
}

/** Why the import cannot start yet. */
export function obstacleTo(state: ImportState) {
  const { preview, rescue, trackerId } = state
  if (rescue?.items === 0)
    return rescue.warnings.length > 0
      ? 'Nothing can be imported yet.'
      : 'All of it is already on this device.'
  if (rescue) return undefined
  const [question] = preview?.questions ?? []
  if (question) return `Choose the ${question.option === 'encoding' ? 'encoding' : 'date order'} first.`
  if (preview?.overLimit) return 'It is over a limit.'
  if (preview?.issues === 0) return 'There are no issues to import.'
  return !trackerId && !trackerNameOf(state).trim() ? 'Give the tracker a name.' : undefined
}

export function questionsAfter({ questions, options }: ImportState, preview: ImportPreview) {
  const answered = questions.filter(({ option }) => options[option] && preview[option])
  return [...answered, ...preview.questions].sort((a, b) => b.option.localeCompare(a.option))
}
