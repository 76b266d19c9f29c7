import { TestingError } from '@facade/core'
import { messageOf } from '@facade/core/support'
import { identityOf } from '../compose/addresses.ts'
import type {
  MailTransport,
  Receipt,
  Refusal,
  RenderedMessage,
  SendResult,
  TransportContext,
  TransportResult,
} from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'

/** Sends through a transport, and gives the outcome one form, whoever wrote the transport. */
export async function deliver(
  transport: MailTransport,
  message: RenderedMessage,
  context: TransportContext,
): Promise<SendResult> {
  let result: TransportResult
  try {
    result = (await transport.send(message, context)) ?? {}
  } catch (cause) {
    if (cause instanceof MailDeliveryError || cause instanceof TestingError) throw cause
    throw new MailDeliveryError('E_MAIL_FAILED', `The mail transport failed: ${messageOf(cause)}`, {
      retryable: true,
      cause,
    })
  }
  const refusals = refusalsFor(message, result.refusals ?? [])
  if (refusals.length === message.recipients.length) throw everyoneRefused(refusals)
  const rejected = refusals.map(({ address }) => address)
  const accepted = message.recipients.filter((address) => !rejected.includes(address))
  const { receipts } = result
  return {
    messageId: message.messageId,
    accepted,
    rejected,
    refusals,
    ...answerOf(result),
    ...(receipts && { receipts }),
  }
}

/** `response` and `serverMessageId`, as far as there are any. */
export function answerOf({ response, serverMessageId }: TransportResult): Omit<Receipt, 'recipients'> {
  return {
    ...(typeof response === 'string' && { response }),
    ...(typeof serverMessageId === 'string' && { serverMessageId }),
  }
}

/** The refusals with each address spelled as in the message. */
export function refusalsFor({ recipients }: RenderedMessage, reported: readonly Refusal[]): Refusal[] {
  if (reported.length === 0) return []
  const byIdentity = new Map(reported.map((refusal) => [identityOf(refusal.address), refusal]))
  return recipients.flatMap((address) => {
    const refusal = byIdentity.get(identityOf(address))
    return refusal ? [{ ...refusal, address, retryable: refusal.retryable, reason: refusal.reason }] : []
  })
}

export function describeRefusals(refusals: readonly Refusal[]): string {
  const listed = refusals.slice(0, 10).map(({ address, reason }) => `${address} (${reason})`)
  return (
    listed.join(', ') +
    (refusals.length > listed.length ? ` and ${refusals.length - listed.length} more` : '')
  )
}

function everyoneRefused(refusals: readonly Refusal[]): MailDeliveryError {
  return new MailDeliveryError(
    'E_MAIL_REFUSED',
    `Every recipient was refused: ${describeRefusals(refusals)}.`,
    {
      retryable: refusals.some(({ retryable }) => retryable),
      kind: 'recipient',
      refusals,
    },
  )
}
