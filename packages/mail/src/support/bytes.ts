/** The same bytes as a `Buffer`, without a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

export function toBase64(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('base64')
}
