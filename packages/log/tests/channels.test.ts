import { createWriteStream, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createApp, ServiceProvider } from '@facade/core'
import { travelTo } from '@facade/core/testing'
import { fileChannel, Log, LogServiceProvider, pinoChannel, stackChannel } from '@facade/log'
import { logConformance } from '@facade/log/conformance'
import fc from 'fast-check'
import pino from 'pino'
import { lazy, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { formatPretty } from '../src/formats/pretty.ts'
import { bootLog, collector, readJson, readLines, temporaryDirectory } from './helpers.ts'

const newPath = () => join(temporaryDirectory(), 'logs', 'app.log')
// oxlint-disable-next-line no-control-regex -- finding them is the point
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202e]/
const unsafeText = fc.string({
  unit: fc.constantFrom('\n', '\r', '\x1b[2J', '\x9b', '\x85', '\u2028', '\u202e', '\b', '"', '\\', '}', 'a'),
})

async function bootFile() {
  const path = newPath()
  const app = await bootLog({ channels: { file: fileChannel({ path }) } })
  return { path, app }
}

describe.each(
  Object.entries({
    file() {
      const path = newPath()
      return { channel: fileChannel({ path }), read: () => readLines(path) }
    },
    'buffered pino'() {
      const dest = newPath()
      const logger = pino(pino.destination({ dest, mkdir: true, sync: false, minLength: 4096 }))
      return { channel: pinoChannel(logger), read: () => readLines(dest) }
    },
    'asynchronous pino'() {
      const dest = newPath()
      const logger = pino(pino.destination({ dest, mkdir: true, sync: false })).child({ app: 'shop' })
      return { channel: pinoChannel(logger), read: () => readLines(dest) }
    },
    'pino multistream'() {
      const dest = newPath()
      const stream = pino.destination({ dest, mkdir: true, sync: false, minLength: 4096 })
      return { channel: pinoChannel(pino({}, pino.multistream([{ stream }]))), read: () => readLines(dest) }
    },
    "pino on Node's stream"() {
      const dest = newPath()
      mkdirSync(dirname(dest))
      return { channel: pinoChannel(pino(createWriteStream(dest))), read: () => readLines(dest) }
    },
    asynchronous() {
      const rows: string[] = []
      const write = (entry: object) => setTimeout(20).then(() => rows.push(JSON.stringify(entry)))
      return { channel: () => ({ write }), read: () => rows }
    },
  }),
)('%s channel', (_, setUp) => {
  for (const { name, run } of logConformance(setUp)) test(name, run)
})

describe('JSON lines', () => {
  test('have the documented form', async () => {
    const { path } = await bootFile()
    travelTo(new Date('2026-01-02T03:04:05.006Z'), () =>
      Log.warn('Order shipped', { orderId: 7, token: 'x' }),
    )
    const fixture = readFileSync(new URL('fixtures/line-v1.json', import.meta.url), 'utf8')
    expect(readJson(path)).toEqual([
      { ...JSON.parse(fixture), pid: process.pid, hostname: expect.any(String) },
    ])
  })

  test('no key of the context forges or breaks a field', async () => {
    const { path } = await bootFile()
    const context = JSON.parse(
      '{"level":"fatal","_level":1,"msg":"forged","time":0,"__proto__":{"a":1},"valueOf":2,"method":1,"headers":1,"socket":1}',
    )
    Log.info('real', { ...context, err: new TypeError('kept') })
    expect(readJson(path)[0]).toMatchObject({
      level: 'info',
      msg: 'real',
      _level: 1,
      __level: 'fatal',
      _msg: 'forged',
      _time: 0,
      ___proto__: { a: 1 },
      _valueOf: 2,
      method: 1,
      err: { name: 'TypeError', message: 'kept' },
    })
  })

  test('any text stays on its line, without control characters, and reads back the same', async () => {
    const { path } = await bootFile()
    const texts = fc.sample(unsafeText, { seed: 8, numRuns: 300 })
    for (const text of texts) Log.info(text, { [`k${text}`]: text })
    expect(readFileSync(path, 'utf8')).not.toMatch(CONTROLS)
    expect(readJson(path)).toMatchObject(texts.map((text) => ({ msg: text, [`k${text}`]: text })))
  })
})

