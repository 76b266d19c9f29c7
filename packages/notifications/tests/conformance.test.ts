import { setImmediate } from 'node:timers/promises'
import { webhookChannel } from '@facade/notifications'
import { notificationConformance } from '@facade/notifications/conformance'
import { describe, expect, test } from 'vitest'
import { startWebhook } from './helpers.ts'

describe('webhook channel', () => {
  const cases = notificationConformance(async () => {
    const { url, requests } = await startWebhook()
    return { channel: webhookChannel(), content: { text: 'Paid' }, route: url, count: () => requests.length }
  })
  for (const { name, run } of cases) test(name, run)
})

test.each<[string, (rows: unknown[]) => object, RegExp]>([
  ['sends as it prepares', (rows) => ({ prepare: () => rows.push(1), deliver() {} }), /sends nothing/],
  [
    'does not wait',
    (rows) => ({ deliver: () => void setImmediate().then(() => rows.push(1)) }),
    /by the time/,
  ],
  ['makes a message that cannot be stored', () => ({ prepare: () => ({ send() {} }) }), /stored message/],
  ['drops equal messages', (rows) => ({ deliver: () => (rows[0] = 1) }), /ten equal/],
])('the suite fails a channel that %s', async (_, fault, failing) => {
  const cases = notificationConformance(() => {
    const rows: unknown[] = []
    const channel = () => ({ prepare: () => 1, deliver: () => rows.push(1), ...fault(rows) })
    return { channel, content: 'Paid', count: () => rows.length }
  })
  await expect(cases.find(({ name }) => failing.test(name))!.run()).rejects.toThrow(
    /strictly equal|Cannot store/,
  )
})
