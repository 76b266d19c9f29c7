import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { invalidArgument, messageOf, show } from '@facade/core/support'
import { hasCode, StorageError } from '../errors.ts'

// UTF-32LE comes first, because its mark starts like that of UTF-16LE.
const BYTE_ORDER_MARKS = Object.entries({
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
})

/** As in a browser, a byte-order mark decides, then `encoding`, and otherwise the text is UTF-8. */
export function decodeText(path: string, bytes: Buffer, encoding: string | undefined): string {
  const notText = (problem: string, cause?: unknown) =>
    new StorageError('E_FILE_NOT_TEXT', `${show(path)} ${problem}`, cause ? { cause } : undefined)
  const requested = encoding === undefined ? undefined : decoderFor(encoding)
  const markedEncoding = BYTE_ORDER_MARKS.find(([, mark]) =>
    mark.every((byte, at) => bytes[at] === byte),
  )?.[0]

  if (markedEncoding?.startsWith('utf-32'))
    throw notText('is UTF-32, which cannot be read. Save it as UTF-8.')
  // UTF-16 without a mark is often valid UTF-8 too, with a NUL beside each letter.
  if (!markedEncoding && !requested && bytes.includes(0)) {
    throw notText(
      "has NUL bytes, so it is binary, or UTF-16 with no byte-order mark. Use get(), or give its encoding: 'utf-16le', 'utf-16be' or 'utf-8'.",
    )
  }

  const decoder = markedEncoding ? decoderFor(markedEncoding) : (requested ?? decoderFor('utf-8'))
  try {
    // Some releases of Node decode windows-1252 as Latin-1, and so lose `€` and quotes, unless they stream.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode()
  } catch (cause) {
    if (hasCode(cause, 'ERR_STRING_TOO_LONG')) {
      const message = `${show(path)} is too long for a string. Use readStream().`
      throw new StorageError('E_FILE_TOO_LARGE', message, { cause })
    }
    const where = decoder.encoding === 'utf-8' ? ` in line ${firstInvalidLine(bytes)}` : ''
    const advice = markedEncoding
      ? 'Its byte-order mark says that it should be, so it is cut off or damaged.'
      : "Give the encoding that it was saved in, such as 'windows-1252', or use get() if it is binary."
    throw notText(`is not valid ${decoder.encoding.toUpperCase()}${where}. ${advice}`, cause)
  }
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding === 'utf16le' ? 'utf-16le' : encoding, { fatal: true })
  } catch {
    throw invalidArgument(
      `${show(encoding)} is no text encoding. Give one that TextDecoder knows, such as 'utf-16le' or 'windows-1252'.`,
    )
  }
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start)
    if (end === -1 || !isUtf8(bytes.subarray(start, end))) return line
    start = end + 1
  }
}

export function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    // The parser quotes the file, line breaks and all.
    const problem = text.trim() === '' ? 'It is empty.' : messageOf(cause).replaceAll(/\s+/g, ' ')
    throw new StorageError('E_FILE_NOT_JSON', `${show(path)} is not JSON. ${problem}`, { cause })
  }
}
