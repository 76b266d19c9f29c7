import type { DriverFactory } from '@facade/core'
import { Log } from '@facade/log'
import type { MailTransport } from '@facade/mail'
import { DB } from './database.ts'

/** A driver of our own. It keeps each mail for the page to show, after handing it to a real transport, if any. */
export function outboxTransport(deliverWith?: DriverFactory<MailTransport>): DriverFactory<MailTransport> {
  return (driverContext) => {
    const transport = deliverWith?.(driverContext)
    return {
      async send(message, context) {
        const result = await transport?.send(message, context)
        // The mail has gone. Throwing now would have it sent again.
        await DB.table('mails')
          .insert({ recipient: message.recipients.join(', '), subject: message.subject, html: message.html })
          .catch((error: unknown) => Log.error('Could not keep a copy of a mail', { error }))
        return result
      },
      ping: async () => transport?.ping?.(),
      close: async () => transport?.close?.(),
    }
  }
}
