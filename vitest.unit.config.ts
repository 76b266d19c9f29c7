// `pnpm test:unit`: the packages' tests, as on a machine that has no server and no build.

import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'
import shared from './vitest.shared.ts'

/** Only `pnpm test` runs these files. Any other file is in the unit run, where its suites for servers are skipped. */
const LEFT_OUT = [
  // These need the build.
  'packages/core/tests/{process,runners}.test.ts',
  // Nearly all of these need a server, and loading them only to skip them takes time.
  'internal/postgres/tests/connection.test.ts',
  'packages/cache/tests/{local/*,postgres/*,redis*}.test.ts',
  'packages/mail/tests/preview/browser.test.ts',
  'packages/queue/tests/{bullmq/*,postgres/*,outbox/postgres,limits/redis}.test.ts',
  'packages/queue/tests/{processes,removals,rolling-deploys,schedule-format,stalls}.test.ts',
  'packages/queue/tests/{step-locks,step-processes,stored-v2}.test.ts',
  'packages/storage/tests/{azure*,lost-replies,s3}.test.ts',
  'packages/telemetry/tests/{other-sdks,processes}.test.ts',
  // These take too long.
  'packages/http/tests/{comparison,interception,setup}.test.ts',
  'packages/log/tests/process.test.ts',
  'packages/mail/tests/{build,conformance,server-limits,smtp,templates}.test.ts',
  'packages/queue/tests/{command,heap}.test.ts',
  'packages/storage/tests/build.test.ts',
]

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    include: ['{packages,internal}/*/tests/**/*.test.ts', 'tools/fake-checks/tests/*.test.ts'],
    exclude: [...configDefaults.exclude, ...LEFT_OUT],
    env: { ...shared.test?.env, FACADE_NO_SERVERS: '1' },
    // Without the reporter that forbids skipped tests.
    reporters: ['default'],
    // Half of these tests' time is spent waiting.
    maxWorkers: 2 * availableParallelism(),
    // As in core's own config, for its isolation tests.
    maxConcurrency: 200,
  },
})
