// A header holds only ASCII, so other metadata is stored as the encoded words of RFC 2047, as S3 does itself.

type Metadata = Readonly<Record<string, string>>

/** Single spaces between printable ASCII, with nothing that would be taken for an encoded word. */
const PLAIN = /^(?!.*=\?)[!-~]+(?: [!-~]+)*$/
const ENCODED_WORD = /=\?utf-8\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi

export function encodeMetadata(metadata: Metadata): Metadata {
  return mapValues(metadata, (value) =>
    PLAIN.test(value) ? value : `=?UTF-8?B?${Buffer.from(value).toString('base64')}?=`,
  )
}

export function decodeMetadata(metadata: Metadata): Metadata {
  return mapValues(metadata, (value) => value.replaceAll(ENCODED_WORD, decodeWord))
}

function decodeWord(_word: string, encoding: string, text: string): string {
  if (encoding.toLowerCase() === 'b') return Buffer.from(text, 'base64').toString()
  const toByte = (_escape: string, hex: string) => String.fromCharCode(parseInt(hex, 16))
  return Buffer.from(text.replaceAll('_', ' ').replaceAll(/=([\da-f]{2})/gi, toByte), 'latin1').toString()
}

function mapValues(metadata: Metadata, map: (value: string) => string): Metadata {
  return Object.fromEntries(Object.entries(metadata).map(([name, value]) => [name, map(value)]))
}
