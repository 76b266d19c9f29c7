import { Log, stackChannel } from '@facade/log'
import { expect, test, vi } from 'vitest'
import { bootLog, collect, collector } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/log')

test('the fake of a second copy of the package catches an earlier channel, with its context', async () => {
  const entries = await collect()
  const channel = Log.channel()
  second.Log.fake()
  Log.withContext({ requestId: 1 }, () => channel.info('Hello'))
  expect(entries).toEqual([])
  expect(Log.logged()).toMatchObject([{ message: 'Hello', context: { requestId: 1 } }])
})

test('stacks of two copies write to a channel once', async () => {
  const { entries, channel } = collector()
  const channels = {
    channel,
    inner: second.stackChannel(['channel']),
    all: stackChannel(['channel', 'inner']),
  }
  await bootLog({ default: 'all', channels })
  Log.info('Hello')
  expect(entries).toHaveLength(1)
})
