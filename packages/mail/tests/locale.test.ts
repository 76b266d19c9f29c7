import { Mail, Mailable, type MailContext } from '@facade/mail'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { waitFor } from 'test-servers'
import { expect, test } from 'vitest'
import { ADA, BOB, boot, bootInbox, captureLog } from './helpers.ts'

class Greeting extends Mailable {
  envelope({ locale }: MailContext) {
    return { subject: `subject ${locale}` }
  }
  async content({ locale }: MailContext) {
    return { markdown: `content ${locale}` }
  }
  override attachments({ locale }: MailContext) {
    return [{ filename: `terms-${locale}.txt`, content: 'Terms' }]
  }
}

const prefers = (locale: unknown, email = ADA) => ({ email, preferredLocale: () => locale })

test('the locale reaches each method of a mailable and the layout, and only in that send', async () => {
  const inbox = await bootInbox({ layout: ({ locale }: any) => `layout ${locale}` })
  const [mailer, mail] = [Mail.to(ADA), new Greeting()]
  await mailer.locale('de').send(mail)
  await mailer.send(mail)
  expect(
    inbox.map(({ subject, text, html, attachments }) => [
      subject,
      text.trim(),
      html,
      attachments[0].filename,
    ]),
  ).toEqual([
    ['subject de', 'content de', 'layout de', 'terms-de.txt'],
    ['subject undefined', 'content undefined', 'layout undefined', 'terms-undefined.txt'],
  ])
})

test.each<[string, () => any, string | undefined]>([
  ['a preference', () => Mail.to(prefers('fr')), 'fr'],
  ['an async preference', () => Mail.to(prefers(Promise.resolve('fr'))), 'fr'],
  ['an Intl.Locale', () => Mail.to(prefers(new Intl.Locale('fr-CA'))), 'fr-CA'],
  ['a field', () => Mail.to({ email: ADA, preferredLocale: 'fr' } as any), 'fr'],
  ['no preference', () => Mail.to(prefers(null)), undefined],
  ['recipients who agree', () => Mail.to([prefers('fr'), prefers('fr', BOB)]), 'fr'],
  ['recipients who do not', () => Mail.to(prefers('fr')).to(prefers('de', BOB)), undefined],
  ['a copy', () => Mail.to(prefers('fr')).cc(prefers('de', BOB)), 'fr'],
  ['locale() and a preference', () => Mail.locale('de').to(prefers('fr')), 'de'],
  ['an empty locale()', () => Mail.locale('').to(prefers('fr')), 'fr'],
])('the locale, given %s', async (_, mailer, locale) => {
  Mail.fake()
  expect((await mailer().render(new Greeting())).subject).toBe(`subject ${locale}`)
  await mailer().send(new Greeting())
  expect(Mail.sent()[0]!.usesLocale(locale ?? 'fr')).toBe(locale !== undefined)
})

test('a locale of the wrong type is refused, and such a preference is a warning', async () => {
  const entries = captureLog()
  const inbox = await bootInbox()
  expect(() => Mail.locale(7 as never)).toThrow('A locale is a string')
  await Mail.to(prefers({ code: 'fr' })).send(new Greeting())
  expect(inbox[0].subject).toBe('subject undefined')
  expect(JSON.stringify(entries)).toContain('preferredLocale is ignored')
})

test('a worker sends queued mail in its locale', async () => {
  const subjects: string[] = []
  const transport = () => ({ send: async ({ subject }: any) => void subjects.push(subject) })
  await boot(transport, {}, [QueueServiceProvider], { queue: { connections: { main: memoryConnection() } } })
  await Mail.to(ADA).locale('de').queue(new Greeting())
  await Mail.to(prefers('fr')).later(0, new Greeting())
  await Queue.work()
  await waitFor(() => subjects.length === 2)
  expect(subjects.sort()).toEqual(['subject de', 'subject fr'])
})

test('assertOutgoingCount adds sent and queued mail, and lists both', async () => {
  Mail.fake()
  await Mail.to(ADA).send(new Greeting())
  await Mail.to(BOB).queue(new Greeting())
  Mail.assertOutgoingCount(2)
  expect(() => Mail.assertOutgoingCount(1)).toThrow(/ada@example.com \(sent\)[^]*bob@example.com \(queued\)/)
  expect(() => Mail.assertOutgoingCount(undefined as never)).toThrow('not a count')
})
