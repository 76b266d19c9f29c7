import { Socket } from 'node:net'
import { setImmediate } from 'node:timers/promises'
import { Config } from '@facade/core'
import { report } from '@facade/core/support'
import { freezeTime, isolate } from '@facade/core/testing'
import { consoleChannel, fileChannel, Log, pinoChannel, stackChannel } from '@facade/log'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bootLog, collect, collector } from './helpers.ts'

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const

describe('levels', () => {
  test.each([
    [undefined, LEVELS.slice(2)],
    ['trace', LEVELS],
    ['error', LEVELS.slice(4)],
    ['silent', []],
  ] as const)('%s lets through %j', async (level, expected) => {
    const entries = await collect({ level })
    for (const name of LEVELS) Log[name]('message')
    expect(entries.map((entry) => entry.level)).toEqual(expected)
  })

  test('Config.set changes the level at once, and for its own test alone', async () => {
    const entries = await collect()
    await isolate(() => {
      Config.set('log.level', 'debug')
      Log.debug('inside')
    })
    Log.debug('outside')
    expect(entries.map(({ message }) => message)).toEqual(['inside'])
  })

  test('the context of an entry below the level is not read', async () => {
    await collect()
    let reads = 0
    Log.debug('message', Object.defineProperty({}, 'costly', { enumerable: true, get: () => reads++ }))
    expect(reads).toBe(0)
  })

  test('an unknown level is refused', async () => {
    await collect()
    expect(() => Log.log('warning' as never, 'message')).toThrow(/'warning' is not a level/)
  })
})

describe('context', () => {
  test('an error keeps its stack, code, causes and members', async () => {
    const entries = await collect()
    const cause = new AggregateError([new TypeError('one'), 'two'], 'both')
    report('It failed', Object.assign(new Error('outer', { cause }), { code: 'E_X' }), { id: 1 })
    expect(entries[0]).toMatchObject({ level: 'error', message: 'It failed', context: { id: 1 } })
    expect(entries[0].context.error).toMatchObject({
      name: 'Error',
      code: 'E_X',
      stack: expect.stringContaining('log.test.ts'),
      cause: { message: 'both', errors: [{ name: 'TypeError', message: 'one' }, 'two'] },
    })
  })

  test('an error may be given as the message or the context', async () => {
    const entries = await collect()
    Log.error(new Error('as message'), { id: 1 })
    Log.error('text', new Error('as context'))
    expect(entries).toMatchObject([
      { message: 'as message', context: { id: 1, error: { message: 'as message' } } },
      { message: 'text', context: { error: { message: 'as context' } } },
    ])
  })

  test('what JSON cannot hold is spelled out', async () => {
    const entries = await collect()
    const loop: any = { shared: [1] }
    Object.assign(loop, { self: loop, again: loop.shared })
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    Log.info('message', {
      loop,
      proxy,
      big: 2n ** 70n,
      nan: NaN,
      map: new Map([['a', new Set([new Date(0)])]]),
      bytes: Buffer.alloc(3),
      socket: new Socket(),
      get broken() {
        throw new Error('no')
      },
      badJson: { toJSON: () => JSON.parse('{') },
    })
    expect(entries).toHaveLength(1)
    expect(entries[0].context).toEqual({
      loop: { shared: [1], self: '[Circular]', again: [1] },
      proxy: expect.stringContaining('[Unreadable'),
      big: '1180591620717411303424',
      nan: 'NaN',
      map: { a: ['1970-01-01T00:00:00.000Z'] },
      bytes: '[3 bytes]',
      socket: '[Socket]',
      broken: '[Unreadable: no]',
      badJson: expect.stringContaining('[Unreadable'),
    })
  })

  test('a revoked proxy as the message and the context still gives an entry', async () => {
    const entries = await collect()
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    Log.info(proxy as never, proxy)
    expect(entries).toHaveLength(1)
  })

  test('any value becomes plain JSON', async () => {
    const entries = await collect()
    const all = { withBigInt: true, withDate: true, withMap: true, withSet: true, withBoxedValues: true }
    const anything = fc.anything({
      ...all,
      withNullPrototype: true,
      withTypedArray: true,
      withSparseArray: true,
    })
    fc.assert(
      fc.property(anything, anything, (message, context) => {
        Log.info(message as never, context as never)
        const entry = entries.pop()
        expect(entry.message).toBeTypeOf('string')
        expect(JSON.stringify(entry)).not.toContain('[Unreadable')
      }),
      { seed: 8, numRuns: 300 },
    )
  })

  test('huge, deep and exponentially wide values are truncated, and the other fields are kept', async () => {
    const entries = await collect()
    let deep: unknown = 1
    let wide: unknown = 1
    for (let level = 0; level < 100_000; level++) deep = { deep }
    for (let level = 0; level < 15; level++) wide = Array.from({ length: 50 }, () => wide)
    Log.info('m'.repeat(2e6), { deep, text: 't'.repeat(5e6), wide, id: 7, error: new Error('kept') })
    const text = JSON.stringify(entries[0])
    expect(text.length).toBeLessThan(2.2e6)
    expect(text).toContain('[Too deep]')
    expect(entries[0].context).toMatchObject({ id: 7, error: { stack: expect.stringContaining('kept') } })
  })

  test('a model is logged as its toJSON says', async () => {
    const entries = await collect()
    Log.info('message', { id: 1, hash: 'hidden', toJSON: () => ({ id: 1 }) })
    expect(entries[0].context).toEqual({ context: { id: 1 } })
  })

  test('withContext nests, follows awaits, and keeps concurrent work apart', async () => {
    const entries = await collect()
    const handle = (id: number) =>
      Log.withContext({ id, step: 'outer' }, async () => {
        await setImmediate()
        Log.withContext({ step: 'inner' }, () => Log.channel('channel').info('a'))
        Log.info('b', { id: -id })
        return id
      })
    expect(await Promise.all([handle(1), handle(2)])).toEqual([1, 2])
    Log.info('c')
    expect(entries.map(({ context }) => context)).toEqual([
      { id: 1, step: 'inner' },
      { id: -1, step: 'outer' },
      { id: 2, step: 'inner' },
      { id: -2, step: 'outer' },
      {},
    ])
  })

  test('withContext needs a callback', async () => {
    await collect()
    expect(() => (Log as any).withContext({ id: 1 })).toThrow(/callback/)
  })

  test('the time follows time travel', async () => {
    const entries = await collect()
    freezeTime()
    await setImmediate()
    Log.info('message')
    expect(entries[0].time).toBe(Date.now())
  })
})

