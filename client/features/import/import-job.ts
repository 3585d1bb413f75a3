import { createTracker } from '#client/store/create.ts'
import { Observable } from '#client/store/observable.ts'
import type { Workspace } from '#client/store/workspace.ts'
import { messageOf, showError } from '#client/ui/show-error.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import type { Destination, ImportReply, ImportRequest } from './import-messages.ts'

export type ImportState = {
  step: 'choosing' | 'reading' | 'ready' | 'writing' | 'stopping' | 'stopped' | 'finished'
  files: File[]
  percentRead: number
  issuesWritten: number
  preview?: ImportPreview
  error?: string
  trackerId?: string
}

/** One import, from choosing its files to its last batch. The work happens in a worker. */
export class ImportJob extends Observable<ImportState> {
  readonly #workspace: Workspace
  #worker: Worker | undefined
  #abandoned = false

  constructor(workspace: Workspace, trackerId: string | undefined) {
    super({ step: 'choosing', files: [], percentRead: 0, issuesWritten: 0, trackerId })
    this.#workspace = workspace
  }

  get isWriting() {
    const { step } = this.get()
    return step === 'writing' || step === 'stopping'
  }

  read(files: File[]) {
    this.#worker?.terminate()
    const { trackerId } = this.get()
    this.set({
      step: files.length > 0 ? 'reading' : 'choosing',
      files,
      percentRead: 0,
      issuesWritten: 0,
      trackerId,
    })
    if (files.length === 0) return

    this.#worker = new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' })
    this.#worker.onmessage = ({ data }: MessageEvent<ImportReply>) => this.#hear(data)
    this.#worker.onerror = () => this.#fail('The importer could not run. Reload the page and try again.')
    this.#ask({
      type: 'read',
      files,
      into: this.#destination(),
    })
  }

  /** `name` is for the tracker that it makes, if it has none yet. */
  async write(name: string) {
    this.#update({ step: 'writing', error: undefined })
    try {
      if (!this.get().trackerId) {
        const trackerId = await createTracker(
          this.#workspace.home,
          name,
          this.get().preview?.original?.statuses,
        )
        this.#update({ trackerId })
        await this.#workspace.whenListed(trackerId)
      }
      const into = this.#destination()
      if (!into) this.#fail('This tracker is no longer on this device.')
      else if (this.get().step === 'stopping') this.#hear({ type: 'stopped' })
      else this.#ask({ type: 'write', into })
    } catch (error) {
      this.#fail(messageOf(error))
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

  #destination(): Destination | undefined {
    const { trackerId } = this.get()
    const handle = this.#workspace.get().trackers.find(({ tracker }) => tracker.id === trackerId)
    return handle && { actor: handle.replica.actor, tracker: handle.tracker }
  }

  #hear(reply: ImportReply) {
    if (reply.type === 'reading') this.#update({ percentRead: reply.percent })
    else if (reply.type === 'read') this.#update({ step: 'ready', preview: reply.preview })
    else if (reply.type === 'writing') this.#update({ issuesWritten: reply.done })
    else if (reply.type === 'failed') this.#fail(reply.message)
    else this.#end({ step: reply.type === 'written' ? 'finished' : 'stopped' })
  }

  #fail(error: string) {
    if (this.#abandoned) showError(error)
    this.#end({ step: this.isWriting ? 'stopped' : 'choosing', error })
  }

  #end(change: Partial<ImportState>) {
    this.#update(change)
    if (this.#abandoned) this.release()
  }

  #ask(request: ImportRequest) {
    this.#worker?.postMessage(request)
  }

  #update(change: Partial<ImportState>) {
    this.set({ ...this.get(), ...change })
  }
}
