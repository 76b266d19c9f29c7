import { PassThrough } from 'node:stream'
import MailComposer from 'nodemailer/lib/mail-composer'
import { encodeWord } from 'nodemailer/lib/mime-funcs'
import MimeNode from 'nodemailer/lib/mime-node'
import { withoutEncodedWords } from '../compose/addresses.ts'
import type { Mailbox, RenderedMessage } from '../contract.ts'
import { asBuffer } from '../support/bytes.ts'
import { headerLines, headerOptions } from './mime-headers.ts'
import { withAsciiHeaders } from './smtputf8.ts'

/** What nodemailer would write as it is, though it looks encoded already, cannot be folded or would lose spaces. */
const NEEDS_ENCODING = /=\?|\S{70}| {2}/

export interface MimeOptions {
  /** Set for a mail that goes out without SMTPUTF8. */
  readonly asciiHeaders?: boolean | undefined
}

/** A message in nodemailer's terms. Every address is an object, so that nodemailer parses none of them. */
export function toNodemailer(message: RenderedMessage, options: MimeOptions = {}) {
  return {
    ...toComposerFields(message, options),
    ...headerOptions(message),
    envelope: {
      from: toAddress({ address: message.returnPath }),
      to: message.recipients.map((address) => toAddress({ address })),
    },
  }
}

export function toMime(
  message: RenderedMessage,
  options: MimeOptions = {},
): ReturnType<MailComposer['compile']> {
  const mime = new MailComposer(toComposerFields(message, options)).compile()
  // Or one with a long domain would be folded after the colon.
  mime.setHeader('Message-ID', { prepared: true, value: message.messageId })
  const lines = headerLines(message)
  if (lines !== '') mime.transform(() => startingWith(lines))
  return mime
}

export function toFromHeader(from: Mailbox): string {
  return MimeNode.encodeHeaderValue('From', toAddress(from))
}

function toComposerFields(message: RenderedMessage, { asciiHeaders }: MimeOptions) {
  const { subject, attachments, to, cc, replyTo } = asciiHeaders ? withAsciiHeaders(message) : message
  const invites = attachments.filter(({ isInvite }) => isInvite)
  return {
    messageId: message.messageId,
    date: message.date,
    from: toAddress(message.from),
    to: to.map(toAddress),
    cc: cc.map(toAddress),
    replyTo: replyTo.map(toAddress),
    subject: NEEDS_ENCODING.test(subject) ? encodeWord(subject, 'B', 52) : subject,
    html: message.html && withoutBareCr(message.html),
    // With no body at all, a lone attachment would become the body.
    text: withoutBareCr(message.text) || (message.html ? undefined : '\n'),
    // An invite goes twice: beside the bodies, where it gets its buttons, and as a file under a type that gets none.
    ...(invites.length > 0 && {
      alternatives: invites.map(({ contentType, content }) => ({
        contentType,
        content: asBuffer(content),
        contentTransferEncoding: 'base64' as const,
      })),
    }),
    attachments: attachments.map(({ isInvite, ...attachment }) => ({
      ...attachment,
      ...(isInvite && { contentType: 'application/ics' }),
      content: asBuffer(attachment.content),
    })),
    disableFileAccess: true,
    disableUrlAccess: true,
  }
}

function toAddress({ address, name = '' }: Mailbox): { address: string; name: string } {
  return { address, name: withoutEncodedWords(name) }
}

/** SMTP would add the missing LF after the mail was signed, and so break its DKIM signature. */
function withoutBareCr(body: string): string {
  return body.replaceAll(/\r(?!\n)/g, '\r\n')
}

function startingWith(text: string): PassThrough {
  const stream = new PassThrough()
  stream.write(text)
  return stream
}
