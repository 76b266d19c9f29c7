import { show, warnOnce } from '@facade/core/support'
import type { Mailbox, Refusal, RenderedMessage } from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'

/** A domain has an ASCII form. The part before the `@` has none, and needs SMTPUTF8 (RFC 6531). */
function needsSmtpUtf8(address: string): boolean {
  return /[\u0080-\uffff].*@/.test(address)
}

/** The mail as it can go out without SMTPUTF8. */
export function withAsciiHeaders(message: RenderedMessage): RenderedMessage {
  const { to, cc, replyTo } = message
  if (replyTo.some(({ address }) => needsSmtpUtf8(address))) {
    warnOnce(
      "An address in a mail's `replyTo` needs SMTPUTF8, which could not be declared, so it is sent as a mere name. " +
        'To reply, the reader has to copy it.',
    )
  }
  return { ...message, to: to.map(toAscii), cc: cc.map(toAscii), replyTo: replyTo.map(toAscii) }
}

/**
 * How RFC 6858 shows an address that an ASCII header cannot hold. Unlike an empty group, this passes a provider that
 * wants an address in each field, and a reply cannot fall back on the sender unnoticed.
 */
function toAscii(mailbox: Mailbox): Mailbox {
  const { address, name = '' } = mailbox
  if (!needsSmtpUtf8(address)) return mailbox
  return { address: 'invalid@internationalized-address.invalid', name: `${name} ${address}`.trim() }
}

export interface Utf8Plan {
  /** Those who may go into the envelope. */
  readonly recipients: string[]
  readonly refusals: Refusal[]
  /** Whether the transaction will declare SMTPUTF8. Nodemailer does so only for an address in the envelope. */
  readonly isDeclared: boolean
}

/** Decides how a mail goes out with no undeclared UTF-8, or throws if it cannot. `server` starts the error. */
export function planUtf8(message: RenderedMessage, isOffered: boolean, server: string): Utf8Plan {
  const { returnPath, from } = message
  const unreachable = isOffered ? [] : message.recipients.filter(needsSmtpUtf8)
  const recipients = message.recipients.filter((address) => !unreachable.includes(address))
  const isDeclared = isOffered && [returnPath, ...recipients].some(needsSmtpUtf8)

  // In the other fields an address can be shown as a name, but a mail with no real sender is taken for spam.
  const undeclared = isDeclared ? undefined : [from.address, returnPath].find(needsSmtpUtf8)
  if (undeclared !== undefined) {
    const why = isOffered
      ? 'which can be declared only if the return path or a recipient needs it too'
      : 'which the server does not offer'
    throw new MailDeliveryError(
      'E_MAIL_REFUSED',
      `${server} was not sent the mail: ${show(undeclared)} needs SMTPUTF8, ${why}. ` +
        'In `from` and `returnPath`, use only ASCII before the @.',
      { retryable: false },
    )
  }
  const reason = 'the address needs SMTPUTF8, which the server does not offer'
  return {
    recipients,
    refusals: unreachable.map((address) => ({ address, retryable: false, reason })),
    isDeclared,
  }
}
