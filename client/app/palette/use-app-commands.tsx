import { useMantineColorScheme } from '@mantine/core'
import {
  IconArrowBackUp,
  IconArrowForwardUp,
  IconFileImport,
  IconKeyboard,
  IconKeyboardOff,
  IconPlus,
  IconRefresh,
} from '@tabler/icons-react'
import type { PaletteEntry } from '#client/features/palette/palette-entry.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { setSingleKeys, singleKeysAreOn } from '#client/ui/single-keys.ts'
import { redoLast, undoLast } from '#client/ui/turn-history.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { hasRole } from '#shared/model/person.ts'
import { SCHEMES } from '../color-scheme-menu.tsx'
import { useOpenDialog } from '../dialog-context.ts'

export function useAppCommands(here: TrackerHandle | undefined, go: (path: string) => void): PaletteEntry[] {
  const open = useOpenDialog()
  const { history } = useWorkspace()
  const { engine } = useSession()
  const { setColorScheme } = useMantineColorScheme()
  const canWrite = useLiveTrackers().some(({ role }) => hasRole(role, 'editor'))
  const keysAreOn = singleKeysAreOn()

  return [
    !here &&
      canWrite && {
        title: 'New issue',
        aliases: 'create',
        icon: <IconPlus size={16} />,
        key: 'c',
        run: () => go('/new'),
      },
    {
      title: 'New tracker',
      aliases: 'create',
      icon: <IconPlus size={16} />,
      run: () => open({ type: 'new-tracker' }),
    },
    {
      title: 'Import into a new tracker…',
      icon: <IconFileImport size={16} />,
      run: () => open({ type: 'import' }),
    },
    { title: 'Undo', icon: <IconArrowBackUp size={16} />, key: 'Mod+z', run: () => undoLast(history) },
    {
      title: 'Redo',
      icon: <IconArrowForwardUp size={16} />,
      key: 'Mod+Shift+z',
      run: () => redoLast(history),
    },
    engine && { title: 'Sync now', icon: <IconRefresh size={16} />, run: engine.sync },
    ...SCHEMES.map(({ value, name, Icon }) => ({
      title: `${name} theme`,
      aliases: 'mode appearance',
      icon: <Icon size={16} />,
      run: () => setColorScheme(value),
    })),
    {
      title: 'Keyboard shortcuts',
      aliases: 'help keys',
      icon: <IconKeyboard size={16} />,
      key: '?',
      run: () => open({ type: 'help' }),
    },
    {
      title: `Turn single-key shortcuts ${keysAreOn ? 'off' : 'on'}`,
      icon: keysAreOn ? <IconKeyboardOff size={16} /> : <IconKeyboard size={16} />,
      run: () => setSingleKeys(!keysAreOn),
    },
  ].flatMap((entry) => entry || [])
}
