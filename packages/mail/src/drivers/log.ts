import type { DriverFactory } from '@facade/core'
import { log } from '@facade/core/support'
import { formatMailbox } from '../compose/addresses.ts'
import type { MailTransport, RenderedMessage } from '../contract.ts'
import { deliversNothing } from '../sending/settings.ts'

/** Writes each mail to the log, and delivers nothing. It is the default. */
export function logTransport(): DriverFactory<MailTransport> {
  return deliversNothing(({ name }) => {
    let hasWarned = false
    return {
      async send(message) {
        if (!hasWarned && process.env.NODE_ENV === 'production') {
          hasWarned = true
          log(
            'warn',
            `No mail is being delivered: the mailer '${name}' only writes it to the log. Set config.mail.default to a real one.`,
          )
        }
        log('info', describe(message), { messageId: message.messageId })
      },
    }
  })
}

function describe({ from, to, cc, bcc, subject, attachments, text }: RenderedMessage): string {
  const fields = {
    From: formatMailbox(from),
    To: to.map(formatMailbox).join(', '),
    Cc: cc.map(formatMailbox).join(', '),
    Bcc: bcc.map(formatMailbox).join(', '),
    Attachments: attachments
      .map(({ filename, content }) => `${filename} (${content.length} bytes)`)
      .join(', '),
  }
  const lines = Object.entries(fields).flatMap(([name, value]) => (value === '' ? [] : `${name}: ${value}`))
  // A customer's text must not be able to send control sequences to the terminal.
  return [`Mail: ${subject}`, ...lines, '', text.replaceAll(/[^\P{Cc}\n\t]/gu, '')].join('\n')
}
