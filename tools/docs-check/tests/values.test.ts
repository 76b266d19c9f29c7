// Runs the recipes of docs/values.md as they are printed, and stores what the real libraries make.

import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Cache, CacheServiceProvider } from '@facade/cache'
import { codec, createApp } from '@facade/core'
import { Bus, Job, QueueServiceProvider } from '@facade/queue'
import { Decimal } from '@prisma/client-runtime-utils'
import dayjs from 'dayjs'
import Fastify from 'fastify'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import mongoose from 'mongoose'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'

const page = readFileSync(new URL('../../../docs/values.md', import.meta.url), 'utf8')

/** Imports the first sample under a heading, with what a hidden one before it declares. */
async function followRecipe(heading: string): Promise<void> {
  const [, before, sample] = new RegExp(`^### ${heading}\n([^]*?)\`\`\`ts\n([^]*?)\`\`\``, 'm').exec(page)!
  const scratch = join(import.meta.dirname, '../.samples')
  mkdirSync(scratch, { recursive: true })
  const directory = mkdtempSync(join(scratch, 'recipe-'))
  writeFileSync(join(directory, 'recipe.ts'), (/<!-- ts\n([^]*?)-->/.exec(before!)?.[1] ?? '') + sample)
  await import(join(directory, 'recipe.ts')).finally(() => rmSync(directory, { recursive: true }))
}

/** What comes back from the memory store and from a job. The fakes must also recognise the value. */
async function copiesOf<Value>(value: Value): Promise<Value[]> {
  let received!: Value
  class Receive extends Job<Value> {
    handle() {
      received = this.data
    }
  }
  const providers = [CacheServiceProvider, QueueServiceProvider]
  await using _app = await createApp({ providers, config: { queue: { jobs: [Receive] } } })
  await Cache.put('key', value)
  const cached = await Cache.get('key')
  await Bus.dispatch(new Receive(value))

  await Cache.fakeFor(async () => {
    await Cache.put('key', value)
    Cache.assertHas('key', value)
    Cache.assertPut('key', value)
  })
  await Bus.fakeFor(async () => {
    await Bus.chain([new Receive(value)])
    Bus.assertChained([new Receive(value)])
  })
  return [cached as Value, received]
}

test("Fastify's query and params", async () => {
  await using server = Fastify()
  let input: unknown
  server.get('/users/:id', async ({ query, params }) => void (input = { query, params }))
  await server.inject('/users/7?tag=a&tag=b&constructor=c')
  for (const copy of await copiesOf(input))
    assert.deepEqual(copy, { query: { tag: ['a', 'b'], constructor: 'c' }, params: { id: '7' } })
})

test('the rows of postgres.js', async () => {
  // The package does not export the class, and makes one only for a server's answer.
  const { default: Result } = await import(
    join(import.meta.dirname, '../node_modules/postgres/src/result.js')
  )
  const rows = Object.assign(new Result(), { count: 1, command: 'SELECT' })
  rows.push({ id: 1n, at: new Date(0) })
  for (const copy of await copiesOf(rows)) assert.deepEqual(copy, [{ id: 1n, at: new Date(0) }])
})

test('Mongoose', async () => {
  await followRecipe('Mongoose')
  const { BSON } = mongoose.mongo
  const schema = new mongoose.Schema({
    balance: 'Decimal128',
    avatar: Buffer,
    token: 'UUID',
    tags: [String],
    settings: { type: Map, of: Number },
    addresses: [{ city: String, since: Date }],
  })
  const User = mongoose.model('User', schema)
  const user = new User({
    balance: '19.990',
    avatar: Buffer.from([0, 255]),
    token: '09190f70-3d30-11e5-8814-0f4df9a59c41',
    tags: ['a'],
    settings: { size: 2 },
    addresses: [{ city: 'Paris', since: new Date(0) }],
  })
  // What the driver reads from the server, and `lean()` passes on.
  const lean = BSON.deserialize(BSON.serialize(user.toObject()))

  for (const fields of [lean, user.toObject()]) {
    for (const copy of await copiesOf(fields)) {
      expect(BSON.serialize(copy)).toEqual(BSON.serialize(fields))
      expect(JSON.stringify(User.hydrate(copy))).toBe(JSON.stringify(User.hydrate(lean)))
    }
  }
  for (const copy of await copiesOf(user.tags)) assert.deepEqual(copy, ['a'])
  expect(() => codec.encode({ user })).toThrow('user: it is an instance of User')
})

test('Prisma', async () => {
  const price = new Decimal('12345678901234567890.123456789')
  expect(() => codec.encode({ price })).toThrow('price: it is an instance of Decimal')
  await followRecipe('Prisma')
  for (const copy of await copiesOf({ price, zero: new Decimal('-0') }))
    expect([copy.price.equals(price), copy.zero.isNegative()]).toEqual([true, true])
})

test('Luxon', async () => {
  await followRecipe('Luxon')
  const time = DateTime.fromISO('2030-03-30T12:00', { zone: 'Europe/Berlin' })
  const value = { time, length: Duration.fromObject({ days: 1 }), invalid: DateTime.fromISO('no') }
  for (const copy of await copiesOf(value)) {
    expect(copy.time.plus(copy.length).toISO()).toBe('2030-03-31T12:00:00.000+02:00')
    expect(copy.invalid.isValid).toBe(false)
  }
})

test('Day.js', async () => {
  await followRecipe('Day.js')
  for (const copy of await copiesOf(dayjs('2030-01-01T09:00:00.123Z')))
    expect(copy.add(1, 'hour').toISOString()).toBe('2030-01-01T10:00:00.123Z')
})

test('Moment', async () => {
  await followRecipe('Moment')
  const value = { fixed: moment.parseZone('2030-01-01T09:00:00+05:30'), local: moment(5) }
  for (const { fixed, local } of await copiesOf(value))
    expect([fixed.format(), local.isLocal(), local.valueOf()]).toEqual(['2030-01-01T09:00:00+05:30', true, 5])
})

test('Temporal', async () => {
  await followRecipe('Temporal')
  const time = Temporal.ZonedDateTime.from('2030-10-27T02:30:00.000000001+01:00[Europe/Berlin]')
  const date = time.toPlainDate()
  const values = [
    time,
    time.toInstant(),
    time.toPlainDateTime(),
    time.toPlainTime(),
    date,
    date.toPlainYearMonth(),
    date.toPlainMonthDay(),
    Temporal.Duration.from({ months: 1, minutes: 90 }),
  ]
  const describe = (value: object) => [value.constructor, JSON.stringify(value)]
  for (const copy of await copiesOf(values)) expect(copy.map(describe)).toEqual(values.map(describe))
})
