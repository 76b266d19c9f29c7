import { runScript } from 'test-servers'
import { expect, test } from 'vitest'

const run = (name: string) => runScript(new URL(`fixtures/${name}.ts`, import.meta.url))

test('two loaded copies of core share one application, and one set of swaps', async () => {
  expect(await run('two-copies')).toMatchObject({ code: 0, stdout: 'true true mocked hello\n' })
})

test('outside any test, a facade never answers from a stale service', async () => {
  expect(await run('no-isolation')).toMatchObject({
    code: 0,
    stdout: 'first scope2 scope4 rebound swapped second rebound\n',
  })
})
