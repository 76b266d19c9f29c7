// What the page's script is given of a mail.

import { formatMailbox } from '../compose/addresses.ts'
import { valuesOfHeaders } from '../compose/headers.ts'
import type { Mailbox, RenderedAttachment, RenderedMessage } from '../contract.ts'
import { asBuffer, toBase64 } from '../support/bytes.ts'
import { splitAtUrls, withSectionLinksInPlace } from './links.ts'

const SNIPPET_LENGTH = 140
const MAX_SHOWN_BYTES = 20_000

/** The images in which no script can hide. */
const RASTER_IMAGE = /^image\/(?:png|jpeg|gif|webp|avif)$/
const TEXT = /^(?:text\/|application\/(?:json|ics)$)/

/** Links open in a tab of their own, and a relative URL leads nowhere, as in a mail program. */
const BASE = '<base href="about:srcdoc" target="_blank">'
/** A `cid:` URL in double quotes, in single quotes, or in none. */
const CID_URL = /(?<="\s?)cid:[^\s"]+|(?<='\s?)cid:[^\s']+|(?<=[(=]\s?)cid:[^\s"')>]+/gi

export type MailSummary = ReturnType<typeof summaryOf>

export function summaryOf(id: string, message: RenderedMessage) {
  const { subject, to, cc, bcc, recipients, date, text, attachments } = message
  return {
    id,
    subject,
    to: (to.length > 0 ? listOf(to) : recipients.join(', ')).slice(0, 1000),
    /** For the filter. */
    everyone: listOf([...to, ...cc, ...bcc]),
    date: date.toISOString(),
    snippet: text
      .slice(0, SNIPPET_LENGTH * 10)
      .replaceAll(/\s+/g, ' ')
      .trim()
      .slice(0, SNIPPET_LENGTH),
    files: attachments.length,
  }
}

export async function detailsOf(message: RenderedMessage) {
  const { subject, date, html, text, attachments } = message
  const addresses = addressesOf(message)
  return {
    subject,
    date: date.toISOString(),
    addresses,
    headers: [
      ...addresses,
      ['Subject', subject],
      ['Date', date.toUTCString()],
      ['Message-ID', message.messageId],
      ['Return-Path', message.returnPath],
      ...valuesOfHeaders(message).flatMap(([name, values]) => values.map((value) => [name, value])),
    ],
    recipients: message.recipients.join(', '),
    html: html ? BASE + withInlineImages(await withSectionLinksInPlace(html), attachments) : null,
    textParts: splitAtUrls(text),
    attachments: attachments.map(describe),
  }
}

/** The type under which a browser may be given the file. */
export function safeTypeOf(attachment: RenderedAttachment): string {
  return RASTER_IMAGE.test(typeOf(attachment)) ? typeOf(attachment) : 'application/octet-stream'
}

function addressesOf({ from, replyTo, to, cc, bcc }: RenderedMessage): string[][] {
  return Object.entries({ From: [from], 'Reply-To': replyTo, To: to, Cc: cc, Bcc: bcc })
    .filter(([, mailboxes]) => mailboxes.length > 0)
    .map(([name, mailboxes]) => [name, listOf(mailboxes)])
}

function describe(attachment: RenderedAttachment) {
  const { filename, contentType, content, cid, isInvite } = attachment
  const isShown = TEXT.test(typeOf(attachment)) && content.length <= MAX_SHOWN_BYTES
  return {
    filename,
    contentType,
    size: content.length,
    label: isInvite ? 'Calendar invite' : cid && `Inline as cid:${cid}`,
    isImage: RASTER_IMAGE.test(typeOf(attachment)),
    text: isShown ? asBuffer(content).toString() : undefined,
  }
}

/** As `data:` URLs, since a request from the mail's frame would come without the cookies of a login. */
function withInlineImages(html: string, attachments: readonly RenderedAttachment[]): string {
  return html.replaceAll(CID_URL, (url) => {
    const written = url.slice('cid:'.length).replaceAll('&#39;', "'").replaceAll('&amp;', '&')
    const decoded = written.replaceAll(/%[\da-f]{2}/gi, (code) =>
      String.fromCodePoint(Number.parseInt(code.slice(1), 16)),
    )
    const image = attachments.find(({ cid }) => cid === decoded || cid === written)
    return image ? `data:${typeOf(image)};base64,${toBase64(image.content)}` : url
  })
}

function typeOf({ contentType }: RenderedAttachment): string {
  return contentType.split(';')[0]!.trim().toLowerCase()
}

function listOf(mailboxes: readonly Mailbox[]): string {
  return mailboxes.map(formatMailbox).join(', ')
}
