import { inspect } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sourceOf } from '../src/index.ts'

const optionsOf = (url: string) => sourceOf({ url }).url.options

test.each([
  ['redis://host', { host: 'host', port: 6379, db: 0, family: 0 }],
  [' redis://host:6380/2\n', { host: 'host', port: 6380, db: 2 }],
  ['redis://[::1]/', { host: '::1', db: 0 }],
  ['redis://:p%40ss@host', { username: '', password: 'p@ss' }],
  ['redis://user:p@ss@host', { username: 'user', password: 'p@ss', host: 'host' }],
  [
    'redis://host?password=p@ss&db=3&family=6&connectionName=web',
    { password: 'p@ss', db: 3, family: 6, connectionName: 'web' },
  ],
  ['REDISS://:password@host', { tls: { servername: 'host' } }],
  ['redis://host?ssl=true', { tls: { servername: 'host' } }],
  ['rediss://host?tls=false', { tls: { servername: 'host' } }],
])('%j is read', (url, expected) => {
  expect(optionsOf(url)).toMatchObject(expected)
})

test.each([
  ['redis://host', undefined],
  ['redis://host?tls=false', undefined],
  ['rediss://127.0.0.1', {}],
])('%j has the TLS options %j', (url, expected) => {
  expect(optionsOf(url).tls).toEqual(expected)
})

test.each([
  'default:hunter2@host:6379',
  'redis:/:hunter2@host',
  'redis//:hunter2@host',
  '"redis://:hunter2@host"',
  'redis-cli -u redis://:hunter2@host',
  'https://:hunter2@host',
  'redis://default:hunter2',
  'redis://host:6379:hunter2',
  'redis://host:6379,password=hunter2',
  'redis://host,password=hunter2',
  'redis://host;password=hunter2',
  'redis://:hunter2%@host',
  'redis://:hunter2/x@host',
  'redis://user:12#hunter2@host',
  'redis://user:12?hunter2@host',
  'redis://user:12/hunter2@host',
  'redis://:hunter2@host:99999',
  'redis://:hunter2@host/cache',
  'redis://:hunter2@host?family=six',
])('%j is refused, and not shown', (url) => {
  expect(() => optionsOf(url)).toThrow(
    expect.toSatisfy((error) => /its url/i.test(error.message) && !inspect(error).includes('hunter2')),
  )
})

test('any password works once it is percent-encoded', () => {
  const check = (password: string) =>
    optionsOf(`redis://user:${encodeURIComponent(password)}@host`).password === password
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), check), { seed: 1 })
})

test('a password that is not encoded never leads to another host', () => {
  const password = fc.string({ unit: fc.constantFrom(...'a1:/?#@%=&[] '.split('')) })
  const hostOf = (url: string) => {
    try {
      return optionsOf(url).host
    } catch {
      return 'refused'
    }
  }
  const check = (password: string) => ['host', 'refused'].includes(hostOf(`redis://user:${password}@host`))
  fc.assert(fc.property(password, check), { seed: 1, numRuns: 2000 })
})
