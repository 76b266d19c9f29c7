import { expect, test } from 'vitest'
import { runScript } from '../src/index.ts'

test('a unit run finds no server, and starts none', async () => {
  const { stdout } = await runScript(new URL('fixtures/start-each.ts', import.meta.url), {
    env: { FACADE_NO_SERVERS: '1' },
  })
  const refusal = expect.stringContaining('A unit run starts no server')
  expect(stdout.trimEnd().split('\n')).toEqual(['false', refusal, refusal, refusal, refusal])
})
