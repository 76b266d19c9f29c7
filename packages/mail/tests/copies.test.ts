import { Readable } from 'node:stream'
import { Mail, Mailable, MailDeliveryError, RawMail } from '@facade/mail'
import { expect, test, vi } from 'vitest'
import { ADA, boot, failure, send } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/mail')

/** Each call is a new load of one module. */
const loadWelcome = () =>
  class Welcome extends Mailable {
    envelope = () => ({ subject: 'Welcome' })
    content = () => ({ html: second.html`<p>Hello</p>` })
  }

test('the fake takes a copy of a mailable for the class, and no other class of that name', async () => {
  Mail.fake()
  await Mail.to(ADA).send(new (loadWelcome())())
  Mail.assertSent(loadWelcome(), 1)
  expect(() => Mail.assertNotSent(loadWelcome())).toThrow('sent once')
  expect(() => Mail.assertSent(class Welcome extends RawMail {})).toThrow('it was not')
})

test('the fake finds the raw mail of a second copy of the package', async () => {
  second.Mail.fake()
  await send()
  expect(() => Mail.assertNotSent(RawMail)).toThrow('sent once')
})

test("the error of a second copy's transport is passed on as it is", async () => {
  const error = new second.MailDeliveryError('E_MAIL_REFUSED', 'No.', { retryable: false })
  await boot(() => ({ send: () => Promise.reject(error) }))
  expect(await failure(send())).toBe(error)
  expect(error).toBeInstanceOf(MailDeliveryError)
})

test('a stream that one copy has read is still an attachment to the other', async () => {
  const mail = new RawMail({
    text: 'Hi',
    attachments: [{ filename: 'a.txt', content: Readable.from(['a']) }],
  })
  const { attachments } = await Mail.fake().render(mail)
  expect((await second.Mail.fake().render(mail)).attachments).toEqual(attachments)
})
