#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { program } from 'commander'
import { description, version } from '../package.json' with { type: 'json' }
import { addBackupCommands } from './commands/backup-commands.ts'
import { addExportCommand } from './commands/export-command.ts'
import { addImportCommand } from './commands/import-command.ts'
import { readSettings, SETTINGS_HELP } from './settings.ts'
import { StartupError } from './startup-error.ts'

// Left alone, V8 lets garbage grow to several times what is in use, such as an import's file or a tracker's outline.
setFlagsFromString('--heap-growing-percent=20')

const oneLine = (text: string) => text.trim().replace(/\s*\n\s*/g, ' ')

program
  .name('cairn')
  .description(description)
  .version(version)
  .addHelpText('afterAll', SETTINGS_HELP)
  .configureOutput({
    outputError: (text, write) => write(`cairn: ${oneLine(text).replace(/^error: /, '')}\n`),
  })

program
  .command('serve')
  .description('start the server (the default)')
  .action(async () => {
    const settings = readSettings(process.env)
    // Loaded late, so that --help and a bad setting are answered at once.
    const { serve } = await import('./serve.ts')
    await serve(settings)
  })

program
  .command('reset-password')
  .description('give an account a new password, print it, and end the account’s sessions and API keys')
  .argument('<email>', 'the account’s email')
  .action(async (email: string) => {
    const settings = readSettings(process.env)
    const { resetPassword } = await import('./accounts/reset-password.ts')
    console.log(`The password of ${email} is now: ${await resetPassword(settings, email)}`)
    console.log(
      'All of its sessions have ended, its API keys are revoked and its providers are disconnected.',
    )
    console.log('The password can be changed in “Account settings”.')
  })

addImportCommand(program)
addExportCommand(program)
addBackupCommands(program)

try {
  // As commander's default command, `serve` would take a mistyped command for an argument of its own.
  const args = process.argv.slice(2)
  await program.parseAsync(args.length > 0 ? args : ['serve'], { from: 'user' })
} catch (error) {
  if (!(error instanceof StartupError)) throw error
  program.error(error.message)
}
