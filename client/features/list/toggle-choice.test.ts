import { expect, test } from 'vitest'
import { toggleChoice } from './toggle-choice.ts'

const bug = { qualifier: 'label', value: 'bug' }
const noLabel = { qualifier: 'no', value: 'label' }

test.each([
  ['is:open', bug, 'is:open label:bug'],
  ['is:open label:Bug crash', bug, 'is:open crash'],
  ['no:label crash', bug, 'crash label:bug'],
  ['label:bug,ui', noLabel, 'no:label'],
  ['no:assignee', noLabel, 'no:assignee no:label'],
  ['is:open', { qualifier: 'status', value: 'Done', state: 'closed' }, 'status:Done'],
  ['is:open', { qualifier: 'status', value: 'In progress', state: 'open' }, 'is:open status:"In progress"'],
])('a menu turns “%s” with %j into “%s”', (text, choice, expected) => {
  expect(toggleChoice(text, choice)).toBe(expected)
})
