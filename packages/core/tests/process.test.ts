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

test("in production, a hidden restore() is warned of, and no timer goes through a tracer's setTimeout", async () => {
  const script = new URL('fixtures/production.ts', import.meta.url)
  expect(await runScript(script, { env: { NODE_ENV: 'production' } })).toMatchObject({
    code: 0,
    stdout: 'traced 0\n',
    stderr: expect.stringContaining("Facade('backups').getFacadeRoot().restore()"),
  })
})

test('the set-up follows requests under a tracer that was loaded first, and hides no member from for…in', async () => {
  const { stdout } = await run('traced-server')
  expect(JSON.parse(stdout)).toEqual({ owners: ['ada', 'bob'], members: ['emit', 'once'] })
})
