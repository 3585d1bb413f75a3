import { defineConfig } from 'vitest/config'

const withPostgres = {
  // Loading the server again for each file would take a quarter of the run.
  isolate: false,
  unstubEnvs: true,
  globalSetup: 'server/testing/temporary-postgres.ts',
  testTimeout: 60_000,
  hookTimeout: 60_000,
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{shared,client}/**/*.test.{ts,tsx}'],
          testTimeout: 30_000,
        },
      },
      { test: { name: 'server', include: ['{server,scripts}/**/*.test.ts'], ...withPostgres } },
      { test: { name: 'simulation', include: ['e2e/simulation/**/*.test.ts'], ...withPostgres } },
    ],
  },
})
