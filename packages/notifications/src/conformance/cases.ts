import assert from 'node:assert/strict'
import { codec } from '@facade/core'
import type { NotificationChannel } from '../contract.ts'

export interface Harness {
  /** Makes another instance of the channel, as another process would. */
  open(this: void): NotificationChannel
  prepare(this: void, channel: NotificationChannel): Promise<unknown>
  count(this: void): number | Promise<number>
}

const newDeliveryContext = () => ({
  id: crypto.randomUUID(),
  attempt: 1,
  signal: new AbortController().signal,
})

export const cases: Record<string, (harness: Harness) => Promise<void>> = {
  async 'sends nothing in prepare() or check(), which the fake runs'({ open, prepare, count }) {
    const channel = open()
    const message = await prepare(channel)
    await channel.check?.(message)
    assert.equal(await count(), 0)
  },
  async 'has delivered once by the time that deliver() resolves'({ open, prepare, count }) {
    const channel = open()
    await channel.deliver(await prepare(channel), newDeliveryContext())
    assert.equal(await count(), 1)
  },
  async 'delivers a stored message in another instance, as a worker does'({ open, prepare, count }) {
    const stored = codec.encode(await prepare(open()))
    await open().deliver(codec.decode(stored), newDeliveryContext())
    assert.equal(await count(), 1)
  },
  async 'delivers ten equal messages at once, and takes none for a repeat'({ open, prepare, count }) {
    const channel = open()
    const send = async () => channel.deliver(await prepare(channel), newDeliveryContext())
    await Promise.all(Array.from({ length: 10 }, send))
    assert.equal(await count(), 10)
  },
}
