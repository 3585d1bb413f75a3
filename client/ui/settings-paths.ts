export const SETTINGS_SECTIONS = {
  statuses: 'Statuses',
  labels: 'Labels',
  fields: 'Custom fields',
  templates: 'Templates',
  views: 'Views',
} as const

export type SettingsSection = keyof typeof SETTINGS_SECTIONS

export const settingsSections = Object.keys(SETTINGS_SECTIONS) as SettingsSection[]

export const settingsPath = (trackerId: string, section: SettingsSection = 'statuses') =>
  `/t/${trackerId}/settings${section === 'statuses' ? '' : `/${section}`}`

export const milestonesPath = (trackerId: string) => `/t/${trackerId}/milestones`