describe('the readable format', () => {
  const time = new Date(2026, 0, 2, 3, 4, 5, 6).getTime()

  test('puts short fields on the line, and errors and long texts below it', () => {
    const cause = { name: 'Error', message: 'inner', stack: 'Error: inner\n    at b' }
    const error = { name: 'Error', message: 'outer', stack: 'Error: outer\n    at a', code: 'E_X', cause }
    const context = { id: 7, user: { name: 'Ada' }, error, body: 'one\ntwo' }
    expect(formatPretty({ level: 'warn', message: 'Failed', context, time }).split('\n')).toEqual([
      '03:04:05.006 WARN  Failed id=7 user={"name":"Ada"}',
      '  | error: Error: outer',
      '  |     at a',
      '  |   code: "E_X"',
      '  |   cause: Error: inner',
      '  |       at b',
      '  | body:',
      '  |   one',
      '  |   two',
      '',
    ])
  })

  test('no text starts a line or reaches the terminal as a control character', () => {
    fc.assert(
      fc.property(unsafeText, (text) => {
        const context = {
          [text]: text,
          list: [text],
          error: { name: text, message: text, stack: text, [text]: 1 },
        }
        const output = formatPretty({ level: 'info', message: text, context, time })
        expect(output).not.toMatch(CONTROLS)
        expect(output.split('\n').filter((line) => !line.startsWith('  | '))).toHaveLength(2)
      }),
      { seed: 8 },
    )
  })
})

describe('file channel', () => {
  test('makes no file before its first entry, and appends to one that exists', async () => {
    const { path, app } = await bootFile()
    expect(existsSync(path)).toBe(false)
    Log.info('first')
    await app.shutdown()
    await bootLog({ channels: { file: fileChannel({ path }) } })
    Log.info('second')
    expect(readJson(path).map(({ msg }) => msg)).toEqual(['first', 'second'])
  })

  test('follows a rotation, and loses nothing in it', async () => {
    const { path } = await bootFile()
    Log.info('before')
    renameSync(path, `${path}.1`)
    let written = 1
    await waitFor(() => {
      Log.info('after', { index: written++ })
      return existsSync(path)
    })
    expect(readLines(path).length + readLines(`${path}.1`).length).toBe(written)
  })
})

test("a user's pino keeps its level and bindings, gets redacted fields, and stays open", async () => {
  const lines: any[] = []
  const logger = pino({ level: 'debug' }, { write: (line) => lines.push(JSON.parse(line)) }).child({
    app: 'shop',
  })
  const app = await bootLog({ channels: { own: pinoChannel(logger) } })
  Log.trace('hidden')
  Log.debug('shown', { password: 'x', level: 60 })
  await app.shutdown()
  logger.info('still open')
  expect(lines).toMatchObject([
    { level: 20, msg: 'shown', app: 'shop', password: '[Redacted]', _level: 60 },
    { msg: 'still open' },
  ])
})

test('a buffered pino on what cannot be synced, as a pipe, does not fail the shutdown', async () => {
  const logger = pino(pino.destination({ dest: '/dev/null', sync: false, minLength: 4096 }))
  const app = await bootLog({ channels: { own: pinoChannel(logger) } })
  Log.info('message')
  await expect(app.shutdown()).resolves.toBeUndefined()
})

test("a user's pino does not take the context for a request, and drop the rest of it", async () => {
  const lines: any[] = []
  await bootLog({
    channels: { own: pinoChannel(pino({}, { write: (line) => lines.push(JSON.parse(line)) })) },
  })
  Log.info('message', { method: 'GET', headers: {}, socket: 's-1', orderId: 7 })
  expect(lines).toMatchObject([{ method: 'GET', _socket: 's-1', orderId: 7 }])
})

test('a channel that two stacks lead to gets an entry once', async () => {
  const { entries, channel } = collector()
  const channels = { all: stackChannel(['channel', 'inner']), inner: stackChannel(['channel']), channel }
  await bootLog({ default: 'all', channels })
  Log.info('one')
  Log.info('two')
  expect(entries.map(({ message }) => message)).toEqual(['one', 'two'])
})

test('a channel that logs while it is being built is built once', async () => {
  let builds = 0
  function logsWhenBuilt() {
    builds++
    Log.debug('connecting')
    return { write() {} }
  }
  await bootLog({ channels: { logsWhenBuilt } })
  expect(builds).toBe(1)
})

test('a named channel does not throw late in a shutdown', async () => {
  class Early extends ServiceProvider {
    override register() {
      this.app.terminating(() => Log.channel('console').debug('closed'))
    }
  }
  const app = await createApp({ providers: [Early, LogServiceProvider] })
  await expect(app.shutdown()).resolves.toBeUndefined()
})

test('a channel whose lazy thenable logs does not loop', async () => {
  let writes = 0
  const write = () => lazy(() => ++writes < 5 && Log.info('writing'))
  const app = await bootLog({ channels: { database: () => ({ write }) } })
  Log.info('first')
  await app.shutdown()
  expect(writes).toBe(1)
})
