import { hasRedis, runScript, startRedis } from 'test-servers'
import { describe, expect, test } from 'vitest'
import type { Growth } from './processes/endurance.ts'
import { note, processFile, size } from './size.ts'

/** What the allocator moves about by itself. One retained object for each job is far more. */
const FLAT = 1024 * 1024

const COUNTS = {
  cache: size(50_000, 1_000_000),
  jobs: size(10_000, 100_000),
  scopes: size(20_000, 100_000),
  'start-ups': size(200, 1000),
}

async function expectFlat(workload: keyof typeof COUNTS, redisUrl?: string): Promise<void> {
  const args = [workload, String(COUNTS[workload]), ...(redisUrl ? [redisUrl] : [])]
  const result = await runScript(processFile('endurance'), {
    args,
    nodeArgs: ['--expose-gc'],
    timeout: 800_000,
  })
  expect(result).toMatchObject({ code: 0, stderr: '' })
  const growth = JSON.parse(result.stdout) as Growth
  note(`Endurance, ${COUNTS[workload]} ${workload}, ${redisUrl ? 'on Redis' : 'in memory'}`, growth)
  expect(growth.openHandles).toEqual([])
  expect(growth.heapBytes).toBeLessThan(FLAT)
}

describe('the heap stays flat, and no handle stays open', () => {
  test.for(['cache', 'jobs', 'scopes', 'start-ups'] as const)('after %s in memory', (workload) =>
    expectFlat(workload),
  )

  test.skipIf(!hasRedis).for(['cache', 'jobs', 'start-ups'] as const)(
    'after %s on Redis',
    async (workload) => {
      await using redis = await startRedis()
      await expectFlat(workload, redis.url)
    },
  )
})
