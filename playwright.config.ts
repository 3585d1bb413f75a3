import { defineConfig } from '@playwright/test'

/** These run under `npm run test:integration`, and `npm test` leaves them out. */
const INTEGRATION = ['**/e2e/integration/**/*.spec.ts', '**/e2e/faults/**/*.spec.ts']

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'browser', testMatch: '**/*.spec.ts', testIgnore: INTEGRATION },
    { name: 'integration', testMatch: INTEGRATION },
  ],
  globalSetup: './e2e/support/global-setup.ts',
  fullyParallel: true,
  // One more than two cores, since tests spend part of their time waiting for timers.
  workers: 3,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
})
