import { runScript } from 'test-servers'
import { expect, test } from 'vitest'

test('the memory connection leaves the heap flat after 100,000 jobs', { timeout: 180_000 }, async () => {
  const { stdout, stderr } = await runScript(new URL('fixtures/heap.ts', import.meta.url), {
    nodeArgs: ['--expose-gc'],
    timeout: 170_000,
  })
  expect(stderr).toBe('')
  const { ran, grown } = JSON.parse(stdout)
  expect(ran).toBe(120_000)
  expect(grown).toBeLessThan(1_000_000)
})
