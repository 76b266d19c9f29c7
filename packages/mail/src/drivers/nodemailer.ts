import type { DriverFactory, DurationSetting } from '@facade/core'
import {
  guardStrayCall,
  knownOptions,
  withKnownOptions,
  withRealTimers,
  withTimeout,
} from '@facade/core/support'
import type { MailTransport, RenderedMessage } from '../contract.ts'
import { configError, MailDeliveryError } from '../errors.ts'
import { lazy } from '../support/lazy.ts'
import { refusalsOf, toDeliveryError, type Reply } from './replies.ts'
import { toTimeout } from './timeout.ts'

/** What nodemailer's `createTransport()` returns. */
export interface NodemailerTransporter {
  sendMail(mail: never): Promise<unknown>
  verify?(): unknown
}

export interface NodemailerTransportOptions {
  /** How long one send may take. 5 minutes unless set. */
  timeout?: DurationSetting
}

const OPTIONS = knownOptions<NodemailerTransportOptions>('nodemailerTransport()', { timeout: true })

const mime = lazy(() => import('./mime.ts'))
const TRANSPORT_NAME = 'The nodemailer transport'

/**
 * Sends through a nodemailer transporter of your own: for SES, OAuth2, DKIM or a provider's plugin.
 * It is yours to close.
 *
 * @example
 * nodemailerTransport(createTransport({ sendmail: true }))
 */
export function nodemailerTransport(
  transporter: NodemailerTransporter,
  options: NodemailerTransportOptions = {},
): DriverFactory<MailTransport> {
  return withKnownOptions(options, OPTIONS, () => {
    if (typeof transporter?.sendMail !== 'function')
      throw configError("nodemailerTransport() takes what nodemailer's createTransport() returns.")
    const limit = toTimeout(options.timeout, '5m', 'timeout')
    const timedOut = () =>
      new MailDeliveryError(
        'E_MAIL_UNCONFIRMED',
        `${TRANSPORT_NAME} gave no answer in ${limit} ms. The mail may still go out.`,
        {
          retryable: true,
        },
      )
    return {
      async send(message, { signal }) {
        guardStrayCall('a nodemailer transport', 'Mail.fake()')
        const mail = {
          ...(await mime()).toNodemailer(message),
          bcc: writesBcc(transporter) ? [] : bccRecipients(message),
          signal,
        }
        const sending = withRealTimers(async () => transporter.sendMail(mail as never)).catch(
          (cause: unknown) => {
            throw toDeliveryError(cause, TRANSPORT_NAME, message)
          },
        )
        return { refusals: refusalsOf(Object(await withTimeout(sending, limit, timedOut, 'real')) as Reply) }
      },
      async ping() {
        guardStrayCall('a nodemailer transport', 'Mail.fake()')
        try {
          await withRealTimers(async () => transporter.verify?.())
        } catch (cause) {
          throw toDeliveryError(cause, TRANSPORT_NAME)
        }
      },
    }
  })
}

/** Plugins for a provider's HTTP API read `bcc` and ignore the envelope. */
function bccRecipients({ bcc, recipients }: RenderedMessage): { address: string; name: string }[] {
  return bcc
    .filter(({ address }) => recipients.includes(address))
    .map(({ address }) => ({ address, name: '' }))
}

/** These two of nodemailer's own would put a Bcc header into the message. Both follow the envelope. */
function writesBcc(transporter: object): boolean {
  const { name } = Object(Reflect.get(transporter, 'transporter')) as { name?: unknown }
  return name === 'Sendmail' || name === 'StreamTransport'
}
