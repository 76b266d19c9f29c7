import type { Duration } from '@facade/core'
import { checkStoredFormat, toMilliseconds, waitsOf, type StoredFormat } from '@facade/core/support'
import type { MailQueueOptions } from '../config.ts'
import type { RenderedAttachment, RenderedMessage } from '../contract.ts'
import { MailError } from '../errors.ts'
import { toBase64 } from '../support/bytes.ts'

export const FORMAT_VERSION = 1
const FORMAT: StoredFormat = {
  subject: 'a mail',
  version: FORMAT_VERSION,
  error: (message) => new MailError('E_MAIL_UNREADABLE', message),
}

/** A message as plain JSON, for the queue and for `fileTransport`. Later releases must keep reading it. */
export interface StoredMessage extends Omit<RenderedMessage, 'date' | 'html' | 'attachments'> {
  readonly date: string
  readonly html: string | null
  readonly attachments: readonly (Omit<RenderedAttachment, 'content'> & { readonly base64: string })[]
}

export function toStored(message: RenderedMessage): StoredMessage {
  return {
    ...message,
    date: message.date.toISOString(),
    html: message.html ?? null,
    attachments: message.attachments.map(({ content, ...attachment }) => ({
      ...attachment,
      base64: toBase64(content),
    })),
  }
}

export function toStoredOptions(options: MailQueueOptions): MailQueueOptions {
  const { backoff, timeout } = options
  return {
    ...options,
    // Format 1 has no exponential backoff, and gets its waits as a list.
    ...(backoff && {
      backoff:
        typeof backoff === 'object' ? waitsOf(backoff).map(toStoredDuration) : toStoredDuration(backoff),
    }),
    ...(timeout && { timeout: toStoredDuration(timeout) }),
  }
}

/** Format 1 has seconds, or a number with one short unit. A worker that knows no other form may get this mail. */
function toStoredDuration(duration: Duration): Duration {
  const fitsFormat = typeof duration === 'number' || /^[\d.]+(?:ms|[smhd])$/.test(duration)
  return fitsFormat ? duration : `${toMilliseconds(duration)}ms`
}

export function fromStored({
  version,
  message,
}: {
  version: number
  message: StoredMessage
}): RenderedMessage {
  checkStoredFormat(FORMAT, version)
  return {
    ...message,
    date: new Date(message.date),
    html: message.html ?? undefined,
    attachments: message.attachments.map(({ base64, ...attachment }) => ({
      ...attachment,
      content: Buffer.from(base64, 'base64'),
    })),
  }
}
