const NAME_ONLY = 'name:'

/** In a moved issue's history, this takes the place of an id that means nothing in its new tracker. */
export const nameOnly = (name: string) => NAME_ONLY + name

export const nameIn = (value: string) =>
  value.startsWith(NAME_ONLY) ? value.slice(NAME_ONLY.length) : undefined
