/** A Markdown link that no bracket in the name or the address can break. */
export const fileLink = (name: string, url: string) =>
  `[${name.replace(/[[\]\\]/g, '\\$&')}](${/[\s()]/.test(url) ? `<${url}>` : url})`
