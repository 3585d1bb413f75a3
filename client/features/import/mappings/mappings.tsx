import type { ImportOptions } from '#shared/import/options.ts'
import type { ImportJob } from '../import-job.ts'
import { ColumnMappings } from './column-mappings.tsx'
import { FormatChoices } from './format-choices.tsx'
import type { MappingProps } from './mapping-props.ts'
import { PeopleMappings } from './people-mappings.tsx'
import { StatusMappings } from './status-mappings.tsx'

/** Each part is left out where the format has nothing for it. */
export function Mappings({ job, preview, options }: Omit<MappingProps, 'onChange'> & { job: ImportJob }) {
  const props = { preview, options, onChange: (change: ImportOptions) => job.change(change) }
  return (
    <div>
      <FormatChoices {...props} />
      <ColumnMappings {...props} />
      <StatusMappings {...props} present={job.statuses} />
      <PeopleMappings {...props} members={job.settings.members} me={job.actor} />
    </div>
  )
}
