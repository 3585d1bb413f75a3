import { createTracker } from '#client/store/create.ts'
import { Observable } from '#client/store/observable.ts'
import type { Workspace } from '#client/store/workspace.ts'
import { messageOf, showError } from '#client/ui/show-error.ts'
import type { Destination as Settings } from '#shared/import/map-import.ts'
import type { ImportOptions } from '#shared/import/options.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import type { Destination, ImportReply, ImportRequest } from './import-messages.ts'
import { type ImportState, NO_FILES, questionsAfter, trackerNameOf } from './import-state.ts'
import { recallImport, rememberImport } from './past-imports.ts'
import type { RescuePreview } from './rescue-preview.ts'

/** One import, from choosing its files to its last batch. The work happens in a worker. */
export class ImportJob extends Observable<ImportState> {
  /** The tracker from which the dialog was opened, if any. */
  readonly openedIn: string | undefined
  readonly workspace: Workspace
  #worker: Worker | undefined
  /** What the worker is previewing, and the last that it could. */
  #asked: ImportState | undefined
  #sound = NO_FILES
  #abandoned = false

  constructor(workspace: Workspace, trackerId: string | undefined) {
    super({ ...NO_FILES, trackerId })
    this.workspace = workspace
    this.openedIn = trackerId
  }

  get isWriting() {
    const { step } = this.get()
    return step === 'writing' || step === 'stopping' || step === 'finished'
  }

  get actor() {
    return this.destination()?.actor ?? this.workspace.home.actor
  }

  /** Those of the tracker, or those that a new one will have. */
  get settings(): Settings {
    const members = [{ ...this.actor, role: 'owner' as const }]
    return this.destination()?.tracker ?? { statuses: defaultStatuses(() => ''), fields: [], members }
  }

  /** A tracker that is made for an archive starts with the archive's own. */
  get statuses() {
    const { trackerId, preview } = this.get()
    return (trackerId ? undefined : preview?.original?.statuses) ?? this.settings.statuses
  }

  destination(trackerId = this.get().trackerId): Destination | undefined {
    const handle = this.workspace.get().trackers.find(({ tracker }) => tracker.id === trackerId)
    if (handle?.role !== 'owner' || handle.tracker.deletedAt !== null) return undefined
    return { actor: handle.replica.actor, tracker: handle.tracker }
  }

  /** Mappings carry over while a file stays. The date order and the encoding do not: a new file may differ. */
  choose(files: File[], error?: string) {
    this.#worker?.terminate()
    this.#asked = undefined
    if (files.length === 0) return this.set({ ...NO_FILES, trackerId: this.openedIn, error })

    const before = this.get()
    const kept = files.some((file) => before.files.includes(file)) ? before : undefined
    const past = recallImport(this.workspace, files)
    const { dateOrder: _, encoding: __, ...mappings } = kept?.options ?? {}
    const unfinishedIn = past?.unfinishedIn && this.destination(past.unfinishedIn)?.tracker.id
    const trackerId = this.openedIn ?? kept?.trackerId ?? unfinishedIn
    this.set({
      ...NO_FILES,
      files,
      trackerId,
      error,
      options: { ...past?.options, ...mappings },
      name: kept?.name ?? past?.name,
      isRecalled: Object.keys(past?.options ?? {}).length > 0,
      isResuming: kept?.isResuming || (trackerId !== undefined && trackerId === unfinishedIn),
    })
    this.#worker = new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' })
    this.#worker.onmessage = ({ data }: MessageEvent<ImportReply>) => this.#hear(data)
    this.#worker.onerror = () => this.choose([], 'The importer could not run. Reload the page and try again.')
    this.#preview()
  }

  change(change: ImportOptions) {
    this.#preview({ options: { ...this.get().options, ...change }, error: undefined })
  }

  resetOptions() {
    this.#preview({ options: {}, isRecalled: false, error: undefined })
  }

  /** Leaves the tracker of an interrupted import as it is. */
  startAnew() {
    this.#preview({ trackerId: undefined, isResuming: false })
  }

  rename(name: string) {
    this.#update({ name })
    rememberImport(this.workspace, this.get().files, { name })
  }

