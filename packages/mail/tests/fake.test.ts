import { AssertionError } from 'node:assert'
import { html, Mail, RawMail } from '@facade/mail'
import { describe, expect, test } from 'vitest'
import { ADA, BOB, boot, bootInbox, EVE, OrderShipped, send } from './helpers.ts'

class Unused extends OrderShipped {}

function failureOf(assertion) {
  try {
    assertion()
  } catch (error) {
    expect(error).toBeInstanceOf(AssertionError)
    expect(error.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('fake.test.ts')
    return error.message
  }
  throw new Error('The assertion passed.')
}

describe.each([
  ['Sent', 'Queued', (mailer, mail) => mailer.send(mail)],
  ['Queued', 'Sent', (mailer, mail) => mailer.queue(mail)],
])('assert%s and its kind', (Verb, Other, dispatch) => {
  const verb = Verb.toLowerCase()
  async function arrange() {
    Mail.fake()
    await dispatch(Mail.to({ email: ADA, name: 'Ada' }).cc(EVE), new OrderShipped({ id: 1, name: 'Ada' }))
    await dispatch(Mail.to(BOB), new OrderShipped({ id: 2, name: 'Bob' }))
  }

  test('pass for what happened, with no application', async () => {
    await arrange()
    for (const expected of [
      undefined,
      2,
      ADA,
      'ADA@example.com',
      [ADA, BOB],
      { email: ADA, name: 'Ada' },
      (mail) => mail.order.id === 2,
    ])
      Mail[`assert${Verb}`](OrderShipped, expected)
    Mail[`assertNot${Verb}`](Unused)
    Mail[`assertNot${Verb}`](OrderShipped, EVE)
    Mail[`assertNot${Other}`](OrderShipped)
    Mail[`assertNothing${Other}`]()
    Mail[`assert${Verb}Count`](2)
    expect(Mail[verb]().map((mail) => mail.order.id)).toEqual([1, 2])
    expect(Mail[verb](OrderShipped, BOB).map((mail) => mail.order.id)).toEqual([2])
  })

  test('fail for what did not, and list what did', async () => {
    await arrange()
    const assertions = [
      () => Mail[`assert${Verb}`](Unused),
      ...[0, 1, 3, EVE, [ADA, EVE], { email: ADA, name: 'Bob' }, (mail) => mail.order.id === 3].map(
        (expected) => () => Mail[`assert${Verb}`](OrderShipped, expected),
      ),
      ...[undefined, BOB, { email: BOB, name: 'Bob' }, [EVE, BOB], (mail) => mail.hasCc(EVE)].map(
        (filter) => () => Mail[`assertNot${Verb}`](OrderShipped, filter),
      ),
      () => Mail[`assertNothing${Verb}`](),
      () => Mail[`assert${Verb}Count`](1),
      () => Mail.assertNothingOutgoing(),
    ]
    for (const assertion of assertions)
      expect(failureOf(assertion)).toContain(
        `OrderShipped 'Order 1 is on its way' to Ada <${ADA}>; cc ${EVE}`,
      )
  })

  test('are suggested when the other was asked', async () => {
    await arrange()
    expect(failureOf(() => Mail[`assert${Other}`](OrderShipped))).toContain(
      `was ${verb}: did you mean assert${Verb}?`,
    )
  })

  test.each([
    ['an async predicate', () => Mail[`assert${Verb}`](OrderShipped, async () => false)],
    ['an empty list of addresses', () => Mail[`assert${Verb}`](OrderShipped, [])],
    ['an undefined class', () => Mail[`assert${Verb}`](undefined)],
    ['an instance in place of the class', () => Mail[`assertNot${Verb}`](new OrderShipped())],
    ['a predicate in place of the class', () => Mail[`assertNot${Other}`](() => true)],
    ['a missing count', () => Mail[`assert${Verb}Count`]()],
  ])('refuse %s, with which they could never fail', async (_, assertion) => {
    await arrange()
    expect(assertion).toThrow(expect.objectContaining({ code: 'E_ARGUMENT_INVALID' }))
  })
})

test('the details are those of one send, although the mailable is the same', async () => {
  Mail.fake()
  const mail = new OrderShipped()
  const { order } = mail
  await Mail.to(ADA).bcc(EVE).send(mail)
  mail.order = { id: 8, name: 'Bob' }
  await Mail.to(BOB).send(mail)
  const [first, second] = Mail.sent(OrderShipped)
  expect(first).toBeInstanceOf(OrderShipped)
  expect(first.order).toBe(order)
  expect([first.hasTo(ADA), first.hasTo(BOB), first.hasBcc(EVE), first.hasCc(EVE)]).toEqual([
    true,
    false,
    true,
    false,
  ])
  expect([second.hasTo(ADA), second.hasBcc(EVE), second.hasSubject('Order 8 is on its way')]).toEqual([
    false,
    false,
    true,
  ])
  expect('hasTo' in mail).toBe(false)
})

test('a predicate can use private fields through getters and methods, also of a frozen mailable', async () => {
  class WithPrivateField extends OrderShipped {
    #code = 42
    get code() {
      return this.#code
    }
    isCode(code) {
      return this.#code === code
    }
  }
  Mail.fake()
  await Mail.to(ADA).send(Object.freeze(new WithPrivateField()))
  Mail.assertSent(
    OrderShipped,
    (mail) => mail.code === 42 && mail.isCode(42) && mail.constructor === WithPrivateField,
  )
})

test('raw mail is recorded with its mailer, addresses, attachments and subject', async () => {
  Mail.fake()
  const fields = {
    to: ADA,
    from: EVE,
    replyTo: BOB,
    text: 'a',
    attachments: [{ filename: 'a.pdf', content: 'a' }],
  }
  const result = await Mail.mailer('bulk').raw(fields)
  expect(result).toMatchObject({ accepted: [ADA], rejected: [] })
  const [mail] = Mail.sent(RawMail)
  const answers = (mailer, from, replyTo, file, subject) => [
    mail.usesMailer(mailer),
    mail.hasFrom(from),
    mail.hasReplyTo(replyTo),
    mail.hasAttachment(file),
    mail.hasSubject(subject),
  ]
  expect(answers('bulk', EVE, BOB, 'a.pdf', '')).toEqual(Array(5).fill(true))
  expect(answers('log', BOB, EVE, 'b.pdf', 'a')).toEqual(Array(5).fill(false))
})

test('queued mail is recorded with its delay and options', async () => {
  Mail.fake()
  await Mail.to(ADA).later('5m', new OrderShipped(), { queue: 'mail' })
  expect(Mail.queued()[0].queuedWith).toMatchObject({ delay: '5m', queue: 'mail' })
})

test('a broken template fails the send, and is not recorded', async () => {
  Mail.fake()
  await expect(Mail.to(ADA).send(new OrderShipped(null))).rejects.toThrow(TypeError)
  await expect(Mail.to(ADA).queue(new OrderShipped({ name: {} }))).rejects.toThrow(/cannot show an object/)
  Mail.assertNothingOutgoing()
})

test('it builds no transport', async () => {
  await boot(() => expect.unreachable())
  Mail.fake()
  await send()
  Mail.assertSentCount(1)
})

test('it records who was meant, in spite of alwaysTo', async () => {
  await bootInbox({ alwaysTo: EVE })
  Mail.fake()
  await send()
  Mail.assertSent(RawMail, ADA)
})

test('a mailer that was taken earlier does not bypass it', async () => {
  const inbox = await bootInbox()
  const mailer = Mail.mailer('main').to(ADA)
  Mail.fake()
  await mailer.send(new OrderShipped())
  Mail.assertSentCount(1)
  Mail.restore()
  await mailer.send(new OrderShipped())
  expect(inbox).toHaveLength(1)
})

test('a mailer that was taken from it sends for real once it is restored', async () => {
  const inbox = await bootInbox()
  Mail.fake()
  const mailer = Mail.to(ADA)
  Mail.restore()
  await mailer.send(new OrderShipped())
  expect(inbox).toHaveLength(1)
})

test.concurrent.each([1, 2, 3])('concurrent tests each have their own: %i', async (count) => {
  Mail.fake()
  for (let sent = 0; sent < count; sent++) await send().then(() => new Promise(setImmediate))
  Mail.assertSentCount(count)
})

describe('a rendered mail', () => {
  const render = () => (Mail.fake(), Mail.render(new OrderShipped({ id: 7, name: "<b>O'Neil</b>" })))

  test('needs no recipient, and sends nothing', async () => {
    await render()
    Mail.assertNothingOutgoing()
  })

  test('finds text whether it is escaped or not', async () => {
    const mail = await render()
    mail.assertSeeInHtml("Hello <b>O'Neil</b>")
    mail.assertSeeInHtml('<p>Hello')
    mail.assertDontSeeInHtml(html`<b>`)
    mail.assertDontSeeInHtml('Bob')
    mail.assertSeeInText("<b>O'Neil</b>")
    mail.assertDontSeeInText('<p>')
  })

  test('finds text that another library has escaped', async () => {
    Mail.fake()
    const mail = await Mail.render(new RawMail({ html: 'O&#x27;Neil' }))
    mail.assertSeeInHtml("O'Neil")
  })

  test('fails each assertion with what it does hold', async () => {
    const mail = await render()
    expect(failureOf(() => mail.assertSeeInHtml('Bob'))).toContain('<p>Hello')
    expect(failureOf(() => mail.assertDontSeeInHtml("O'Neil"))).toContain('not to contain')
    expect(failureOf(() => mail.assertSeeInText('Bob'))).toContain('Hello <b>')
    expect(failureOf(() => mail.assertDontSeeInText('Hello'))).toContain('not to contain')
  })

  test('refuses to look for undefined', async () => {
    const mail = await render()
    expect(() => mail.assertDontSeeInText(undefined)).toThrow(/Give the text/)
  })

  test('says so if it has no HTML to look in', async () => {
    Mail.fake()
    const plain = await Mail.render(new RawMail({ text: 'a' }))
    expect(failureOf(() => plain.assertSeeInHtml('a'))).toContain('has no HTML')
  })
})
