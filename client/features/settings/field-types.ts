import {
  IconCalendar,
  IconCheckbox,
  IconCircleDot,
  IconHash,
  IconLetterCase,
  IconListCheck,
} from '@tabler/icons-react'

export const FIELD_TYPE_LOOKS = {
  text: { name: 'Text', Icon: IconLetterCase },
  number: { name: 'Number', Icon: IconHash },
  date: { name: 'Date', Icon: IconCalendar },
  checkbox: { name: 'Checkbox', Icon: IconCheckbox },
  choice: { name: 'Single choice', Icon: IconCircleDot },
  choices: { name: 'Multiple choice', Icon: IconListCheck },
}
