import { createApp } from '@facade/core'
import { loggerKey, queueKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Event, EventServiceProvider } from '@facade/events'
import { expect, test } from 'vitest'

const boot = (section: object = {}) =>
  createApp({ providers: [EventServiceProvider], config: { events: section } })

class Paid {}

class Listener {
  handle() {}
}

async function dispatchTo(Class: any, event: object = new Paid()) {
  const pushed = []
  await boot()
  instance(queueKey, { pushTask: async (_task, _data, options) => pushed.push(options) })
  Event.listen(Paid, Class)
  await Event.dispatch(event)
  return pushed
}

const SLIPS: [string, () => Promise<unknown>, RegExp][] = [
  ['the config', () => boot({ clases: [] }), /'classes'/],
  [
    'a static',
    () =>
      dispatchTo(
        class Ledger extends Listener {
          static qeued = true
        },
      ),
    /'queued'/,
  ],
  [
    'the place of tries',
    () =>
      dispatchTo(
        class Ledger extends Listener {
          static queued = true
          static tries = 3
        },
      ),
    /static queued = \{ tries/,
  ],
  [
    'the place of queued',
    () =>
      dispatchTo(
        class Ledger extends Listener {
          queued = true
        },
      ),
    /static queued = true/,
  ],
  [
    'a hidden field',
    () =>
      dispatchTo(
        class Ledger extends Listener {
          static queued = true
        },
        Object.defineProperty(new Paid(), 'id', { value: 7 }),
      ),
    /'id' of Paid/,
  ],
]

test('a queued listener passes on its priority', async () => {
  class Ledger extends Listener {
    static queued = { priority: 2, tries: '3' }
  }
  expect(await dispatchTo(Ledger)).toEqual([{ priority: 2, tries: 3 }])
})

test.each(SLIPS)('a slip in %s gets one warning', async (_, use, message) => {
  const warnings: string[] = []
  instance(loggerKey, { log: (level, text) => level === 'warn' && warnings.push(text) })
  await use()
  await use()
  expect(warnings).toEqual([expect.stringMatching(message)])
})
