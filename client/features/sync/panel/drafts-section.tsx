import { Anchor } from '@mantine/core'
import type { MouseEvent } from 'react'
import { Link, useNavigate } from 'react-router'
import type { Replica } from '#client/store/replica.ts'
import { TabDraft } from '#client/store/tab-drafts.ts'
import { thisTab } from '#client/store/this-tab.ts'
import { type ListedDraft, listDrafts, readHomelessDrafts } from '#client/store/unsynced-work.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { draftLinkState, revealDraft } from '#client/ui/draft-links.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { showError } from '#client/ui/show-error.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { panelSwitch } from '../panel-switch.ts'
import { describeDraft } from './describe-draft.ts'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const EXCERPT_CHARS = 400

const useListedDrafts = (replica: Replica) =>
  (useLive(listDrafts, replica) ?? []).map((listed) => ({ replica, listed }))

/** Every draft of every tab, in the account's trackers and the device's own. */
export function DraftsSection() {
  const { home, device } = useWorkspace()
  const [inHome, onDevice] = [useListedDrafts(home), useListedDrafts(device)]
  const drafts = home === device ? inHome : [...inHome, ...onDevice]
  const homeless = useLive(readHomelessDrafts, home) ?? []
  const count = drafts.length + homeless.length
  if (count === 0) return null

  return (
    <PanelSection title="Drafts" aside={`${formatCount(count, 'draft')}, on this device only`}>
      <ul className={classes.list}>
        {drafts.map(({ replica, listed }) => (
          <DraftItem key={replica.actor.id + listed.draft.key} replica={replica} listed={listed} />
        ))}
        {homeless.map(({ key, trackerName, text }) => (
          <li key={key} className={classes.card}>
            <div>
              Text without a form
              <div className={classes.subject} dir="auto">
                {trackerName}
              </div>
            </div>
            <Excerpt text={text} />
            <div className={classes.actions}>
              <CopyButton text={text} />
            </div>
          </li>
        ))}
      </ul>
    </PanelSection>
  )
}

function DraftItem({ replica, listed }: { replica: Replica; listed: ListedDraft }) {
  const { draft, form, text, trackerName } = listed
  const { title, path } = describeDraft(listed)
  const navigate = useNavigate()
  const store = TabDraft.beside(replica, thisTab(), draft)

  /** The form may have several drafts, so this one is put in it first. */
  async function open(event: MouseEvent, to: string) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    await store.bringHere(draft).catch(showError)
    panelSwitch.close()
    navigate(to, { state: draftLinkState(form) })
    revealDraft(store.place)
  }

  return (
    <li className={classes.card}>
      <div className={classes.line}>
        <div className={classes.name}>
          {path && trackerName ? (
            <Anchor component={Link} to={path} inherit onClick={(event) => open(event, path)}>
              {title}
            </Anchor>
          ) : (
            title
          )}
          <div className={classes.subject} dir="auto">
            {trackerName}
          </div>
        </div>
        <RelativeTime at={draft.savedAt} short />
      </div>
      <Excerpt text={text} />
      <div className={classes.actions}>
        <CopyButton text={text} />
        <ActionButton action={async () => showUndo('Draft discarded', await store.discard(draft))}>
          Discard
        </ActionButton>
      </div>
    </li>
  )
}

const Excerpt = ({ text }: { text: string }) => (
  <div className={classes.typed} dir="auto">
    <div className={classes.excerpt}>{text.slice(0, EXCERPT_CHARS).replace(/\n+/g, '\n')}</div>
  </div>
)
