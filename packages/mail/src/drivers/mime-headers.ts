import { foldLines } from 'nodemailer/lib/mime-funcs'
import MimeNode from 'nodemailer/lib/mime-node'
import { valuesOfHeaders } from '../compose/headers.ts'
import type { RenderedMessage } from '../contract.ts'

// Nodemailer changes the case of a header's name, folds a long value right after the colon, and encodes one that has
// quotes. But Postmark's metadata keys are case-sensitive, some providers do not read a List-Unsubscribe that is so
// folded, and SendGrid's X-SMTPAPI is JSON.

const FOLD_LENGTH = 76
const MAX_LINE_LENGTH = 998
/** Nodemailer parses these, and adds any missing angle brackets. */
const STRUCTURED = /^(?:sender|references|in-reply-to)$/i

/** The lines of `message.headers`, each with its line end, for a message that we build ourselves. */
export function headerLines(message: RenderedMessage): string {
  const lines = valuesOfHeaders(message).flatMap(([name, values]) =>
    values.map((value) => toLine(name, value)),
  )
  return lines.map((line) => `${line}\r\n`).join('')
}

/** The same headers as options of `sendMail()`. */
export function headerOptions(message: RenderedMessage) {
  const entries = valuesOfHeaders(message).map(([name, values]) => {
    const given = values.map((value) => toOption(name, value))
    return [name, given.length === 1 ? given[0]! : given] as const
  })
  const names = new Map(entries.map(([name]) => [name.toLowerCase(), name]))
  return {
    // Plugins and a transporter's default headers need an object. But one that has a `key` is taken for one header.
    headers: Object.fromEntries(entries.map(([name, value]) => [name === 'key' ? 'Key' : name, value])),
    normalizeHeaderKey: (name: string) => names.get(name.toLowerCase()) ?? name,
  }
}

function toLine(name: string, value: string): string {
  if (needsEncoding(name, value)) return fold(name, MimeNode.encodeHeaderValue(name, value))
  return lengthOf(name, value) > MAX_LINE_LENGTH ? fold(name, value) : `${name}: ${value}`
}

function fold(name: string, value: string): string {
  return foldLines(`${name}: ${value}`, FOLD_LENGTH).replace(`${name}:\r\n`, `${name}:`)
}

/**
 * Nodemailer leaves a prepared value as it is, but then spells the name in its own way. So a long value under a name
 * such as `X-PM-Metadata-userId` is left to be folded. `Sender` and `References` cannot be prepared at all.
 */
function toOption(
  name: string,
  value: string,
): string | { prepared: true; foldLines: boolean; value: string } {
  if (needsEncoding(name, value) || /^(?:sender|references)$/i.test(name)) return value
  const length = lengthOf(name, value)
  const needsItsCase = /^x-/i.test(name) && !/^X-SMTPAPI$|^X(?:-[A-Z][a-z\d]*)+$/.test(name)
  const isPrepared = value.includes('"') || (length >= FOLD_LENGTH && !needsItsCase)
  return isPrepared ? { prepared: true, foldLines: length > MAX_LINE_LENGTH, value } : value
}

function needsEncoding(name: string, value: string): boolean {
  return /[^ -~]/.test(value) || (STRUCTURED.test(name) && MimeNode.encodeHeaderValue(name, value) !== value)
}

function lengthOf(name: string, value: string): number {
  return name.length + ': '.length + value.length
}
