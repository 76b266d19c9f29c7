import type { DriverFactory } from '@facade/core'
import { log, messageOf } from '@facade/core/support'
import type { MailTransport, RenderedMessage, TransportContext, TransportResult } from '../contract.ts'
import { configError, MailDeliveryError } from '../errors.ts'
import { deliver } from '../sending/deliver.ts'

/**
 * Tries each transport in turn, until one accepts the mail for at least one recipient.
 *
 * @example
 * failoverTransport([smtpTransport({ url: primary }), smtpTransport({ url: backup })])
 */
export function failoverTransport(
  factories: readonly DriverFactory<MailTransport>[],
): DriverFactory<MailTransport> {
  return (context) => {
    const notTransports = () =>
      configError('failoverTransport() takes a list of transports, such as [smtpTransport({ url })].')
    if (!Array.isArray(factories) || factories.length === 0) throw notTransports()
    const transports = factories.map((factory: DriverFactory<MailTransport>) => {
      const transport = typeof factory === 'function' ? factory(context) : undefined
      if (typeof transport?.send !== 'function') throw notTransports()
      return transport
    })
    let isClosed = false
    return {
      send: (message, sendContext) => sendInTurn(transports, message, sendContext, () => isClosed),
      ping: () => Promise.any(transports.map(async (transport) => transport.ping?.())).catch(throwAllDown),
      async close() {
        isClosed = true
        const closing = transports.map(async (transport) => transport.close?.())
        await Promise.allSettled(closing)
        await Promise.all(closing)
      },
    }
  }
}

async function sendInTurn(
  transports: readonly MailTransport[],
  message: RenderedMessage,
  context: TransportContext,
  isClosed: () => boolean,
): Promise<TransportResult> {
  const errors: MailDeliveryError[] = []
  for (const transport of transports) {
    try {
      return await deliver(transport, message, context)
    } catch (error) {
      // After shutdown, nobody would close what the next transport opens.
      if (!(error instanceof MailDeliveryError) || context.signal?.aborted || isClosed()) throw error
      if (errors.push(error) === transports.length) break
      log(
        'warn',
        `Mail transport ${errors.length} of ${transports.length} failed, so the next one is tried.`,
        {
          messageId: message.messageId,
          error,
        },
      )
    }
  }
  // The error that most affects what the caller should do next.
  const { code, retryable, kind, retryAfter, responseCode, refusals } =
    errors.find((error) => error.code === 'E_MAIL_UNCONFIRMED') ??
    errors.find((error) => error.retryable) ??
    errors.at(-1)!
  throw new MailDeliveryError(code, `Every mail transport failed. ${listErrors(errors)}`, {
    retryable,
    kind,
    // One provider's wait must not hold back a mail that another could take sooner.
    retryAfter: errors.filter((error) => error.retryable).length === 1 ? retryAfter : undefined,
    responseCode,
    refusals,
    cause: new AggregateError(errors),
  })
}

function throwAllDown(cause: AggregateError): never {
  throw new MailDeliveryError(
    'E_MAIL_UNAVAILABLE',
    `Every mail transport is down. ${listErrors(cause.errors)}`,
    {
      retryable: true,
      cause,
    },
  )
}

function listErrors(errors: readonly unknown[]): string {
  return errors.map((error, index) => `(${index + 1}) ${messageOf(error)}`).join(' ')
}
