// For the APIs that take a mail as fields, and build the MIME themselves.

import { identityOf, withAsciiDomain, withoutEncodedWords } from '../../compose/addresses.ts'
import type { Mailbox, RenderedMessage } from '../../contract.ts'
import { toBase64 } from '../../support/bytes.ts'

/**
 * These APIs have no envelope, and deliver to all whom the fields name. So the fields keep only those in
 * `recipients`, each in the first field that has them. One whom no field has gets a blind copy.
 */
export function recipientFields(message: RenderedMessage): Record<'to' | 'cc' | 'bcc', Mailbox[]> {
  const unplaced = new Set(message.recipients.map(identityOf))
  const take = (field: readonly Mailbox[]) =>
    field.filter(({ address }) => unplaced.delete(identityOf(address)))
  const everyone = message.recipients.map((address) => ({ address }))
  return { to: take(message.to), cc: take(message.cc), bcc: take([...message.bcc, ...everyone]) }
}

/**
 * The copies of a mail for an API that needs a `to`. Without one, `cc` takes its place. If there are only blind
 * copies, each is addressed to its own reader, who then sees none of the others.
 */
export function copiesWithTo(message: RenderedMessage): ReturnType<typeof recipientFields>[] {
  const { to, cc, bcc } = recipientFields(message)
  if (to.length > 0) return [{ to, cc, bcc }]
  return cc.length > 0 ? [{ to: cc, cc: [], bcc }] : bcc.map((reader) => ({ to: [reader], cc: [], bcc: [] }))
}

/** As in a header, but not encoded: `"Lovelace, Ada" <ada@example.com>`. */
export function toAddressText({ address, name }: Mailbox): string {
  if (name === undefined) return withAsciiDomain(address)
  const phrase = /[()<>[\]:;@\\,."]/.test(name) ? `"${name.replaceAll(/["\\]/g, '\\$&')}"` : name
  return `${withoutEncodedWords(phrase)} <${withAsciiDomain(address)}>`
}

/** RFC 2047 allows 75 characters in a word, which holds 11 of the longest code points. */
export function toEncodedWords(text: string): string {
  const parts = text.match(/.{1,11}/gsu) ?? []
  return parts.map((part) => `=?UTF-8?B?${toBase64(Buffer.from(part))}?=`).join(' ')
}

/** The APIs encode names and subjects, but write a header's value as it is. */
export function toHeaderText(value: string): string {
  return /[^ -~]/.test(value) ? toEncodedWords(value) : value
}

/** With the Message-ID. A repeated header has its values joined. */
export function headerFields({ messageId, headers }: RenderedMessage): Record<string, string> {
  const entries = Object.entries({ 'Message-ID': messageId, ...headers }).filter(([, value]) => value !== '')
  return Object.fromEntries(entries.map(([name, value]) => [name, toHeaderText(value)]))
}

/** The APIs refuse a mail with an empty subject, or with no body. */
export function contentFields({ subject, html, text }: RenderedMessage) {
  return { subject: subject || ' ', html: html || undefined, text: text || (html ? undefined : ' ') }
}

/** The APIs refuse an empty list, and JSON leaves `undefined` out. */
export function unlessEmpty<Item>(list: Item[]): Item[] | undefined {
  return list.length > 0 ? list : undefined
}
