/** Each line is what it does, then the keys that do it. */
export const SHORTCUTS: Record<string, [string, ...string[]][]> = {
  Anywhere: [
    ['Command palette', 'Mod+k'],
    ['New issue', 'c'],
    ['Submit a form', 'Mod+Enter'],
    ['Undo', 'Mod+z'],
    ['Redo', 'Mod+Shift+z'],
    ['Close, or go back', 'Escape'],
    ['This sheet', '?'],
  ],
  'In a list or on the board': [
    ['Filter', '/'],
    ['Move down, up', 'j', 'k'],
    ['Open', 'Enter'],
    ['Select', 'x'],
    ['Select downwards, upwards', 'J', 'K'],
    ['Select all that match', 'Mod+a'],
    ['Delete', 'Delete'],
    ['Collapse or expand a group', 't'],
  ],
  'On an issue or a selection': [
    ['Edit', 'e'],
    ['Status', 's'],
    ['Priority', 'p'],
    ['Assignee', 'a'],
    ['Labels', 'l'],
    ['Milestone', 'm'],
    ['Due date', 'd'],
  ],
  'On an issue’s page': [['Next, previous in the list', 'j', 'k']],
  'In the inbox': [
    ['Mark as read', 'e'],
    ['Mute', 'm'],
  ],
  'On the board': [
    ['Lift or drop a card', ' '],
    ['Move', '←', '↑', '↓', '→'],
  ],
}
