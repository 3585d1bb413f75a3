import { usePhone } from '#client/ui/use-phone.ts'

/** How many periods, and how many of their names, fit across a chart as wide as the page. */
export const useChartRoom = () => (usePhone() ? { periods: 14, ticks: 4 } : { periods: 48, ticks: 8 })
