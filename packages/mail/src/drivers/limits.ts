import { messageOf } from '@facade/core/support'
import type { Reply } from './replies.ts'

// Which of a server's limits a refusal is about. Few have a code of their own, so most are known by their words.

const TOO_MANY_RECIPIENTS = /\b[45]\.5\.3\b|too many recipients|recipient count exceeds|per transaction/i
const FULL_OR_TOO_LARGE = /\b[45]\.(?:2\.\d|3\.4)\b|full|quota|size/i
const TOO_FAST =
  /concurrent|simultaneous|too many (?:connections|connected|requests)|sending rate|rate limit/i
const TOO_MANY_MAILS = /too many (?:messages|mails)|(?:per|this|one|single) (?:session|connection)/i

export function saysTooManyRecipients(text: string): boolean {
  return TOO_MANY_RECIPIENTS.test(text)
}

/** For the reply to one RCPT. The code is 452, or 552 from older servers (RFC 5321, 4.5.3.1.10). */
export function mayFitAnotherTransaction(response: string): boolean {
  return saysTooManyRecipients(response) || (/^[45]52\b/.test(response) && !FULL_OR_TOO_LARGE.test(response))
}

/** Whether the server wants fewer mails at a time or in a second. At RCPT, such words are about the recipient. */
export function isThrottling(error: unknown): boolean {
  const { responseCode = 0, command } = Object(error) as Reply
  if (responseCode === 432) return command?.startsWith('AUTH') !== true || TOO_FAST.test(messageOf(error))
  return responseCode >= 400 && responseCode < 500 && command !== 'RCPT TO' && TOO_FAST.test(messageOf(error))
}

/** Whether a new connection might take what a used one refused. A 450 is about a mailbox, as in greylisting. */
export function mayBeAboutSession(error: unknown): boolean {
  const { responseCode = 0, response = '' } = Object(error) as Reply
  if (responseCode >= 400 && responseCode < 500 && responseCode !== 450) return true
  return responseCode === 503 || TOO_MANY_MAILS.test(response)
}