  async write() {
    this.#update({ step: 'writing', issuesWritten: 0, error: undefined })
    if (this.get().rescue) return this.#ask({ type: 'rescue' })
    try {
      if (!this.get().trackerId) {
        const name = trackerNameOf(this.get()).trim()
        const trackerId = await createTracker(
          this.workspace.home,
          name,
          this.get().preview?.original?.statuses,
        )
        this.#update({ trackerId })
        await this.workspace.whenListed(trackerId)
      }
      const into = this.destination()
      if (!into) return this.#update({ step: 'ready', error: 'This tracker is gone, or is no longer yours.' })
      rememberImport(this.workspace, this.get().files, { unfinishedIn: into.tracker.id })
      if (this.get().step === 'stopping') this.#interrupted()
      else this.#ask({ type: 'write', into, home: this.workspace.home.actor })
    } catch (error) {
      this.#interrupted(messageOf(error))
    }
  }

  stop() {
    this.#update({ step: 'stopping' })
    this.#ask({ type: 'stop' })
  }

  /** Its dialog has gone, perhaps by the Back button. An import that is being written still runs to its end. */
  release() {
    this.#abandoned = this.isWriting
    if (!this.#abandoned) this.#worker?.terminate()
  }

  /** Changes made while the worker is busy wait, and go as one. */
  #preview(change?: Partial<ImportState>) {
    this.#update({ ...change, step: 'previewing' })
    if (this.#asked) return
    this.#asked = this.get()
    const { files, options } = this.#asked
    const account = this.workspace.account?.actor ?? null
    this.#ask({ type: 'preview', files, options, settings: this.settings, into: this.destination(), account })
  }

  #hear(reply: ImportReply) {
    if (reply.type === 'reading') this.#update({ percentRead: reply.percent })
    else if (reply.type === 'previewed') this.#previewed(reply.preview)
    else if (reply.type === 'rescue-previewed') this.#rescuePreviewed(reply.rescue)
    else if (reply.type === 'writing') this.#update({ issuesWritten: reply.done })
    else if (reply.type === 'written') this.#finished()
    else if (reply.type !== 'failed') this.#interrupted()
    else if (this.isWriting) this.#interrupted(reply.message)
    else this.#refused(reply.message)
  }

  #previewed(preview: ImportPreview) {
    const [asked, state] = [this.#asked, this.get()]
    this.#asked = undefined
    if (asked?.options !== state.options || asked.trackerId !== state.trackerId) return this.#preview()
    this.#sound = state
    rememberImport(this.workspace, state.files, { options: state.options })
    this.#update({ step: 'ready', preview, questions: questionsAfter(state, preview) })
  }

  #rescuePreviewed(rescue: RescuePreview) {
    this.#asked = undefined
    this.#sound = this.get()
    this.#update({ step: 'ready', rescue })
  }

  /** Goes back to the options or the files that could be read, so that the next choice starts from something sound. */
  #refused(error: string) {
    const { files, options, preview, isRecalled } = this.get()
    const sound = this.#sound
    this.#asked = undefined
    if (preview && options !== sound.options) return this.#preview({ options: sound.options, error })
    // The earlier choices may have been for another file of this name and size.
    if (isRecalled && !preview) return this.resetOptions()
    const kept = files.filter((file) => sound.files.includes(file))
    this.choose(kept.length < files.length ? kept : [], error)
  }

  #interrupted(error?: string) {
    const { trackerId, preview: old, issuesWritten } = this.get()
    // The count stands in until the tracker has been read again.
    const preview = old && { ...old, present: Math.max(old.present, issuesWritten) }
    if (!this.#abandoned) return this.#preview({ preview, isResuming: trackerId !== undefined, error })
    if (error) showError(error)
    this.#worker?.terminate()
  }

  #finished() {
    const { files, rescue } = this.get()
    this.#worker?.terminate()
    if (!rescue) rememberImport(this.workspace, files, { unfinishedIn: undefined })
    // The worker's writes start no round of sync by themselves if they hold only files.
    else this.workspace.account?.onCommit()
    this.#update({ step: 'finished' })
  }

  #ask(request: ImportRequest) {
    this.#worker?.postMessage(request)
  }

  #update(change: Partial<ImportState>) {
    this.set({ ...this.get(), ...change })
  }
}
