import { resolve } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'

const SUBJECTS = ['cairn', 'shell', 'plain', 'replicache'] as const
export type Subject = (typeof SUBJECTS)[number]
export type Baseline = Exclude<Subject, 'cairn'>

export type Options = {
  files: string[]
  sizes: number[]
  only: string[]
  subjects: Subject[]
  repeats: number
  keep?: string
  profile?: string
}

/** Fewer issues than this leave no choice of typical issues and words. */
const SMALLEST_SIZE = 200

/** npm runs scripts in the checkout, wherever it was called from. */
const path = (text: string) => resolve(process.env.INIT_CWD ?? '', text)

const atLeast = (least: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new InvalidArgumentError(`“${text}” is not a whole number of at least ${least}.`)
}

const someOf = (known: readonly string[]) => (text: string) => {
  const unknown = text.split(',').find((name) => !known.includes(name))
  if (unknown === undefined) return text.split(',')
  throw new InvalidArgumentError(`“${unknown}” is none of ${known.join(', ')}.`)
}

const sizes = (text: string) =>
  [...new Set(text.split(',').map(atLeast(SMALLEST_SIZE)))].sort((a, b) => a - b)

export function readOptions(rows: string[]): Options {
  const command = new Command('npm run bench --')
    .description('Measures the production build in Chromium, beside its baselines.')
    .argument('[file...]', 'GitHub issues and comments as JSON Lines; without any, text is generated')
    .option('--sizes <list>', 'how many issues', sizes, [1000, 10_000, 100_000])
    .option('--only <list>', 'which rows', someOf(rows), rows)
    .option('--subjects <list>', 'which baselines; Cairn always runs', someOf(SUBJECTS), [...SUBJECTS])
    .option('--repeats <n>', 'how often each row is repeated', atLeast(1), 5)
    .option('--keep <dir>', 'keep the databases and browser profiles here, for later runs', path)
    .option('--profile <dir>', 'write CPU profiles of Cairn’s page here', path)
    .parse()
  return { ...command.opts<Omit<Options, 'files'>>(), files: command.args.map(path) }
}
