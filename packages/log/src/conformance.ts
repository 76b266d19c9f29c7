import assert from 'node:assert/strict'
import { createApp, type DriverFactory } from '@facade/core'
import type { ConformanceCase } from '@facade/core/support'
import type { LogChannel } from './contract.ts'
import { Log } from './facade.ts'
import { LogServiceProvider } from './provider.ts'

/** A fresh channel that takes `info` and above, and the way to see what it wrote. */
export interface LogChannelSetup {
  channel: DriverFactory<LogChannel>
  /** Called after shutdown. One string for each line or record, oldest first. */
  read(): readonly string[] | Promise<readonly string[]>
}

interface Case {
  act(): void
  check(records: readonly string[]): void
}

const cases: Record<string, Case> = {
  'has written every entry, in order, by the end of shutdown': {
    act() {
      for (let index = 0; index < 500; index++) Log.info(`entry-${index}-`)
    },
    check(records) {
      assert.equal(records.length, 500)
      records.forEach((text, index) => assert.match(text, new RegExp(`entry-${index}-`)))
    },
  },
  'writes the context, and an error with its stack and cause': {
    act: () =>
      Log.error('failed', { order: 'A-17', error: new Error('outer', { cause: new Error('inner') }) }),
    check(records) {
      for (const part of [/A-17/, /outer/, /inner/, / at /]) assert.match(records.join('\n'), part)
    },
  },
  'keeps a message with line breaks as one record': {
    act: () => Log.warn('first\nsecond\r\nthird', { 'a\nb': 'c\nd' }),
    check(records) {
      assert.equal(records.length, 1)
      assert.match(records[0]!, /first.+second.+third/s)
    },
  },
  'keeps text in any script, and does not take % for a placeholder': {
    act: () => Log.info('注文 🎉 100%s %d%%'),
    check: (records) => assert.match(records.join('\n'), /注文 🎉 100%s %d%%/),
  },
}

/**
 * The tests that every channel passes that keeps its entries.
 *
 * @example
 * for (const { name, run } of logConformance(() => ({ channel: tableChannel(db), read: () => db.rows() }))) test(name, run)
 */
export function logConformance(setUp: () => LogChannelSetup | Promise<LogChannelSetup>): ConformanceCase[] {
  return Object.entries(cases).map(([name, testCase]) => ({
    name,
    async run() {
      const setup = await setUp()
      const config = { log: { channels: { channel: setup.channel } } }
      const app = await createApp({ providers: [LogServiceProvider], config })
      try {
        app.run(() => testCase.act())
      } finally {
        await app.shutdown()
      }
      testCase.check(await setup.read())
    },
  }))
}
