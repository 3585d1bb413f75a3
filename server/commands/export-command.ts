import { type Command, Option } from 'commander'
import { EXPORT_FORMATS } from '#shared/archive/export-name.ts'
import type { ExportFlags } from './export.ts'

const HELP = `
Examples:
  cairn export --url http://localhost:3000 --token KEY --tracker ID
  cairn export --url http://localhost:3000 --token KEY --tracker ID --format csv --query "is:open label:bug"`

export function addExportCommand(program: Command) {
  program
    .command('export')
    .description('save a tracker as an archive that can be imported, or its issues as CSV')
    .option('--url <url>', 'the server’s address')
    .addOption(new Option('--token <key>', 'an API key').env('CAIRN_TOKEN'))
    .option('--tracker <id>', 'the tracker’s id or address')
    .option('--output <file>', 'the file to write or replace (default: named after the tracker and the day)')
    .addOption(
      new Option('--format <format>', 'archive, unless the output ends in .csv').choices(EXPORT_FORMATS),
    )
    .option('--query <filter>', 'which issues a CSV file has (default: all)')
    .addOption(new Option('--separator <name>', 'of a CSV file').choices(['comma', 'semicolon']))
    .addHelpText('after', HELP)
    .action(async (flags: ExportFlags) => {
      const { runExport } = await import('./export.ts')
      await runExport(flags)
    })
}
