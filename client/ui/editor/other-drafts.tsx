import { IconNote } from '@tabler/icons-react'
import type { Draft } from '#client/store/database.ts'
import { draftText, isSameValue, readDraftsAt } from '#client/store/drafts.ts'
import { ActionButton } from '../action-button.tsx'
import type { FormDraft } from '../data/use-draft.ts'
import { useLive } from '../data/use-live.ts'
import { showUndo } from '../show-undo.tsx'
import classes from './editor.module.css'

const EXCERPT_CHARS = 300

/** What other tabs, open or closed, have typed into the same form. */
export function OtherDrafts({ draft: { store, value } }: { draft: FormDraft }) {
  const others = (useLive(readDraftsAt, store.replica, store.place) ?? []).filter(
    (other) => !store.owns(other) && !isSameValue(other.value, value) && draftText(other),
  )
  if (others.length === 0) return null
  const discard = async (other: Draft) => showUndo('Draft discarded', await store.discard(other))

  return (
    <ul className={classes.others} aria-label="Other drafts">
      {others.map((other) => (
        <li key={other.key}>
          <IconNote size={15} aria-hidden />
          <p>
            Another draft: <bdi>{draftText(other).slice(0, EXCERPT_CHARS)}</bdi>
          </p>
          <div>
            <ActionButton action={() => store.bringHere(other)}>Open here</ActionButton>
            <ActionButton variant="subtle" color="gray" action={() => discard(other)}>
              Discard
            </ActionButton>
          </div>
        </li>
      ))}
    </ul>
  )
}
