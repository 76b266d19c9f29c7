// Each SDK changes its process for good, so each runs in a process of its own.

import { hasRedis, runScript, startRedis } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { SECRET } from './helpers.ts'

async function run(fixture: string, env: Record<string, string>) {
  const redis = await startRedis()
  try {
    const script = new URL(`fixtures/${fixture}.ts`, import.meta.url)
    const { stdout, stderr } = await runScript(script, {
      env: { REDIS_URL: redis.url, ...env },
      timeout: 100_000,
    })
    expect(stdout, stderr).not.toBe('')
    return { stderr, output: JSON.parse(stdout.trim().split('\n').at(-1)!) }
  } finally {
    await redis.stop()
  }
}

describe.skipIf(!hasRedis)('Sentry', { timeout: 120_000 }, () => {
  const LINK = `https://example.com/reset/${SECRET}`

  test.each([
    ['one job at a time', { CONCURRENCY: '1' }],
    ['jobs side by side', { CONCURRENCY: '6' }],
    ['tracing', { CONCURRENCY: '1', TRACING: 'on' }],
  ])("gets each failure once, with only that job's user, with %s", async (_, env) => {
    const { events } = (await run('sentry', { LINK, ...env })).output
    const reports = events.map(({ tags, user, exception }) => [
      tags.job,
      user?.id,
      exception.values.at(-1).value,
    ])
    expect(reports).toHaveLength(5)
    expect(events.flatMap(({ breadcrumbs = [] }) => breadcrumbs)).toEqual([])
    expect(reports).toEqual(
      expect.arrayContaining([
        ['Bill', undefined, 'No card of undefined'],
        ['Bill', 'bob', 'No card of bob'],
        ['Bill', 'eve', 'No account of eve'],
        ['Bill', 'joe', expect.stringContaining('still running after 200 ms')],
        ['facade:mail', undefined, expect.stringContaining('No such user')],
      ]),
    )
  })

  test("has a job and its error in the trace of its push, and none of the job's data", async () => {
    const { output, stderr } = await run('sentry', { LINK, TRACING: 'on' })
    const { events, spans } = output
    const named = (wanted: string) => spans.filter(({ name }) => name === wanted)
    const [{ trace_id }] = named('POST /bills')
    expect(stderr).not.toContain('SentryPropagator')
    expect(named('process default').map((span) => [span.trace_id, span.parent_span_id])).toEqual(
      named('send default').map(({ span_id }) => [trace_id, span_id]),
    )
    expect(named('process default')).toHaveLength(6)
    expect(events.map(({ contexts }) => contexts.trace.trace_id)).toEqual(Array(5).fill(trace_id))
    expect(JSON.stringify(output)).not.toContain(SECRET)
  })

  test('exports data through its Redis integration, which is why the manual removes that', async () => {
    const { output } = await run('sentry', { LINK, TRACING: 'on', WITH_REDIS: 'on' })
    expect(JSON.stringify(output.spans)).toContain(LINK)
  })
})

describe.skipIf(!hasRedis)("OpenTelemetry's instrumentation of ioredis", { timeout: 120_000 }, () => {
  test('exports data by default, which is why the manual has a setting', async () => {
    const exported = JSON.stringify((await run('ioredis', { SECRET })).output)
    for (const kind of ['address', 'link', 'key', 'step']) expect(exported).toContain(`${kind}-${SECRET}`)
  })

  test('exports the commands, and no data, with that setting', async () => {
    const { output } = await run('ioredis', { SECRET, WITH_SETTING: 'on' })
    expect(output.map(({ name }) => name)).toEqual(expect.arrayContaining(['evalsha', 'process default']))
    expect(JSON.stringify(output)).not.toContain(SECRET)
  })
})
