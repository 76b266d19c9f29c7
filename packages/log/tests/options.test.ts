import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { consoleChannel, fileChannel, Log, LogServiceProvider, stackChannel } from '@facade/log'
import { expect, test } from 'vitest'

const boot = (section: object = {}) =>
  createApp({ providers: [LogServiceProvider], config: { log: section } })

const SLIPS: [string, () => Promise<unknown>, RegExp][] = [
  ['the config', () => boot({ redacts: [] }), /'redact'/],
  ['consoleChannel()', () => boot({ channels: { a: consoleChannel({ levle: 'warn' }) } }), /'level'/],
  ['fileChannel()', () => boot({ channels: { a: fileChannel({ path: 'unused.log', days: 7 }) } }), /'days'/],
  ['stackChannel()', () => boot({ channels: { a: stackChannel(['console'], { lvel: 'warn' }) } }), /'level'/],
]

test.each([
  ['false', 'x'],
  ['', expect.stringMatching(/redacted/i)],
])('redactDefaults may be %j, and the level empty', async (redactDefaults, password) => {
  const entries = []
  await boot({
    level: '',
    redactDefaults,
    channels: { a: () => ({ write: (entry) => entries.push(entry) }) },
  })
  Log.info('Login', { password: 'x' })
  expect(entries).toMatchObject([{ context: { password } }])
})

test("a slip in the default channel's options is written to that log", async () => {
  const entries = []
  const memory = () => ({ write: (entry) => entries.push(entry) })
  await boot({ default: 'all', channels: { all: stackChannel(['memory'], { lvel: 'warn' }), memory } })
  expect(entries).toMatchObject([{ level: 'warn', message: expect.stringContaining("'lvel'") }])
})

test.each(SLIPS)('a slip in %s gets one warning', async (_, use, message) => {
  const warnings: string[] = []
  instance(loggerKey, { log: (level, text) => level === 'warn' && warnings.push(text) })
  await use()
  await use()
  expect(warnings).toEqual([expect.stringMatching(message)])
})
