import { type Icon, IconChevronRight, IconCompass, IconFileImport, IconPlus } from '@tabler/icons-react'
import { useId } from 'react'
import { useNavigate } from 'react-router'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { Logo } from '#client/ui/logo.tsx'
import { trackerPath } from '#client/ui/paths.ts'
import classes from './welcome.module.css'

export function Welcome({ onNewTracker, onImport }: { onNewTracker(): void; onImport(): void }) {
  const workspace = useWorkspace()
  const navigate = useNavigate()
  const sample = useSubmit(async () => {
    const { createSampleTracker } = await import('./sample/create-sample-tracker.ts')
    const trackerId = await createSampleTracker(workspace.home)
    await workspace.whenListed(trackerId)
    navigate(trackerPath(trackerId))
  })

  return (
    <div className={classes.welcome}>
      <Logo size={56} />
      <h2 className={classes.title}>Welcome to Cairn</h2>
      <p className={classes.pitch}>
        An issue tracker that lives in your browser, so it is instant, works offline, and syncs{' '}
        {workspace.account ? 'with your other devices' : 'when you want it to'}.
      </p>
      <div className={classes.starts}>
        <Start icon={IconPlus} name="New tracker" primary onClick={onNewTracker}>
          {workspace.account ? 'Start with an empty list.' : 'Start empty. No account needed.'}
        </Start>
        <Start icon={IconCompass} name="Try a sample" onClick={sample.submit}>
          Look around a small project.
        </Start>
        <Start icon={IconFileImport} name="Import issues" onClick={onImport}>
          From GitHub, Jira, a spreadsheet and more.
        </Start>
        {sample.error && <ErrorNotice>{sample.error}</ErrorNotice>}
      </div>
    </div>
  )
}

type StartProps = { icon: Icon; name: string; primary?: boolean; children: string; onClick(): void }

function Start({ icon: StartIcon, name, primary, children, onClick }: StartProps) {
  const detailId = useId()
  return (
    <button
      type="button"
      className={classes.start}
      aria-label={name}
      aria-describedby={detailId}
      onClick={onClick}
    >
      <span className={classes.icon} data-primary={primary}>
        <StartIcon size={17} />
      </span>
      <span className={classes.words}>
        <span className={classes.name}>{name}</span> <span id={detailId}>{children}</span>
      </span>
      <IconChevronRight size={15} />
    </button>
  )
}
