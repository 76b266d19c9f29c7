// Checked by the compiler, and never run.
import { createReadStream } from 'node:fs'
import { SESv2Client } from '@aws-sdk/client-sesv2'
import { Config, createApp } from '@facade/core'
import { failoverTransport, html, Mail, Mailable, markdown, nodemailerTransport, RawMail } from '@facade/mail'
import { fileTransport, type MailConfig, type RenderedMessage, type SendResult } from '@facade/mail'
import { mailgunTransport } from '@facade/mail/mailgun'
import { postmarkTransport } from '@facade/mail/postmark'
import { mailPreview, openInbox, previewTransport } from '@facade/mail/preview'
import { resendTransport } from '@facade/mail/resend'
import { sendgridTransport } from '@facade/mail/sendgrid'
import { sesTransport } from '@facade/mail/ses'
import { smtpTransport } from '@facade/mail/smtp'
import { createTransport } from 'nodemailer'
import { expectTypeOf } from 'vitest'

class OrderShipped extends Mailable {
  readonly order = { id: 7 }
  envelope() {
    return { subject: 'Shipped' }
  }
  async content() {
    return { html: html`<p>${this.order.id}</p>` }
  }
  override attachments() {
    return [
      { filename: 'a', content: createReadStream('a') },
      { filename: 'b', content: new Blob([]).stream() },
    ]
  }
}

class Invitation extends Mailable {
  envelope() {
    return { priority: 'high', bcc: [process.env.AUDIT], headers: { 'X-Tag': ['a', 'b'] } }
  }
  content() {
    return { text: 'a', icalEvent: { method: 'REQUEST', content: 'BEGIN:VCALENDAR' } }
  }
  override attachments() {
    return [{ filename: 'a.pdf', content: 'YQ==', encoding: 'base64' }]
  }
}
void Mail.bcc(process.env.AUDIT).send(new Invitation())
smtpTransport({ secure: process.env.A, maxConnections: process.env.B })

const user = { id: 1, email: 'ada@example.com', name: null }
const inbox: RenderedMessage[] = []

expectTypeOf(Mail.to([user, 'a@example.com']).send(new OrderShipped())).resolves.toEqualTypeOf<SendResult>()
expectTypeOf(Mail.sent(OrderShipped)[0]!.order).toEqualTypeOf<{ id: number }>()
Mail.assertSent(OrderShipped, (mail) => mail.order.id === 7 && mail.hasTo(user))
Mail.assertQueued(RawMail, 2)
void createApp({
  config: {
    mail: {
      mailers: {
        smtp: smtpTransport({
          url: process.env.SMTP_URL,
          auth: { user: process.env.A, pass: process.env.B },
        }),
        own: failoverTransport([nodemailerTransport(createTransport({ jsonTransport: true }))]),
        inbox: () => ({ send: async (message) => void inbox.push(message) }),
      },
    },
  },
})

// Every setting may come from the environment. `Unset` has each option, so a new one that cannot fails here.
const env = process.env.A
type Unset<Options, Others extends string = never> = {
  [Name in Exclude<keyof NonNullable<Options>, Others>]: typeof env
}
type OptionsOf<Factory extends (options: never) => unknown> = NonNullable<Parameters<Factory>[0]>
type Smtp = OptionsOf<typeof smtpTransport>
declare function unset<Options, Others extends string = never>(): Unset<Options, Others>

smtpTransport({
  ...unset<Smtp, 'auth' | 'tls' | 'dkim'>(),
  auth: unset<Smtp['auth']>(),
  tls: unset<Smtp['tls']>(),
  dkim: unset<Smtp['dkim']>(),
})
resendTransport(unset<OptionsOf<typeof resendTransport>>())
postmarkTransport(unset<OptionsOf<typeof postmarkTransport>>())
sendgridTransport(unset<OptionsOf<typeof sendgridTransport>>())
mailgunTransport(unset<OptionsOf<typeof mailgunTransport>>())
fileTransport(unset<OptionsOf<typeof fileTransport>>())
previewTransport(unset<OptionsOf<typeof previewTransport>, 'deliverWith'>())
mailPreview(unset<OptionsOf<typeof mailPreview>>())
nodemailerTransport(createTransport({ jsonTransport: true }), { timeout: env })
sesTransport({ client: new SESv2Client() })
const ses = sesTransport({
  ...unset<OptionsOf<typeof sesTransport>, 'client' | 'credentials'>(),
  credentials: { accessKeyId: env, secretAccessKey: env, sessionToken: env },
})
const from = { address: env, name: env }
const mail: MailConfig[] = [
  { ...unset<MailConfig, 'mailers' | 'layout' | 'queue'>(), queue: unset<MailConfig['queue']>() },
  { from, replyTo: [env, { email: env }], alwaysTo: [env, from] },
]
expectTypeOf(Mail.build(ses, { from, replyTo: mail[0]?.replyTo })).toExtend<AsyncDisposable>()
expectTypeOf((await openInbox(env).waitFor({ to: user })).links).toEqualTypeOf<readonly string[]>()

// An address from the config goes wherever an address does.
const sender = Config.get('mail.from')!
const copies = { cc: Config.get('mail.alwaysTo'), replyTo: Config.get('mail.replyTo') }
void Mail.to(sender).raw({ from: sender, returnPath: sender, ...copies })
Mail.assertSent(OrderShipped, (sent) => sent.hasFrom(sender))

// @ts-expect-error the mailable has no such field
Mail.assertSent(OrderShipped, (mail) => mail.invoice)
// @ts-expect-error no address
Mail.to({ name: 'Ada' })
// @ts-expect-error only copies are optional
Mail.to(process.env.A)
// @ts-expect-error no duration
void Mail.later('soon', new OrderShipped())
// @ts-expect-error Markdown is not HTML
void Mail.raw({ html: markdown.raw('# Hello') })
// @ts-expect-error a file needs fileAttachment()
void Mail.raw({ attachments: [{ filename: 'a', path: '/etc/passwd' }] })
