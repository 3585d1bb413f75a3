export type Child = Node | string | false | null | undefined

const present = (children: Child[]) => children.filter((child): child is Node | string => Boolean(child))

/** Strings become text nodes, so nothing that anyone wrote is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: NoInfer<Partial<HTMLElementTagNameMap[Tag]>> = {},
  ...children: Child[]
) {
  const made = document.createElement(tag)
  Object.assign(made, properties)
  made.append(...present(children))
  return made
}

/** Leaves alone what looks the same, so that a refresh takes no focus or selection and is not read out again. */
export function redraw(parent: Element, ...children: Child[]) {
  const wanted = element('div', {}, ...children)
  if (wanted.innerHTML !== parent.innerHTML) parent.replaceChildren(...wanted.childNodes)
}

export const button = (label: string, onclick: () => unknown) =>
  element('button', { type: 'button', onclick }, label)
