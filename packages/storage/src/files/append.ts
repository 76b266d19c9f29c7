import { checkOptions, invalidArgument, knownOptions, processWide, show } from '@facade/core/support'
import type { DriverAppendOptions, StorageDriver, Visibility } from '../contract.ts'
import { hasCode } from '../errors.ts'
import { toSource, type Content, type Source } from './content.ts'
import { filePath } from './paths.ts'
import { put } from './put.ts'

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
  if (!(await driver.stat(file))) return put(() => driver, file, bytes, {})
  const visibility = await visibilityOf(driver, file)
  const { info, body } = await driver.open(file)
  // The iterator reports the error when it is read.
  body.on('error', () => {})
  async function* joined(): AsyncIterable<Uint8Array> {
    yield* body
    yield Buffer.concat([separator, bytes])
  }
  try {
    const size = info.size + separator.length + bytes.length
    await put(() => driver, file, joined(), { visibility, contentType: info.contentType, size })
  } finally {
    body.destroy()
  }
}

async function visibilityOf(driver: StorageDriver, file: string): Promise<Visibility> {
  try {
    return await driver.getVisibility(file)
  } catch (error) {
    // The bucket of a private disk need not have ACLs, or permit reading them.
    if (driver.visibility !== 'public' && hasCode(error, 'E_STORAGE_DENIED', 'E_STORAGE_UNSUPPORTED'))
      return 'private'
    throw error
  }
}
