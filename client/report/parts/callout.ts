import { type Child, element } from './element.ts'

export type Tone = 'good' | 'plain' | 'warning' | 'danger'

export const callout = (tone: Tone, title: string, text: string, ...more: Child[]) =>
  element('div', { className: `callout ${tone}` }, element('h2', {}, title), element('p', {}, text), ...more)
