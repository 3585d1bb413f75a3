import { type Command, Option } from 'commander'
import { CSV_FORMATS, DATE_ORDERS, ENCODINGS, PROPERTIES } from '#shared/import/options.ts'
import type { ImportFlags } from './import-flags.ts'

const repeated = (value: string, earlier: string[] = []) => [...earlier, value]

const HELP = `
A column's TARGET is skip, field, field:TYPE, or one of:
  ${Object.keys(PROPERTIES).join(', ')}

Examples:
  cairn import issues.csv --dry-run
  cairn import issues.csv --column "Who=assignees" --status "QA=Testing:started" --dry-run
  cairn import issues.json comments.json --url http://localhost:3000 --token KEY`

export function addImportCommand(program: Command) {
  program
    .command('import')
    .description(
      'import issues from GitHub, Jira, Linear, GitLab, Bugzilla, Redmine, Trello, a spreadsheet or Cairn',
    )
    .argument('<file...>', 'exports of one tool; the format is told from the content')
    .option('--url <url>', 'the server’s address')
    .addOption(new Option('--token <key>', 'an API key').env('CAIRN_TOKEN'))
    .option('--tracker <id>', 'the tracker to import into, in place of a new one')
    .addOption(new Option('--name <name>', 'the new tracker’s name').conflicts('tracker'))
    .option('--dry-run', 'show what would be imported into a new tracker; needs no server')
    .option('--json', 'print the result as JSON')
    .addOption(
      new Option('--format <format>', 'what a CSV file comes from').choices(Object.keys(CSV_FORMATS)),
    )
    .addOption(
      new Option('--encoding <name>', 'of files that are not in Unicode').choices(Object.keys(ENCODINGS)),
    )
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(Object.keys(DATE_ORDERS)))
    .option('--column <name=target>', 'what a column becomes; can be repeated', repeated)
    .option('--status <name=status[:category]>', 'what a status becomes; can be repeated', repeated)
    .option('--person <name=member>', 'which member a name is; can be repeated', repeated)
    .addHelpText('after', HELP)
    .action(async (paths: string[], flags: ImportFlags) => {
      const { runImport } = await import('./import.ts')
      await runImport(paths, flags)
    })
}
