import { fileURLToPath } from 'node:url'
import { mergeConfig } from 'vitest/config'
import shared from '../../vitest.shared.ts'

const DRIVER_TESTS = [
  'tests/bullmq/{conformance,jobs,hosting,memory,migration,operations}.test.ts',
  'tests/{processes,removals,stalls}.test.ts',
]

/** Runs tests, and the processes that they start, on other versions of the peers. */
function withVersions(name: string, include: string[], aliases: Record<string, string>) {
  const alias = Object.entries(aliases).map(([find, replacement]) => ({
    find,
    replacement: fileURLToPath(import.meta.resolve(replacement)),
  }))
  const env = {
    ...shared.test?.env,
    FACADE_ALIASES: JSON.stringify(aliases),
    NODE_OPTIONS: `--import ${new URL('tests/fixtures/use-versions.ts', import.meta.url).href}`,
  }
  return { ...shared, extends: false as const, test: { ...shared.test, name, include, alias, env } }
}

export default mergeConfig(shared, {
  test: {
    projects: [
      { ...shared, extends: false as const, test: { ...shared.test, name: 'latest' } },
      withVersions('bullmq 5', ['tests/bullmq/{conformance,memory,migration}.test.ts'], {
        bullmq: 'bullmq-5',
      }),
      withVersions('oldest', DRIVER_TESTS, { bullmq: 'bullmq-oldest', ioredis: 'ioredis-oldest' }),
    ],
  },
})
