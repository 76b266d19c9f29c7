import { travelTo } from '@facade/core/testing'
import { Queue, Schedule } from '@facade/queue'
import { hasPostgres, hasRedis } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { useRedis } from './bullmq/helpers.ts'
import stored from './fixtures/schedule-v1.json' with { type: 'json' }
import { captureLog } from './helpers.ts'
import { bootPostgres, usePostgres } from './postgres/helpers.ts'

async function expectThreeTicksOwed() {
  const log = captureLog()
  travelTo(new Date('2026-01-05T12:03:30Z'))
  Schedule.call('report', () => {}, { cron: '* * * * *', overlap: true })
  await Schedule.runDue()
  expect([await Queue.size(), log.mock.calls]).toEqual([3, []])
}

describe.skipIf(!hasRedis)('on Redis', () => {
  const redis = useRedis()

  test("reads version 1 of a task's record", async () => {
    for (const [key, fields] of Object.entries(stored.redis)) await redis.admin.hset(key, fields)
    await redis.boot([])
    await expectThreeTicksOwed()
  })
})

describe.skipIf(!hasPostgres)('on Postgres', () => {
  const postgres = usePostgres()

  test("reads version 1 of a task's record, and removes the claims that have expired", async () => {
    const { server } = postgres
    await bootPostgres([], { url: server.url })
    await Queue.size()
    const rows = stored.postgres.map(([kind, name, value]) => `('${kind}', '${name}', ${value}, NULL)`)
    await server.sql(
      `INSERT INTO bullmq.facade_notes VALUES ${rows.join()}, ('tick-claim', 'expired', 1, now())`,
    )
    await expectThreeTicksOwed()
    expect(await server.sql("SELECT name FROM bullmq.facade_notes WHERE kind = 'tick-claim'")).not.toContain(
      'expired',
    )
  })
})
