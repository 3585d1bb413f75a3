import { Box } from '@mantine/core'
import { IconBookmarkPlus } from '@tabler/icons-react'
import { lazy, Suspense, useState } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useDraftLink } from '#client/ui/draft-links.ts'
import toolbarClasses from '../list-toolbar.module.css'
import { DEFAULT_LISTING, differs } from '../listing.ts'
import type { OpenListing } from '../use-listing.ts'

const ViewBar = lazy(async () => ({ default: (await import('./view-bar.tsx')).ViewBar }))
const SaveViewDialog = lazy(async () => ({
  default: (await import('./save-view-dialog.tsx')).SaveViewDialog,
}))

/** The parts of the page that deal with saved views, for the page to place. */
export function useViewControls(listing: OpenListing) {
  const { view, current } = listing
  const [saving, setSaving] = useState(false)
  const save = () => setSaving(true)
  useDraftLink((form) => setSaving(form === 'new-view'))
  const icon = <IconBookmarkPlus size={15} aria-hidden />
  useCommands({ title: view ? 'Save as new view…' : 'Save view…', icon, run: save })

  return {
    bar: view && (
      <Suspense key={view.id}>
        <ViewBar view={view} listing={listing} onSaveAsNew={save} />
      </Suspense>
    ),
    saveButton: !view && differs(current, DEFAULT_LISTING) && (
      <button type="button" className={toolbarClasses.control} aria-label="Save view" onClick={save}>
        {icon}
        <Box component="span" visibleFrom="sm">
          Save view
        </Box>
      </button>
    ),
    dialog: saving && (
      <Suspense>
        <SaveViewDialog listing={current} onClose={() => setSaving(false)} />
      </Suspense>
    ),
  }
}