describe('redaction', () => {
  test('hides common secrets in any spelling and any container, and leaves the original alone', async () => {
    const entries = await collect()
    const user = { name: 'Ada', Password: 'hunter2' }
    Log.withContext({ api_key: 'hunter2' }, () =>
      Log.info('message', {
        users: [user],
        headers: new Headers({ Authorization: 'hunter2' }),
        map: new Map([['accessToken', 'hunter2']]),
        url: new URL('https://ada:hunter2@example.com/?token=hunter2&page=2'),
        error: Object.assign(new Error('failed'), { config: { headers: { cookie: 'hunter2' } } }),
      }),
    )
    Log.info(user as never)
    Log.info('message', Object.assign(new Socket(), { rawHeaders: ['Cookie', 'hunter2'] }))
    expect(JSON.stringify(entries)).not.toContain('hunter2')
    expect(entries[0].context.users).toEqual([{ name: 'Ada', Password: '[Redacted]' }])
    expect(user.Password).toBe('hunter2')
  })

  test('takes paths and wildcards, and can do without the defaults', async () => {
    const entries = await collect({ redact: ['cards.number', 'session.*'], redactDefaults: false })
    Log.info('message', { number: 1, token: 2, order: { cards: [{ number: 3 }] }, session: { a: 4 } })
    expect(entries[0].context).toEqual({
      number: 1,
      token: 2,
      order: { cards: [{ number: '[Redacted]' }] },
      session: { a: '[Redacted]' },
    })
  })
})

describe('config', () => {
  test.each([
    ['an unknown level', { level: 'verbose' }, /config.log.level is 'verbose'/],
    ['a redaction path with brackets', { redact: ['cards[*].number'] }, /no brackets/],
    ['a redact that is no list', { redact: 'password' }, /must be a list/],
    ['an unknown default channel', { default: 'missing' }, /has no 'missing'/],
    ['a stack of an unknown channel', { channels: { all: stackChannel(['missing']) } }, /has no 'missing'/],
    ['a channel with no write method', { channels: { bad: () => ({}) } }, /write\(entry\)/],
    [
      'a stack that holds itself',
      { default: 'a', channels: { a: stackChannel(['b']), b: stackChannel(['a']) } },
      /holds itself/,
    ],
  ])('%s stops the boot', async (_, config, message) => {
    await expect(bootLog(config as never)).rejects.toThrow(message)
  })

  test.each([
    ['a console with an unknown format', () => consoleChannel({ format: 'xml' as never })],
    ['a console with an unknown level', () => consoleChannel({ level: 'loud' as never })],
    ['a file channel with no path', () => fileChannel({ path: undefined as never })],
    ['an empty stack', () => stackChannel([])],
    ['a pino channel with no logger', () => pinoChannel({} as never)],
  ])('%s is refused', (_, create) => {
    expect(create).toThrow(expect.objectContaining({ code: 'E_CONFIG_INVALID' }))
  })

  test('an unknown channel is refused when it is taken', async () => {
    await collect()
    expect(() => Log.channel('audit')).toThrow(expect.objectContaining({ code: 'E_DRIVER_UNKNOWN' }))
  })

  test('each member of a stack keeps its own level', async () => {
    const [all, errors] = [collector(), collector()]
    await bootLog({
      default: 'stack',
      level: 'debug',
      channels: {
        stack: stackChannel(['all', 'loud', 'all']),
        loud: stackChannel(['errors'], { level: 'error' }),
        all: all.channel,
        errors: errors.channel,
      },
    })
    for (const level of ['trace', 'debug', 'error'] as const) Log.log(level, 'message')
    expect(all.entries.map(({ level }) => level)).toEqual(['debug', 'error'])
    expect(errors.entries.map(({ level }) => level)).toEqual(['error'])
  })
})
