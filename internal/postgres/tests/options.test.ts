import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import pg from 'pg'
import { expect, test, vi } from 'vitest'
import { schemaOf, sourceOf, warnOfIgnoredSettings } from '../src/index.ts'

test.each([
  [' postgres://app:secret@db.example.com:6432/shop?sslmode=require\n', 'db.example.com:6432'],
  ['postgresql://app:se%2Fcret@[::1]/shop', '[::1]'],
  ['postgres://app:sec@ret@db/shop', 'db'],
  ['postgres://app:secret@/shop?host=/run/postgresql', '/run/postgresql'],
  ['postgres://db/shop?user=app@tenant&password=sec@ret', 'db'],
  ['postgres:///shop', undefined],
])('names the server of %j', (url, label) => {
  expect(sourceOf({ url })).toEqual({ url: url.trim(), maxConnections: 10, label })
  expect(sourceOf({ pool: new pg.Pool({ connectionString: url.trim() }) }).label).toBe(label)
})

test.each([
  'app:secret@db/shop',
  'mysql://app:secret@db/shop',
  'postgres://app:12/secret@db/shop',
  'postgres://app:12#secret@db/shop',
  'postgres://app:12?secret@db/shop',
  'postgres://app:sec/ret@db/shop',
  'postgres://db;password=secret',
])('refuses %j without quoting it', (url) => {
  expect(() => sourceOf({ url })).toThrow(
    /^Its url must be like postgres:\/\/user:password@host[^]*encoded\.$/,
  )
})

test('needs a url or a pool', () => {
  expect(() => sourceOf({ url: ' ' })).toThrow('either a url or a pool')
  expect(() => sourceOf({ url: 'postgres://db', pool: new pg.Pool() })).toThrow('either a url or a pool')
  expect(() => sourceOf({ pool: new pg.Client() })).toThrow('must be a Pool')
})

test('reads maxConnections from the environment, and refuses it for a pool', () => {
  const url = 'postgres://db'
  expect(sourceOf({ url, maxConnections: '5' })).toMatchObject({ maxConnections: 5 })
  expect(sourceOf({ url, maxConnections: '' })).toMatchObject({ maxConnections: 10 })
  for (const maxConnections of [0, 1.5, 'many', Infinity])
    expect(() => sourceOf({ url, maxConnections })).toThrow('whole number of 1 or more')
  expect(() => sourceOf({ pool: new pg.Pool(), maxConnections: 5 })).toThrow('Set max on your own pool')
})

test.each([
  ['schema=staging', {}, /ignores the schema 'staging'.*schema: 'staging_facade'/],
  ['options=-c%20search_path%3Dstaging,public', {}, /ignores the schema 'staging'/],
  ['schema=staging', { schema: '' }, /ignores the schema 'staging'/],
  ['connection_limit=5', {}, /opens up to 10 connections. Set maxConnections/],
  ['schema=staging', { schema: 'own' }, undefined],
  ['schema=public', {}, undefined],
  ['schema=facade', {}, undefined],
  ['connection_limit=5', { maxConnections: 5 }, undefined],
])('of a URL with %s and the options %j, warns %s', (query, options, warning) => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  const source = sourceOf({ url: `postgres://db/shop?${query}`, ...options })
  warnOfIgnoredSettings('test()', source, options, schemaOf(options.schema))
  expect(log.mock.calls.map(([, message]) => message)).toEqual(
    warning ? [expect.stringMatching(warning)] : [],
  )
})

test('warns of a pool that asks for binary results', () => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  warnOfIgnoredSettings('test()', sourceOf({ pool: new pg.Pool({ binary: true }) }), {}, schemaOf(''))
  expect(log.mock.calls[0][1]).toContain('binary: true')
})

test('quotes a schema, and refuses one that Postgres would change or refuse', () => {
  expect(schemaOf('').quoted).toBe('"facade"')
  expect(schemaOf('My "app"').quoted).toBe('"My ""app"""')
  for (const name of ['é'.repeat(32), 'pg_mine', 'a\0', '\ud800', 7])
    expect(() => schemaOf(name)).toThrow('Its schema must be')
})
