import { domainToASCII } from 'node:url'
import { show } from '@facade/core/support'
import type { Mailbox } from '../contract.ts'
import { kindOf, MailError } from '../errors.ts'
import { isAbsent } from '../support/absent.ts'
import { oneLine } from './headers.ts'

const MAX_ADDRESS_LENGTH = 254
const MAX_NAME_LENGTH = 400

const ATOM_CHARACTERS = "\\w\\u0080-\\uffff!#$%&'*+/=?^`{|}~\\-"
const ATOM = `[${ATOM_CHARACTERS}]+`
const LOCAL_PART = new RegExp(`^${ATOM}(?:\\.${ATOM})*$`)
// RFC 5321 allows more in quotes, but an `@` or a comma in there makes some servers deliver to someone else.
const QUOTED_LOCAL_PART = new RegExp(`^"[${ATOM_CHARACTERS}. ]+"$`)
const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?'
const DOMAIN = new RegExp(`^${LABEL}(?:\\.${LABEL})*$`)
// An unquoted name has `@` only before a space, so that a list of addresses in one string is never taken for a name.
const NAME_AND_ADDRESS = /^(?:"((?:[^"\\\r\n]|\\.)*)" *|((?:[^<>@\r\n]|@(?= ))*))<([^<>]*)>$/

/** Reads one address. `field` names it in errors. */
export function toMailbox(input: unknown, field: string): Mailbox {
  const given = typeof input === 'string' ? parseString(input) : readObject(input, field)
  const address = withoutNeedlessQuotes(given.address)
  if (!isAddress(address))
    throw addressError(`${show(address)} in ${field} is not a mail address. ${adviceOn(address)}`)
  const displayed = oneLine(given.name)
  if (displayed.length > MAX_NAME_LENGTH)
    throw addressError(
      `The name for ${show(address)} in ${field} has over ${MAX_NAME_LENGTH} characters. Shorten it.`,
    )
  return displayed === '' ? { address } : { address, name: displayed }
}

/** Reads addresses and lists of them, and drops repeats. */
export function toMailboxes(inputs: readonly unknown[], field: string): Mailbox[] {
  return distinct(inputs.flat().map((input) => toMailbox(input, field)))
}

/** As `toMailboxes`, for a field that may be left empty. */
export function toOptionalMailboxes(inputs: readonly unknown[], field: string): Mailbox[] {
  return distinct(inputs.flat().flatMap((input) => (isAbsent(input) ? [] : toMailbox(input, field))))
}

export function distinct(mailboxes: readonly Mailbox[]): Mailbox[] {
  const seen = new Set<string>()
  return mailboxes.filter(({ address }) => seen.size < seen.add(identityOf(address)).size)
}

/** The same for all spellings of an address, as servers and libraries change its case and its domain's form. */
export function identityOf(address: string): string {
  return withAsciiDomain(address).toLowerCase()
}

export function withAsciiDomain(address: string): string {
  return address.slice(0, address.lastIndexOf('@') + 1) + asciiDomainOf(address)
}

export function asciiDomainOf(address: string): string {
  const domain = address.slice(address.lastIndexOf('@') + 1)
  return /^[\w.-]*$/.test(domain) ? domain.toLowerCase() : domainToASCII(domain)
}

export function formatMailbox({ address, name }: Mailbox): string {
  return name === undefined ? address : `${name} <${address}>`
}

/** Mail programs decode `=?…?=` even in a quoted name. An invisible word joiner keeps it as it was typed. */
export function withoutEncodedWords(name: string): string {
  return name.replaceAll('=?', '=\u2060?')
}

function parseString(input: string): { address: string; name: string } {
  const text = input.trim()
  const match = text.length <= MAX_NAME_LENGTH * 4 ? NAME_AND_ADDRESS.exec(text) : null
  if (!match) return { address: text, name: '' }
  return { address: match[3]!, name: match[1]?.replaceAll(/\\(.)/g, '$1') ?? match[2]! }
}

function readObject(input: unknown, field: string): { address: string; name: string } {
  const { email, address, name } = Object(input) as Record<string, unknown>
  const chosen = email ?? address
  if (typeof chosen !== 'string')
    throw addressError(
      `An address in ${field} is ${kindOf(input)}. Give a string, or an object with a string \`email\`.`,
    )
  if (typeof (name ?? '') !== 'string')
    throw addressError(`The name for ${show(chosen)} in ${field} is ${kindOf(name)}. Give a string.`)
  return { address: chosen.trim(), name: (name ?? '') as string }
}

/** `"ada"@example.com` is `ada@example.com`, and must not get a second copy. */
function withoutNeedlessQuotes(address: string): string {
  const [, localPart = '', domain] = /^"([^"]*)"@(.*)$/.exec(address) ?? []
  return address.length <= MAX_ADDRESS_LENGTH && LOCAL_PART.test(localPart)
    ? `${localPart}@${domain}`
    : address
}

function adviceOn(address: string): string {
  const quoted = address.replace(/^[\w.+-]+(?=@)/, '"$&"')
  return quoted !== address && isAddress(quoted)
    ? `If its dots are meant, write it as ${show(quoted)}.`
    : "Write one like 'ada@example.com', and several as an array."
}

function isAddress(address: string): boolean {
  const at = address.lastIndexOf('@')
  if (at < 1 || address.length > MAX_ADDRESS_LENGTH) return false
  const localPart = address.slice(0, at)
  if (!LOCAL_PART.test(localPart) && !QUOTED_LOCAL_PART.test(localPart)) return false
  // Some servers decode an encoded word in an address, and then deliver to someone else.
  if (/=\?.*\?=/.test(localPart)) return false
  const isPlainDomain = /^[\w.\u0080-\uffff-]+$/.test(address.slice(at + 1))
  return isPlainDomain && DOMAIN.test(asciiDomainOf(address)) && !hasNonAsciiSymbol(address)
}

let nonAsciiSymbol: RegExp | undefined

/** Beyond ASCII, only letters and digits. The pattern takes a millisecond to build, so it waits until needed. */
function hasNonAsciiSymbol(address: string): boolean {
  if (!/[\u0080-\uffff]/.test(address)) return false
  return (nonAsciiSymbol ??= new RegExp(String.raw`[^ -~\p{L}\p{M}\p{N}]`, 'u')).test(address)
}

function addressError(message: string): MailError {
  return new MailError('E_MAIL_ADDRESS_INVALID', message)
}
