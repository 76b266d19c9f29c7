import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { noSkipsReporter } from './scripts/no-skips-reporter.ts'

// Workspace packages resolve to their sources, so that a test run needs no build.
const conditions = ['@facade/source', 'node']

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  // Node 20 and 22 have no `using`.
  oxc: { target: 'es2023' },
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('packages/core/src/vitest.ts', import.meta.url))],
    reporters: ['default', noSkipsReporter],
    // Most files wait for a server or a process, so the core that Vitest keeps for itself would be idle.
    maxWorkers: '100%',
    // Without the cache, each process that a test starts strips the types from hundreds of source files.
    env: { NODE_COMPILE_CACHE: fileURLToPath(new URL('node_modules/.cache/node', import.meta.url)) },
    expect: { poll: { timeout: 5000 } },
    testTimeout: 30_000,
    hookTimeout: 120_000,
  },
})
