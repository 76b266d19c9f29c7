import type { Receipt, Refusal, RenderedMessage, TransportResult } from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'
import { answerOf, refusalsFor } from '../sending/deliver.ts'
import { mayFitAnotherTransaction, saysTooManyRecipients } from './limits.ts'

/** Hands the mail to a server once, for its `recipients`. */
type Transact = (message: RenderedMessage) => Promise<TransportResult>

/** How many of the mail's `recipients` fit into the next transaction. */
export type MaxRecipients = (message: RenderedMessage) => number

interface TransactionOptions {
  /** For a limit that is known beforehand. */
  readonly maxRecipients?: MaxRecipients | undefined
  readonly mayHaveArrived?: (error: MailDeliveryError) => boolean
}

/**
 * Sends a mail in as many transactions as the server's limit on recipients calls for. Nobody who was accepted is in a
 * later one. Once somebody has the mail, a failure is reported as refusals, since an error would have it sent again.
 */
export async function sendInTransactions(
  message: RenderedMessage,
  transact: Transact,
  { maxRecipients, mayHaveArrived = ({ code }) => code === 'E_MAIL_UNCONFIRMED' }: TransactionOptions = {},
): Promise<TransportResult> {
  const receipts: Receipt[] = []
  const refusals: Refusal[] = []
  let waiting = message.recipients
  let limit = waiting.length

  while (waiting.length > 0) {
    const count = Math.min(limit, maxRecipients?.({ ...message, recipients: waiting }) ?? limit)
    const part = { ...message, recipients: waiting.slice(0, count) }
    const rest = waiting.slice(count)
    const outcome = await transact(part).catch(deliveryErrorOnly)
    const refused = refusalsFor(part, outcome.refusals ?? [])

    if (!(outcome instanceof MailDeliveryError)) {
      const accepted = without(part.recipients, refused)
      // With nobody accepted, a further transaction would end in the same way.
      const postponed = refused.filter(
        ({ reason }) => accepted.length > 0 && mayFitAnotherTransaction(reason),
      )
      if (accepted.length > 0) receipts.push({ recipients: accepted, ...answerOf(outcome) })
      if (postponed.length > 0) limit = part.recipients.length - postponed.length
      refusals.push(...refused.filter((refusal) => !postponed.includes(refusal)))
      waiting = [...postponed.map(({ address }) => address), ...rest]
    } else if (hasTooManyRecipients(part, outcome)) {
      limit = Math.ceil(part.recipients.length / 2)
    } else if (refused.length === part.recipients.length && refused.length < message.recipients.length) {
      refusals.push(...refused)
      waiting = rest
    } else if (receipts.length === 0) {
      throw outcome
    } else {
      const { retryable, message: reason } = outcome
      const doubt = mayHaveArrived(outcome) && { unconfirmed: true }
      refusals.push(
        ...part.recipients.map((address) => ({ address, retryable, reason, ...doubt })),
        ...rest.map((address) => ({
          address,
          retryable,
          reason: `not sent, as an earlier part failed: ${reason}`,
        })),
      )
      break
    }
  }
  return { refusals, ...answerOf(receipts[0] ?? {}), ...(receipts.length > 1 && { receipts }) }
}

/** SES takes any number at RCPT, and then refuses the whole mail. */
function hasTooManyRecipients({ recipients }: RenderedMessage, error: MailDeliveryError): boolean {
  if (error.code !== 'E_MAIL_REFUSED' || error.refusals.length > 0) return false
  return recipients.length > 1 && saysTooManyRecipients(error.message)
}

export function without(recipients: readonly string[], refusals: readonly Refusal[]): string[] {
  const refused = new Set(refusals.map(({ address }) => address))
  return recipients.filter((address) => !refused.has(address))
}

function deliveryErrorOnly(error: unknown): MailDeliveryError {
  if (error instanceof MailDeliveryError) return error
  throw error
}
