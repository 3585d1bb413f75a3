import { readSetting, writeSetting } from '#client/sync/device-settings.ts'

export const singleKeysAreOn = () => !readSetting('single-keys-off')

export const setSingleKeys = (on: boolean) => writeSetting('single-keys-off', on ? null : true)
