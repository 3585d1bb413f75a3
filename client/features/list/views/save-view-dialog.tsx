import { Checkbox, Text } from '@mantine/core'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { hasRole } from '#shared/model/person.ts'
import type { Listing } from '../listing.ts'
import { placeFor } from './use-views.ts'
import { ViewDialog } from './view-dialog.tsx'
import { creating } from './view-writes.ts'

export function SaveViewDialog({ listing, onClose }: { listing: Listing; onClose(): void }) {
  const handle = useTracker()
  const { tracker, replica, role } = handle
  const { history } = useWorkspace()
  const navigate = useNavigate()
  const canShare = hasRole(role, 'editor')
  const [shared, setShared] = useState(false)

  async function save(name: string) {
    const view = { ...listing, query: listing.query.trim(), id: replica.newId(), name }
    await history.commit(`Saved the view “${name}”`, creating(placeFor(handle, shared && canShare), view))
    // The screens learn of the view a moment later, so the address spells out what it shows.
    navigate(trackerPath(tracker.id, view.query, { ...view, viewId: view.id }), {
      state: { justSaved: true },
    })
  }

  return (
    <ViewDialog title="Save as a view" action="Save" draftName="new-view" onSubmit={save} onClose={onClose}>
      {canShare ? (
        <Checkbox
          mt="md"
          label="Share with the tracker’s members"
          description="Otherwise only you see it in the sidebar."
          checked={shared}
          onChange={(event) => setShared(event.currentTarget.checked)}
        />
      ) : (
        <Text mt="xs" size="xs" c="dimmed">
          Only you will see it. Sharing a view takes an editor.
        </Text>
      )}
    </ViewDialog>
  )
}
