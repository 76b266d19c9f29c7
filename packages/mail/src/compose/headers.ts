import { show } from '@facade/core/support'
import type { RenderedMessage } from '../contract.ts'
import { kindOf, MailError } from '../errors.ts'
import { isAbsent } from '../support/absent.ts'

const MAX_VALUE_LENGTH = 16_384
/** A header folds only at a space, and SMTP allows 998 characters in a line, its name included. */
const MAX_WORD_LENGTH = 900

const HEADER_NAME = /^[a-z\d][\w.-]{0,75}$/i
/** Those that say who gets the mail or how it is built. `sendmail -t` also delivers to `Resent-To`. */
const RESERVED_HEADER =
  /^(?:from|to|cc|bcc|reply-to|return-path|subject|date|message-id|mime-version|resent-.*|content-(?!language$).*)$/i
const MESSAGE_ID = /^<?([\w!#$%&'*+/=?^`{|}~.-]{1,250}@[\w.-]{1,250})>?$/

/** A line break in a customer's name is no reason to lose their mail, so it becomes a space. */
export function oneLine(text: string): string {
  return text
    .replaceAll(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .trim()
    .toWellFormed()
}

export function toHeaderValue(value: unknown, field: string): string {
  if (typeof value !== 'string') throw headerError(`${field} is ${kindOf(value)}. Give a string.`)
  if (value.length > MAX_VALUE_LENGTH)
    throw headerError(`${field} has over ${MAX_VALUE_LENGTH} characters. Shorten it.`)
  return oneLine(value)
}

/** `ofFields` are the headers that other fields of the envelope stand for. One in `input` wins over its like. */
export function toHeaders(
  input: unknown,
  ofFields: Record<string, string>,
): Pick<RenderedMessage, 'headers' | 'repeatedHeaders'> {
  if (typeof input !== 'object' || input === null || Symbol.iterator in input)
    throw headerError("`headers` must be a plain object of strings, such as { 'X-Order': '7' }.")
  const given = Object.entries(input)
    .map(([name, value]) => [name, checkValues(name, value)] as const)
    .filter(([, values]) => values.length > 0)
  const names = new Set(given.map(([name]) => name.toLowerCase()))
  const repeated = given.filter(([, values]) => values.length > 1)
  return {
    headers: Object.fromEntries([
      ...Object.entries(ofFields).filter(([name]) => !names.has(name.toLowerCase())),
      ...given.map(([name, values]) => [name, values.join(', ')] as const),
    ]),
    ...(repeated.length > 0 && { repeatedHeaders: Object.fromEntries(repeated) }),
  }
}

/** The name and the single values of each header that is to be written. */
export function valuesOfHeaders(message: RenderedMessage): [string, readonly string[]][] {
  const { headers, repeatedHeaders = {} } = message
  return Object.entries(headers)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => [name, Object.hasOwn(repeatedHeaders, name) ? repeatedHeaders[name]! : [value]])
}

export function toMessageId(input: unknown): string {
  const id = typeof input === 'string' ? MESSAGE_ID.exec(input)?.[1] : undefined
  if (id === undefined)
    throw headerError(`${show(input)} is not a Message-ID. Write one like '<order-7@example.com>'.`)
  return `<${id}>`
}

function checkValues(name: string, input: unknown): string[] {
  const values = Array.isArray(input) ? input.filter((value) => !isAbsent(value)) : [input ?? []].flat()
  return values.map((value: unknown) => checkHeader(name, Number.isFinite(value) ? String(value) : value))
}

function checkHeader(name: string, input: unknown): string {
  if (!HEADER_NAME.test(name))
    throw headerError(`${show(name)} is not a header name. Use letters, digits and hyphens.`)
  if (RESERVED_HEADER.test(name))
    throw headerError(
      `The header ${name} cannot be set in \`headers\`. Use the fields of the envelope, if it has one for it.`,
    )
  const value = toHeaderValue(input, `The header ${name}`)
  if (value.split(' ').some(({ length }) => length > MAX_WORD_LENGTH))
    throw headerError(
      `The header ${name} has over ${MAX_WORD_LENGTH} characters without a space, which SMTP cannot carry.`,
    )
  return value
}

function headerError(message: string): MailError {
  return new MailError('E_MAIL_HEADER_INVALID', message)
}
