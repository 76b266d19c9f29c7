import { setImmediate } from 'node:timers/promises'
import { report } from '@facade/core/support'
import { Log } from '@facade/log'
import { expect, test } from 'vitest'
import { collect } from './helpers.ts'

test('records all levels and channels, with no application', () => {
  Log.fake()
  Log.assertNothingLogged()
  const order = { id: 7 }
  Log.withContext({ request: 'r1' }, () => Log.channel('audit').trace('Order shipped', { order }))
  order.id = 8
  Log.assertLogged('trace')
  Log.assertLogged('trace', 'Order shipped', { order: { id: 7 }, request: expect.any(String) })
  Log.assertLogged('trace', /shipped/g)
  Log.assertLogged('trace', expect.stringContaining('ship'))
  Log.assertLogged('trace', ({ channel }) => channel === 'audit')
  Log.assertNotLogged('info')
  expect(Log.logged()).toHaveLength(1)
})

test.each([
  [
    'assertLogged with another level',
    () => Log.assertLogged('error'),
    'an entry of level error to be logged',
  ],
  [
    'assertLogged with a part of the message',
    () => Log.assertLogged('info', 'Order'),
    "'Order' of level info to be logged",
  ],
  ['assertLogged with a predicate', () => Log.assertLogged('info', () => false), 'a matching entry'],
  ['assertLogged with other fields', () => Log.assertLogged('info', /Order/, { id: 8 }), 'with { id: 8 }'],
  ['assertNotLogged', () => Log.assertNotLogged('info', 'Order shipped'), 'not to be logged'],
  ['assertNothingLogged', () => Log.assertNothingLogged(), 'anything not to be logged'],
])('%s fails, and lists what was logged', (_, assertion, message) => {
  Log.fake()
  Log.info('Order shipped', { id: 7 })
  expect(assertion).toThrow(message)
  expect(assertion).toThrow("info 'Order shipped' { id: 7 } (channel 'console')")
})

test('a misspelt level cannot make an assertion pass', () => {
  Log.fake()
  Log.info('message')
  expect(() => Log.assertNotLogged('warning' as never)).toThrow(/not a level/)
})

test('a count in place of the fields cannot make an assertion pass', () => {
  Log.fake()
  Log.info('message')
  expect(() => Log.assertLogged('info', 'message', 2 as never)).toThrow(/not an object/)
})

test("records a channel and a logger that were taken earlier, and other packages' reports", async () => {
  const entries = await collect()
  const [channel, injected, error] = [Log.channel('channel'), Log.getFacadeRoot(), new Error('boom')]
  Log.fakeFor(() => {
    channel.info('one')
    injected.info('two')
    report('three', error)
    expect(Log.logged().map(({ message }) => message)).toEqual(['one', 'two', 'three'])
    Log.assertLogged('error', ({ context }) => context.error === error)
  })
  channel.info('real')
  expect(entries).toMatchObject([{ message: 'real' }])
})

test('refuses a channel that the config lacks', async () => {
  await collect()
  Log.fake()
  expect(() => Log.channel('missing')).toThrow(/has no 'missing'/)
})

test('a channel that was taken from a fake does not stay with it', async () => {
  const entries = await collect()
  const channel = Log.fakeFor(() => Log.channel('channel'))
  channel.info('real')
  Log.fake()
  channel.info('faked')
  expect([entries, Log.logged()]).toMatchObject([[{ message: 'real' }], [{ message: 'faked' }]])
})

test.concurrent.each([1, 2, 3, 4])('belongs to its own test: %i', async (id) => {
  Log.fake()
  await setImmediate()
  Log.info('message', { id })
  await setImmediate()
  expect(Log.logged().map(({ context }) => context)).toEqual([{ id }])
})

test.each([
  ['an async predicate', () => Log.assertLogged('error', (async () => false) as never)],
  ['an object of fields', () => Log.assertNotLogged('error', { id: 7 } as never)],
  ['null', () => Log.assertNotLogged('error', null as never)],
])('%s as the matcher is an error, never a pass', (_, call) => {
  Log.fake()
  Log.error('It failed', { id: 7 })
  expect(call).toThrow(expect.objectContaining({ code: 'E_ARGUMENT_INVALID' }))
})

test('an error in place of the fields means { error }, as it does when it is logged', () => {
  Log.fake()
  const error = new Error('boom')
  Log.error('It failed', error)
  Log.assertLogged('error', 'It failed', error)
  expect(() => Log.assertLogged('error', 'It failed', new Error('another'))).toThrow(/but it was not/)
})
