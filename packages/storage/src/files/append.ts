import { checkOptions, invalidArgument, knownOptions, processWide, show } from '@facade/core/support'
import type { DriverAppendOptions, FileAttributes, StorageDriver } from '../contract.ts'
import { StorageError } from '../errors.ts'
import { inheritedAttributes } from './attributes.ts'
import { compressionOf } from './compression.ts'
import { contentTypeOf } from './content-types.ts'
import { toSource, type Content, type Source } from './content.ts'
import { filePath } from './paths.ts'
import { put } from './put.ts'
import { visibilityToKeep } from './visibility.ts'

export interface AppendOptions {
  /** Goes before the content, if there is a file already. By default `'\n'`. Give `''` for none. */
  separator?: string | undefined
}

const APPEND_OPTIONS = knownOptions<AppendOptions>('Storage.append()', { separator: true })

/** For each file, the end of the latest append that is under way. */
const latestAppends = processWide(
  '@facade/storage:appends',
  () => new WeakMap<StorageDriver, Map<string, Promise<unknown>>>(),
)

/** Takes the driver as a function, so that a stream is cancelled even if there turns out to be no such disk. */
export async function append(
  openDriver: () => StorageDriver,
  path: string,
  content: Content,
  options: AppendOptions,
): Promise<void> {
  const source = toSource(content)
  try {
    checkOptions(options, APPEND_OPTIONS)
    const { separator = '\n' } = options
    if (typeof separator !== 'string')
      throw invalidArgument(`separator must be a string, not ${show(separator)}.`)
    const driver = openDriver()
    const file = filePath(path)
    const settings = { separator: Buffer.from(separator), visibility: driver.visibility ?? 'private' }
    await inTurn(driver, file, async () => {
      const bytes = await bytesOf(source)
      await (driver.append ? driver.append(file, bytes, settings) : rewrite(driver, file, bytes, settings))
    })
  } catch (error) {
    source.discard()
    throw error
  }
}

/** Keeps the appends of this process in the order of their calls, and stops one rewrite from undoing another. */
async function inTurn(driver: StorageDriver, file: string, work: () => Promise<void>): Promise<void> {
  const latest = latestAppends.get(driver) ?? new Map<string, Promise<unknown>>()
  latestAppends.set(driver, latest)
  const working = latest.get(file)?.then(work, work) ?? work()
  latest.set(file, working)
  try {
    await working
  } finally {
    if (latest.get(file) === working) latest.delete(file)
  }
}

/** Read to its end first, so that a stream that fails changes nothing. */
async function bytesOf({ content }: Source): Promise<Uint8Array> {
  if (ArrayBuffer.isView(content)) return content
  const chunks: Buffer[] = []
  // Copied, because a source may reuse its buffer.
  for await (const chunk of content) chunks.push(Buffer.from(chunk))
  return Buffer.concat(chunks)
}

async function rewrite(
  driver: StorageDriver,
  file: string,
  bytes: Uint8Array,
  { separator }: DriverAppendOptions,
): Promise<void> {
  const found = await driver.stat(file)
  if (!found) return put(() => driver, file, bytes, {})
  const visibility = await visibilityToKeep(driver, file)
  const { info, body } = await driver.open(file)
  // The iterator reports the error when it is read.
  body.on('error', () => {})
  async function* joined(): AsyncIterable<Uint8Array> {
    yield* body
    yield Buffer.concat([separator, bytes])
  }
  try {
    const start = separator.length > 0 ? separator : bytes
    checkAppendable(file, info, start)
    if (Number.isNaN(info.size) && !compressionOf(info) && isGzip(start)) throw decompressedError(file)
    const size = Number.isNaN(info.size) ? undefined : info.size + separator.length + bytes.length
    await driver.write(file, toSource(joined(), size).content, {
      // Azure gives the storage class with a look-up, and not with a download.
      ...inheritedAttributes(
        { ...info, storageClass: info.storageClass ?? found.storageClass },
        driver.defaultAttributes,
      ),
      contentType: info.contentType ?? (await contentTypeOf(file)),
      visibility,
      size,
    })
  } finally {
    body.destroy()
  }
}

/** Gzip files can be joined end to end. Anything else after compressed bytes would spoil the file. */
export function checkAppendable(file: string, attributes: FileAttributes, start: Uint8Array): void {
  const compression = compressionOf(attributes)
  if (!compression || (compression === 'gzip' && isGzip(start))) return
  throw new StorageError(
    'E_STORAGE_UNSUPPORTED',
    `${show(file)} is compressed with ${compression}, and an append would spoil it. Write it anew with put().`,
  )
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/** A service that decompresses a file as it sends it, as Google does, shows that only by giving no length. */
function decompressedError(file: string): StorageError {
  return new StorageError(
    'E_STORAGE_UNSUPPORTED',
    `The service seems to decompress ${show(file)}, so more gzip would spoil it. Write it anew with put(), with 'no-transform' in its cacheControl.`,
  )
}
