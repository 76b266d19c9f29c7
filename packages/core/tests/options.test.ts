import { Config, createApp, Facade, ServiceProvider } from '@facade/core'
import {
  checkOptions,
  declareConfig,
  DriverManager,
  knownOptions,
  loggerKey,
  mergeTaskOptions,
  readBoolean,
  readNumber,
  warnOfUnknownOptions,
  withKnownOptions,
} from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { describe, expect, test } from 'vitest'

function captureWarnings() {
  const messages: string[] = []
  instance(loggerKey, { log: (_level, message) => void messages.push(message) })
  return messages
}

const KNOWN = knownOptions<any>('charge()', {
  currency: true,
  tries: true,
  card: knownOptions<any>('a card', { number: true }),
})

describe('an unknown option', () => {
  test.each([
    [{ curency: 1 }, "'curency' is not an option of charge(). Did you mean 'currency'?"],
    [{ tires: 1 }, "'tires' is not an option of charge(). Did you mean 'tries'?"],
    [{ attempts: 1 }, "'attempts' is not an option of charge(). Did you mean 'tries'?"],
    [{ toString: 'secret' }, "'toString' is not an option of charge(). It has currency, tries, card."],
    [{ card: { NUMBER: 1 } }, "'NUMBER' is not an option of a card. Did you mean 'number'?"],
  ])('%j gets one warning', (options, message) => {
    const warnings = captureWarnings()
    expect(checkOptions(options, KNOWN)).toBe(options)
    warnOfUnknownOptions(options, KNOWN)
    expect(warnings).toEqual([message])
  })

  test('gets none if it is undefined', () => {
    const warnings = captureWarnings()
    checkOptions({ currency: 'EUR', other: undefined }, KNOWN)
    expect(warnings).toEqual([])
  })

  test('gets no more than a thousand, since a request may choose the names', () => {
    const warnings = captureWarnings()
    for (let index = 0; index < 1100; index++) checkOptions({ [index]: 1 }, KNOWN)
    expect(warnings).toHaveLength(1000)
  })

  test('of createApp, health or Facade gets one', async () => {
    const warnings = captureWarnings()
    const app = await createApp({ provider: [] } as never)
    await app.health({ timeOut: 1 } as never)
    Facade.of({}, { fakes: () => ({}) } as never)
    expect(warnings.map((message) => message.split(' ').at(-1))).toEqual([
      "'providers'?",
      "'timeout'?",
      "'fake'?",
    ])
  })
})

test('options that are no object get a warning that does not show them', () => {
  const warnings = captureWarnings()
  warnOfUnknownOptions('redis://:secret@host', KNOWN)
  expect(warnings).toEqual([
    'The options of charge() are ignored. They go in an object, as in { name: value }.',
  ])
})

describe('the config', () => {
  const gateway = (options: object) => withKnownOptions(options, KNOWN, () => ({}))
  class PaymentsProvider extends ServiceProvider {
    register() {
      declareConfig(
        this.app,
        'payments',
        knownOptions<any>('config.payments', { default: true, gateways: true }),
      )
      const fallback = { name: 'none', factory: () => ({}) }
      const options = { section: 'payments', collection: 'gateways', fallback, wrap: (driver) => driver }
      this.app.instance('gateways', new DriverManager(this.app, options))
    }
  }
  const boot = (config: object) => createApp({ providers: [PaymentsProvider], config })

  test.each([
    [{ payments: { defualt: 'a' } }, /'defualt'.*config\.payments.*'default'/],
    [{ payments: { gateways: { unused: gateway({ curency: 1 }) } } }, /'curency'/],
    [{ payment: { default: 'a' } }, /section 'payment'.*'payments'/],
    [{ billing: { gateways: { a: gateway({}) } } }, /section 'billing'.*'payments'/],
  ])('%j gets a warning at the start', async (config, message) => {
    const warnings = captureWarnings()
    await boot(config)
    expect(warnings).toEqual([expect.stringMatching(message)])
  })

  test("may have sections of the application's own", async () => {
    const warnings = captureWarnings()
    await boot({ payment: { terms: 30 }, shop: { default: 'a' }, name: 'Shop' })
    Config.set('shop.anything', 1)
    expect(warnings).toEqual([])
  })

  test.each([
    ['payments.defualt', /'defualt'/],
    ['paymnets.default', /section 'paymnets'/],
  ])('warns when %s is set', async (path, message) => {
    await boot({})
    const warnings = captureWarnings()
    Config.set(path, 'a')
    expect(warnings).toEqual([expect.stringMatching(message)])
  })

  test('takes an empty default for none', async () => {
    const app = await boot({ payments: { default: '', gateways: { a: gateway({}) } } })
    expect(app.make<any>('gateways').resolveName()).toBe('a')
  })

  test('keeps a driver that has warned when the log is replaced', async () => {
    captureWarnings()
    const app = await boot({ payments: { gateways: { a: (context) => gateway({ x: 1 })(context) } } })
    const first = app.make<any>('gateways').get()
    captureWarnings()
    expect(app.make<any>('gateways').get()).toBe(first)
  })
})

describe('text from the environment', () => {
  test('is read as a number', () => {
    expect(['587', ' 1e3 ', '', 7, '10 MB', '0x10'].map(readNumber)).toEqual([
      587,
      1000,
      undefined,
      7,
      '10 MB',
      '0x10',
    ])
  })

  test('is read as a boolean', () => {
    const read = (text: unknown) => readBoolean(text, 'fsync')
    expect(['true', ' YES ', '1', true, 'false', '0', 'off', ''].map(read)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
      undefined,
    ])
    expect(() => read('maybe')).toThrow("fsync is 'maybe'. Give true or false.")
  })

  test("is read in a task's options", () => {
    expect(mergeTaskOptions({ tries: 5, queue: 'a' }, { tries: '3', queue: '', priority: '' })).toEqual({
      tries: 3,
      queue: 'a',
    })
    expect(() => mergeTaskOptions({ priority: 'high' })).toThrow(/priority/)
  })
})
