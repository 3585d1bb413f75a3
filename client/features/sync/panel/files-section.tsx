import type { Upload } from '#client/store/database.ts'
import { readContent } from '#client/store/files/stored-files.ts'
import { countUploads, discardUpload, readUploads, retryUpload } from '#client/store/files/unsent-files.ts'
import type { Replica } from '#client/store/replica.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { saveFile } from '#client/ui/save-file.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { formatBytes } from '#shared/files/format-bytes.ts'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const LISTED = 25
const TITLES = { pending: 'Files to upload', refused: 'Files that need attention' }

export function FilesSection({ replica, state }: { replica: Replica; state: keyof typeof TITLES }) {
  const uploads = useLive(readUploads, replica, state, LISTED) ?? []
  const count = useLive(countUploads, replica, state) ?? uploads.length
  if (uploads.length === 0) return null
  return (
    <PanelSection title={TITLES[state]} aside={formatCount(count, 'file')}>
      <ul className={classes.list}>
        {uploads.map((upload) => (
          <UploadItem key={upload.issueId + upload.id} replica={replica} upload={upload} />
        ))}
        {count > uploads.length && (
          <li className={classes.detail}>and {formatCount(count - uploads.length)} more</li>
        )}
      </ul>
    </PanelSection>
  )
}

function UploadItem({ replica, upload }: { replica: Replica; upload: Upload }) {
  const { trackerId, id, name, bytes, at, state, reason } = upload

  async function save() {
    const content = await readContent(replica, trackerId, id)
    if (!content) throw new Error(`“${name}” is no longer on this device.`)
    saveFile(name, content)
  }
  const discard = async () => showUndo('File discarded', await discardUpload(replica, upload))

  return (
    <li className={reason ? classes.card : undefined}>
      <div className={classes.line}>
        <div>
          <bdi className={classes.name}>{name}</bdi>
          <div className={classes.subject}>{formatBytes(bytes)}</div>
        </div>
        <RelativeTime at={at} short />
      </div>
      {reason && (
        <>
          <p className={state === 'refused' ? classes.reason : classes.detail}>
            {reason} {state === 'pending' && 'Cairn keeps trying.'}
          </p>
          <div className={classes.actions}>
            <ActionButton action={save}>Save file</ActionButton>
            <ActionButton action={() => retryUpload(replica, upload)}>Retry</ActionButton>
            <ActionButton action={discard}>Discard</ActionButton>
          </div>
        </>
      )}
    </li>
  )
}
