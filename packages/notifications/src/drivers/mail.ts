import { ConfigError, type DriverFactory } from '@facade/core'
import {
  knownOptions,
  log,
  messageOf,
  optionalService,
  unlessBlank,
  withKnownOptions,
} from '@facade/core/support'
import type { Addresses, Mailable, Mailer, MailManager, RawMailFields, SendResult } from '@facade/mail'
import type { NotificationChannel } from '../contract.ts'
import { kindOf, NotificationError } from '../errors.ts'

export interface MailChannelOptions {
  /** A mailer of `config.mail.mailers`. Default: the default one. */
  mailer?: string | undefined
}

const OPTIONS = knownOptions<MailChannelOptions>('mailChannel()', { mailer: true })

interface MailMessage {
  readonly to: Addresses
  readonly mailable: Mailable
  readonly locale: string | undefined
  readonly isSendNow: true | undefined
}

let loading: Promise<typeof import('@facade/mail')> | undefined

function loadMail(): Promise<typeof import('@facade/mail')> {
  return (loading ??= import('@facade/mail').catch(explainMissingMail))
}

/** Not `missingPeer`, whose install command would send people to a registry that does not have our packages. */
function explainMissingMail(cause: unknown): never {
  throw new ConfigError(
    'E_PEER_MISSING',
    `The mail channel needs @facade/mail, which could not be loaded (${messageOf(cause)}). ` +
      'Install it as you installed @facade/notifications, and add MailServiceProvider to the providers.',
    { cause },
  )
}

/** Sends `toMail()` through `@facade/mail`. It exists as `'mail'` without any config. */
export function mailChannel(options: MailChannelOptions = {}): DriverFactory<NotificationChannel> {
  return withKnownOptions(options, OPTIONS, () => createMailChannel(unlessBlank(options.mailer)))
}

export function createMailChannel(mailer?: string): NotificationChannel {
  function mailerFor(manager: Pick<MailManager, 'mailer'>, { to, locale }: MailMessage): Mailer {
    const addressed = manager.mailer(mailer).to(to)
    return locale === undefined ? addressed : addressed.locale(locale)
  }

  const channel: NotificationChannel<MailMessage> = {
    fallbackMethod: 'toMail',
    async prepare({ notifiable, content, route, locale, isSendNow }) {
      const to = (route ?? addressOf(notifiable)) as Addresses
      if (typeof content !== 'object') {
        throw new NotificationError(
          'E_NOTIFICATION_INVALID',
          `toMail() returned ${kindOf(content)}. Return a mailable, or an object such as { subject, text }.`,
        )
      }
      const { RawMail } = await loadMail()
      const isMailable = typeof (content as Partial<Mailable>).envelope === 'function'
      return {
        to,
        locale,
        isSendNow,
        mailable: isMailable ? (content as Mailable) : new RawMail(content as RawMailFields),
      }
    },
    async deliver(message) {
      const addressed = mailerFor((await loadMail()).Mail, message)
      const send = message.isSendNow ? 'sendNow' : 'send'
      // A spy on Mail answers with nothing.
      const result: Partial<SendResult> | undefined = await addressed[send](message.mailable)
      const { messageId, rejected = [] } = result ?? {}
      // Not a failure: sending it again would reach the accepted addresses twice.
      if (rejected.length > 0)
        log('warn', 'A notification was refused for some addresses.', { messageId, rejected })
    },
    // Mail's own job renders now, keeps attachments and the Message-ID, and knows which replies are worth a retry.
    async queue(message, { delay, ...options }) {
      const addressed = mailerFor((await loadMail()).Mail, message)
      await (delay === undefined
        ? addressed.queue(message.mailable, options)
        : addressed.later(delay, message.mailable, options))
    },
    async check(message) {
      const { Mail } = await loadMail()
      const render = (manager: MailManager) => mailerFor(manager, message).render(message.mailable)
      const manager = optionalService(Mail)
      // A fake of Mail renders with no provider. The array hides the promise from fakeFor(), which would otherwise
      // keep the fake in place until it settles, and catch other mail meanwhile.
      await (manager ? render(manager) : Mail.fakeFor((fake) => [render(fake)])[0])
    },
  }
  return channel
}

function addressOf(notifiable: object): Addresses {
  const { email, name } = notifiable as { email?: unknown; name?: unknown }
  // Any object is a notifiable, so its `name` may be something else, such as `{ first, last }`.
  if (typeof email === 'string' && email !== '') return typeof name === 'string' ? { email, name } : email
  throw new NotificationError(
    'E_NOTIFICATION_ROUTE',
    "It has no `email`. Give it one, or a routeNotificationFor('mail') that returns an address, or null for no mail.",
  )
}
