/** A whole number as "1,362". `Intl` would do it too, but its first use takes as long as drawing a screen. */
export const withCommas = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',')
