import MailComposer from 'nodemailer/lib/mail-composer'
import { encodeWord } from 'nodemailer/lib/mime-funcs'
import type { Mailbox, RenderedMessage } from '../contract.ts'
import { asBuffer } from '../support/bytes.ts'

/** What nodemailer would write as it is, though it looks encoded already, cannot be folded or would lose spaces. */
const NEEDS_ENCODING = /=\?|\S{70}| {2}/

/** A message in nodemailer's terms. Every address is an object, so that nodemailer parses none of them. */
export function toNodemailer(message: RenderedMessage) {
  const { subject } = message
  return {
    messageId: message.messageId,
    date: message.date,
    envelope: {
      from: toAddress({ address: message.returnPath }),
      to: message.recipients.map((address) => toAddress({ address })),
    },
    from: toAddress(message.from),
    to: message.to.map(toAddress),
    cc: message.cc.map(toAddress),
    replyTo: message.replyTo.map(toAddress),
    subject: NEEDS_ENCODING.test(subject) ? encodeWord(subject, 'B', 52) : subject,
    // As a list, or headers named `key` and `value` would be taken for the name and the value of another.
    headers: Object.entries(message.headers).flatMap(([key, value]) => (value === '' ? [] : { key, value })),
    html: message.html,
    // With no body at all, a lone attachment would become the body.
    text: message.text || (message.html ? undefined : '\n'),
    attachments: message.attachments.map((attachment) => ({
      ...attachment,
      content: asBuffer(attachment.content),
    })),
    disableFileAccess: true,
    disableUrlAccess: true,
  }
}

export function toMime(message: RenderedMessage): ReturnType<MailComposer['compile']> {
  // The envelope is not part of the message, and is slow to parse.
  return new MailComposer({ ...toNodemailer(message), envelope: undefined }).compile()
}

/** Mail programs decode `=?…?=` even in a quoted name. An invisible word joiner keeps it as it was typed. */
function toAddress({ address, name = '' }: Mailbox): { address: string; name: string } {
  return { address, name: name.replaceAll('=?', '=\u2060?') }
}
