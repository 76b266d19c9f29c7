import { invalidArgument, isPlainObject } from '@facade/core/support'
import type { HttpHeaders } from '../contract.ts'

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

const FOR_ANY_ORIGIN =
  /^(?:accept(?:-encoding|-language)?|content-(?:type|encoding|language)|range|user-agent|(?:x-)?idempotency-key)$/

/** Whether a header is known to be no secret. The idempotency key is one of these, because a retry relies on it. */
export function isForAnyOrigin(name: string): boolean {
  return FOR_ANY_ORIGIN.test(name)
}

/** Writes `headers` over `target`, in lower case. They are checked here, because the error of `fetch` quotes the value. */
export function addHeaders(
  target: Record<string, string>,
  headers: HttpHeaders | undefined,
): Record<string, string> {
  if (headers === undefined) return target
  for (const [name, value] of entriesOf(headers)) {
    if (!TOKEN.test(name))
      throw invalidArgument('The name of a header has a character that HTTP does not allow.')
    if (value === null) delete target[name.toLowerCase()]
    else if (value !== undefined) target[name.toLowerCase()] = textOf(name, value)
  }
  return target
}

function entriesOf(headers: HttpHeaders): Iterable<[string, unknown]> {
  if (isPlainObject(headers)) return Object.entries(headers)
  if (typeof (Object(headers) as Partial<Headers>).get === 'function') return headers
  throw invalidArgument("The headers are an object, such as { accept: 'text/csv' }.")
}

function textOf(name: string, value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined
  if (text !== undefined && VALUE.test(text)) return text
  throw invalidArgument(`The header ${name} must be one line of Latin-1 text.`)
}
