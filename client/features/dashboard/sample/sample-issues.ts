import type { Priority } from '#shared/model/issue.ts'
import type { StatusCategory } from '#shared/model/tracker.ts'

export const SAMPLE_LABELS = {
  bug: '#e5484d',
  feature: '#9061f9',
  maps: '#14a0a8',
  design: '#db5a9a',
  performance: '#e8702a',
  accessibility: '#3b82f6',
}

/** The sample's characters. "me" is whoever opens it. */
export type SamplePerson = 'Ines' | 'Tomas' | 'Wren' | 'me'

type SampleIssue = {
  title: string
  status: StatusCategory
  priority: Priority
  labels: (keyof typeof SAMPLE_LABELS)[]
  author: SamplePerson
  assignee?: SamplePerson
  daysAgo: number
  dueInDays?: number
  body: string
  comments?: [SamplePerson, string][]
}

/** A made-up hiking app. The issues are numbered from 1 in this order. */
export const SAMPLE_ISSUES: SampleIssue[] = [
  {
    title: 'Download a map region before setting off',
    status: 'done',
    priority: 'high',
    labels: ['feature', 'maps'],
    author: 'Ines',
    assignee: 'Tomas',
    daysAgo: 41,
    body: `There is no signal above the tree line, which is where people need the map.

- [x] Choose a region by dragging a box
- [x] Show its size before downloading
- [x] Resume after a lost connection`,
    comments: [['Tomas', 'Out in 1.4. A typical valley is about **38 MB**.']],
  },
  {
    title: 'Show a leaderboard of the fastest ascents',
    status: 'cancelled',
    priority: 'none',
    labels: ['feature'],
    author: 'Wren',
    daysAgo: 33,
    body: 'Two reviews asked for this.',
    comments: [['Ines', 'I would rather not reward hurrying on a ridge. Closing this.']],
  },
  {
    title: 'Import routes from GPX files',
    status: 'backlog',
    priority: 'low',
    labels: ['feature'],
    author: 'Tomas',
    daysAgo: 24,
    body: 'Walking clubs share their routes as `.gpx` attachments. Opening one should offer to download its region too (#1).',
  },
  {
    title: 'Contour lines are hard to see in bright sun',
    status: 'todo',
    priority: 'medium',
    labels: ['design', 'accessibility'],
    author: 'Wren',
    assignee: 'Wren',
    daysAgo: 16,
    dueInDays: 12,
    body: `> I had to put my jacket over my head to read the slope.

Brown on pale green has a contrast of about 2:1. Aim for 3:1, and make every fifth line heavier.`,
  },
  {
    title: 'Recording a walk drains the battery in five hours',
    status: 'started',
    priority: 'high',
    labels: ['bug', 'performance'],
    author: 'Ines',
    assignee: 'Tomas',
    daysAgo: 9,
    dueInDays: 4,
    body: `A full day out needs ten. On the same loop, with the screen off:

| Position taken | Battery an hour | Error in distance |
|---|--:|--:|
| Every second | 19% | 0.4% |
| Every 5 seconds | 11% | 0.9% |
| Every 10 metres | 7% | 1.1% |`,
    comments: [
      ['Tomas', 'Going by distance looks best, and it costs nothing during lunch.'],
      ['Ines', 'Agreed. Please try it on switchbacks before it ships.'],
    ],
  },
  {
    title: 'Warn when a walk will end after sunset',
    status: 'backlog',
    priority: 'none',
    labels: ['feature'],
    author: 'Wren',
    daysAgo: 6,
    body: 'We know the pace, the distance left and the date, so this needs no signal.',
  },
  {
    title: 'Total climb is too high on flat walks',
    status: 'started',
    priority: 'urgent',
    labels: ['bug'],
    author: 'Tomas',
    assignee: 'Ines',
    daysAgo: 3,
    dueInDays: -1,
    body: `### Steps

1. Record a walk along the canal
2. Open its summary

It reports **412 m** of climb. The towpath rises by 6 m.`,
    comments: [
      [
        'Ines',
        `We add up every wobble in the altitude. Ignoring the small ones brings it to 9 m:

\`\`\`ts
const NOISE_METRES = 3

if (Math.abs(altitude - last) >= NOISE_METRES) {
  climb += Math.max(0, altitude - last)
  last = altitude
}
\`\`\``,
      ],
      ['Tomas', 'Fewer points will help as well: see #5.'],
    ],
  },
  {
    title: 'Screen readers call every waypoint “button”',
    status: 'todo',
    priority: 'medium',
    labels: ['bug', 'accessibility', 'maps'],
    author: 'Wren',
    assignee: 'me',
    daysAgo: 1,
    dueInDays: 1,
    body: 'Each should give its name and how far away it is, such as *“Spring, 300 metres north”*.',
  },
  {
    title: 'Start here: a two-minute tour of Cairn',
    status: 'todo',
    priority: 'low',
    labels: [],
    author: 'Ines',
    assignee: 'me',
    daysAgo: 0,
    body: `This tracker belongs to a made-up hiking app. Change anything you like.

- [x] Open an issue
- [ ] Tick this box
- [ ] Change the status or the priority of this issue
- [ ] Follow a link to another one, such as #7
- [ ] In the list, press \`/\` and type \`label:bug\`, or a word from any comment, such as \`lunch\`
- [ ] Press \`c\` to write an issue of your own
- [ ] Go offline, and carry on working

When you have seen enough, delete the tracker from its menu.`,
  },
]
