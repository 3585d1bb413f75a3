import {
  IconCalendar,
  IconCheckbox,
  IconCircleDot,
  IconHash,
  IconLetterCase,
  IconListCheck,
} from '@tabler/icons-react'

export const FIELD_TYPE_ICONS = {
  text: IconLetterCase,
  number: IconHash,
  date: IconCalendar,
  checkbox: IconCheckbox,
  choice: IconCircleDot,
  choices: IconListCheck,
}
