import { expectResult, withCallers, type Contender, type Work } from '../work.ts'

const PARAGRAPHS = Array<string>(10).fill(
  'Your order has left the shop, and will be with you in a day or two.',
)
const FROM = 'shop@example.com'

const mailTo = (index: number) => ({
  to: `customer${index}@example.com`,
  subject: `Order ${index} is on its way`,
  text: PARAGRAPHS.join('\n\n'),
  html: PARAGRAPHS.map((text) => `<p>${text}</p>`).join('\n'),
})

function sending(send: (mail: ReturnType<typeof mailTo>) => Promise<{ accepted: unknown[] }>) {
  return {
    run: (operations: number) =>
      withCallers(64, operations, async (index) => {
        const mail = mailTo(index)
        expectResult((await send(mail)).accepted[0], mail.to)
      }),
  }
}

// Both have their default pool: 5 connections, each renewed after 100 mails.
const facade: Contender = async ({ smtpPort }) => {
  const { createApp } = await import('@facade/core')
  const { Mail, MailServiceProvider } = await import('@facade/mail')
  const { smtpTransport } = await import('@facade/mail/smtp')
  const mailers = { smtp: smtpTransport({ host: '127.0.0.1', port: smtpPort }) }
  await createApp({ providers: [MailServiceProvider], config: { mail: { from: FROM, mailers } } })
  return sending((mail) => Mail.raw(mail))
}

const nodemailer: Contender = async ({ smtpPort }) => {
  const transporter = (await import('nodemailer')).createTransport({
    host: '127.0.0.1',
    port: smtpPort,
    pool: true,
  })
  return sending((mail) => transporter.sendMail({ from: FROM, ...mail }))
}

export const works: Work[] = [
  {
    title: '1,000 mails over SMTP',
    unit: 'per second',
    operations: 1000,
    contenders: { Facade: facade, 'pooled nodemailer': nodemailer },
    targets: [{ against: ['pooled nodemailer'], atLeast: 0.9 }],
  },
]
