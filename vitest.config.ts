import { defineConfig } from 'vitest/config'

/** These replace a module or a global, so they need modules of their own. */
const MOCKING = [
  'client/store/undo-history.test.ts',
  'shared/import/read-import.test.ts',
  'shared/text/merge-text.test.ts',
]

/** Slow tests, and those that need outside programs. `npm run test:integration` runs them. */
const INTEGRATION = '**/*.integration.test.{ts,tsx}'

// Loading every module again for each file would take a third of the run.
const sharing = { isolate: false, unstubEnvs: true, testTimeout: 60_000, hookTimeout: 60_000 }
// Dexie looks for IndexedDB once, as the first file loads it. If there is none, no later file's live queries run.
const withIndexedDb = { setupFiles: 'fake-indexeddb/auto' }
const withPostgres = { ...sharing, globalSetup: 'server/testing/temporary-postgres.ts' }

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{shared,client}/**/*.test.{ts,tsx}', 'bench/{data,report}/*.test.ts'],
          exclude: [...MOCKING, INTEGRATION],
          ...sharing,
          ...withIndexedDb,
        },
      },
      { test: { name: 'mocking', include: MOCKING, testTimeout: 60_000 } },
      {
        test: {
          name: 'server',
          include: ['{server,scripts}/**/*.test.ts'],
          exclude: [INTEGRATION],
          ...withPostgres,
        },
      },
      {
        test: {
          name: 'simulation',
          include: ['e2e/{simulation,frozen}/**/*.test.ts'],
          exclude: [INTEGRATION],
          ...withPostgres,
          ...withIndexedDb,
        },
      },
      {
        test: {
          name: 'integration',
          include: [INTEGRATION],
          ...withPostgres,
          ...withIndexedDb,
          isolate: true,
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
})
