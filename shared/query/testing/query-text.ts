import fc from 'fast-check'

const PIECES = [
  ...[
    '(',
    ')',
    '"',
    '\\',
    '-',
    ',',
    ' ',
    ' ',
    ' ',
    ' OR ',
    ' AND ',
    ' NOT ',
    '#',
    '@',
    '..',
    '>',
    '*',
    '1',
    'a',
    'é',
  ],
  ...[
    'is:',
    'open',
    'label:',
    'bug',
    'no:',
    'author:',
    'sort:',
    'in:',
    'field.',
    'constructor',
    ':',
    '\ud83d',
  ],
  ...['created:', '@today-', '2026', '-02', '-31', 'T25:61', '+99:99', 'comments:'],
]

/** Text made of the language's own pieces, in any order. */
export const queryText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14, size: 'max' })
