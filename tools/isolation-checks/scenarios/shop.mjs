import { Config, createApp } from '@facade/core'
import { Mail, MailServiceProvider } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { Job, memoryConnection, QueueServiceProvider } from '@facade/queue'

export const servers = JSON.parse(process.env.FACADE_SERVERS)

/** What every way leads to. It catches errors, as many routes do, and shows whose clock and config it saw. */
export async function mail(subject) {
  try {
    const text = `${new Date().getUTCFullYear()} ${Config.get('shop.owner', '')}`
    await Mail.raw({ to: 'ops@example.com', subject, text })
  } catch {
    // The test must notice without this error.
  }
}

/** The jobs that have run, each with what waits for it. */
export const jobEndings = new Map()

export class SendMail extends Job {
  async handle() {
    await mail(this.data)
    jobEndings.get(this.data)()
  }
}

export const boot = () =>
  createApp({
    providers: [MailServiceProvider, QueueServiceProvider],
    config: {
      shop: { owner: 'nobody' },
      mail: { from: 'shop@example.com', mailers: { smtp: smtpTransport({ url: servers.smtp }) } },
      queue: { jobs: [SendMail], connections: { memory: memoryConnection() } },
    },
  })
