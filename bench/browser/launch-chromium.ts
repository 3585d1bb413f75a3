import { chromium } from '@playwright/test'

/** Storage belongs to an origin, so a kept profile needs one that does not change with the server's port. */
const HOST = 'bench.localhost'
export const ORIGIN = `http://${HOST}`

/** The browser's own pages and services would compete for the cores. This list replaces Playwright's. */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,AimEnabled,LensOverlay,MediaRouter,Translate',
  'OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,RenderDocument',
].join()

/** It can reach that port on loopback and nothing else. Without a port, it is offline. */
export const launchChromium = (executablePath: string, profile: string, port?: number) =>
  chromium.launchPersistentContext(profile, {
    executablePath,
    baseURL: ORIGIN,
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    handleSIGINT: false,
    handleSIGTERM: false,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      `--disable-features=${DISABLED_FEATURES}`,
      `--host-resolver-rules=${port ? `MAP ${HOST} 127.0.0.1:${port},` : ''}MAP * ~NOTFOUND`,
    ],
  })
