import type { DriverFactory, DurationSetting } from '@facade/core'
import {
  guardStrayCall,
  knownOptions,
  withKnownOptions,
  withRealTimers,
  withTimeout,
} from '@facade/core/support'
import type { MailTransport, RenderedMessage, TransportResult } from '../contract.ts'
import { configError, MailDeliveryError } from '../errors.ts'
import { lazy } from '../support/lazy.ts'
import { toDeliveryError, toTransportResult, type Reply } from './replies.ts'
import { planUtf8 } from './smtputf8.ts'
import { toTimeout } from './timeout.ts'
import { sendInTransactions } from './transactions.ts'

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

// Nodemailer's own transports, by their names. Any other is a plugin.
const SES = 'SESTransport'
const OVER_SMTP = new Set<unknown>(['SMTP', 'SMTP (pool)'])
/** These would put a Bcc header into the message. Both follow the envelope. */
const WRITES_BCC = new Set<unknown>(['Sendmail', 'StreamTransport'])

/**
 * Sends through a nodemailer transporter of your own: for OAuth2, a proxy or a provider's plugin.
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
    const { name } = Object(Reflect.get(transporter, 'transporter')) as { name?: unknown }

    async function transact(
      message: RenderedMessage,
      signal: AbortSignal | undefined,
    ): Promise<TransportResult> {
      // The transporter does not tell what its server offers, so the server is left to refuse. SES has no SMTPUTF8.
      const asciiHeaders = OVER_SMTP.has(name)
        ? !planUtf8(message, true, TRANSPORT_NAME).isDeclared
        : name === SES
      const mail = {
        ...(await mime()).toNodemailer(message, { asciiHeaders }),
        bcc: WRITES_BCC.has(name) ? [] : bccRecipients(message),
        signal,
      }
      const sending = withRealTimers(async () => transporter.sendMail(mail as never)).catch(
        (cause: unknown) => {
          throw toDeliveryError(cause, TRANSPORT_NAME, message)
        },
      )
      const info = Object(await withTimeout(sending, limit, timedOut, 'real')) as SentInfo
      const result = toTransportResult(info)
      return { ...result, serverMessageId: providerIdOf(info, name, message) ?? result.serverMessageId }
    }

    return {
      async send(message, { signal }) {
        guardStrayCall('a nodemailer transport', 'Mail.fake()')
        // A plugin may ignore the envelope, and would then send every part to everyone.
        if (name !== SES && !OVER_SMTP.has(name)) return transact(message, signal)
        return sendInTransactions(message, (part) => transact(part, signal), { mayHaveArrived })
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

interface SentInfo extends Reply {
  readonly messageId?: unknown
}

/** SES gives its id as the response, in the form that its bounce reports have. Plugins put theirs in place of ours. */
function providerIdOf(info: SentInfo, name: unknown, { messageId }: RenderedMessage): string | undefined {
  const id = name === SES ? info.response : info.messageId
  return typeof id === 'string' && id !== '' && id !== messageId ? id : undefined
}

/** A transporter does not tell how far it got. Only a refusal or a failure to connect shows that nothing arrived. */
function mayHaveArrived({ code, cause }: MailDeliveryError): boolean {
  if (code === 'E_MAIL_REFUSED' || code === 'E_MAIL_AUTH' || code === 'E_MAIL_TLS') return false
  const { syscall, timeoutType = '' } = Object(cause) as Reply & { syscall?: string }
  return syscall !== 'connect' && syscall !== 'getaddrinfo' && !/^(?:CONNECT|GREETING)/.test(timeoutType)
}
