export interface Part {
  readonly bytes: Uint8Array
  readonly isLast: boolean
  /** Says that the bytes have been sent, so that their memory can hold a later part. */
  release(): void
}

const MIN_BUFFER_BYTES = 64 * 1024

/** Cuts content into parts of one size. There is always at least one, and only a sole one can be empty. */
export async function* partsOf(
  content: Uint8Array | AsyncIterable<Uint8Array>,
  partSize: number,
): AsyncGenerator<Part, void, undefined> {
  if (!ArrayBuffer.isView(content)) return yield* partsOfStream(content, partSize)
  for (let start = 0; start === 0 || start < content.length; start += partSize) {
    const end = start + partSize
    yield { bytes: content.subarray(start, end), isLast: end >= content.length, release() {} }
  }
}

/** Buffers are reused, so that memory stays flat however late the garbage collector runs. */
async function* partsOfStream(stream: AsyncIterable<Uint8Array>, partSize: number) {
  const freeBuffers: Buffer[] = []
  const part = (buffer: Buffer, length: number, isLast: boolean): Part => ({
    bytes: buffer.subarray(0, length),
    isLast,
    release: () => void freeBuffers.push(buffer),
  })
  // The first buffer grows, since most streams are small.
  let buffer: Buffer = Buffer.alloc(0)
  let filled = 0

  for await (const chunk of stream) {
    for (let offset = 0; offset < chunk.length;) {
      if (filled === partSize) {
        yield part(buffer, filled, false)
        buffer = freeBuffers.pop() ?? Buffer.allocUnsafeSlow(partSize)
        filled = 0
      }
      const length = Math.min(chunk.length - offset, partSize - filled)
      if (filled + length > buffer.length) {
        const larger = Buffer.allocUnsafeSlow(
          Math.min(partSize, Math.max(MIN_BUFFER_BYTES, (filled + length) * 4)),
        )
        buffer.copy(larger, 0, 0, filled)
        buffer = larger
      }
      buffer.set(chunk.subarray(offset, offset + length), filled)
      filled += length
      offset += length
    }
  }
  yield part(buffer, filled, true)
}
