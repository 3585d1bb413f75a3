import type { Command } from 'commander'
import { readSettings } from '../settings.ts'

const RESTORE_WARNING = `Warning: access that was revoked since then is back: members, sessions, API keys, invitations and old passwords. Revoke it again.`

export function addBackupCommands(program: Command) {
  program
    .command('backup')
    .description('save everything on the server in one file, while it runs or not')
    .argument('<file>', 'the file to write, or an earlier backup to replace')
    .action(async (file: string) => {
      const settings = readSettings(process.env)
      const { backUp } = await import('../backup/back-up.ts')
      console.log(await backUp(settings, file))
    })

  program
    .command('restore')
    .description('load a backup into the database, with the server stopped')
    .argument('<file>', 'a file made by “cairn backup”')
    .option('--force', 'replace the data that is there')
    .action(async (file: string, flags: { force?: boolean }) => {
      const settings = readSettings(process.env)
      const { restore } = await import('../backup/restore.ts')
      console.log(await restore(settings, file, flags))
      console.error(RESTORE_WARNING)
    })
}
