import { isUtf8 } from 'node:buffer'
import { checkOptions, invalidArgument, knownOptions, report, unlessBlank } from '@facade/core/support'
import type { FileAttributes, StorageDriver, Visibility } from '../contract.ts'
import { throwIfAborted } from '../errors.ts'
import { encodeDisposition } from '../http/disposition.ts'
import { ATTRIBUTE_OPTIONS, readAttributes, warnUnlessStored, withDefaults } from './attributes.ts'
import type { AttributeOptions } from './attributes.ts'
import { checkCount, readHeader } from './checks.ts'
import { contentTypeOf, withCharset } from './content-types.ts'
import { toSource, type Content, type Source } from './content.ts'
import { filePath } from './paths.ts'
import { checkVisibility } from './visibility.ts'

export interface UploadProgress {
  /** The bytes stored so far. */
  loaded: number
  /** `undefined` for a stream with no `size`. */
  total: number | undefined
}

export interface PutOptions extends AttributeOptions {
  /** By default the disk's. */
  visibility?: Visibility | undefined
  /** By default that of the extension. The local disk does not store it. */
  contentType?: string | undefined
  /** The length of a stream in bytes, if you know it. A stream of another length is not stored. */
  size?: number | undefined
  signal?: AbortSignal | undefined
  onProgress?: ((progress: UploadProgress) => void) | undefined
}

const PUT_OPTIONS = knownOptions<PutOptions>('Storage.put()', {
  visibility: true,
  contentType: true,
  ...ATTRIBUTE_OPTIONS,
  size: true,
  signal: true,
  onProgress: true,
})

/** Takes the driver as a function, so that a stream is cancelled even if there turns out to be no such disk. */
export async function put(
  openDriver: () => StorageDriver,
  path: string,
  content: Content,
  options: PutOptions,
): Promise<void> {
  const source = toSource(content, options?.size, options?.signal)
  try {
    checkPutOptions(options)
    const { signal, onProgress } = options
    const driver = openDriver()
    const file = filePath(path)
    const attributes = await attributesFor(driver, options)
    const givenType = readHeader('contentType', options.contentType)
    const ownType = await contentTypeOf(file)
    if (givenType && givenType.split(';')[0] !== ownType) warnUnlessStored(driver, 'contentType')
    const isText =
      typeof content === 'string' || (!givenType && mayBeUtf8(ownType, source.content, attributes))
    const type = givenType ?? ownType
    const progress = onProgress && trackProgress(onProgress, source.size)
    throwIfAborted(signal)
    await driver.write(file, source.content, {
      ...attributes,
      contentType: isText ? withCharset(type) : type,
      visibility: checkVisibility(driver, unlessBlank(options.visibility) ?? driver.visibility ?? 'private'),
      size: source.size,
      signal,
      onProgress: progress?.update,
    })
    progress?.finish()
  } catch (error) {
    source.discard()
    throw error
  }
}

function checkPutOptions(options: PutOptions): void {
  checkOptions(options, PUT_OPTIONS)
  checkCount('size', options.size)
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== 'function')
    throw invalidArgument('signal must be an AbortSignal, such as controller.signal.')
  if (options.onProgress !== undefined && typeof options.onProgress !== 'function')
    throw invalidArgument('onProgress must be a function.')
}

async function attributesFor(driver: StorageDriver, options: PutOptions): Promise<FileAttributes> {
  const { contentDisposition } = options
  const given = readAttributes(
    contentDisposition
      ? { ...options, contentDisposition: await encodeDisposition(contentDisposition) }
      : options,
  )
  for (const name in given) warnUnlessStored(driver, name as keyof FileAttributes)
  return withDefaults(given, driver.defaultAttributes)
}

/** A stream or a compressed file cannot be checked, and is taken to be UTF-8, as `response()` takes it. */
function mayBeUtf8(type: string, content: Source['content'], { contentEncoding }: FileAttributes): boolean {
  return (
    type.startsWith('text/') &&
    (!ArrayBuffer.isView(content) || contentEncoding !== undefined || isUtf8(content))
  )
}

function trackProgress(listener: (progress: UploadProgress) => unknown, total: number | undefined) {
  let hasReported = false
  const update = (loaded: number) => {
    hasReported = true
    // The last call can come after the file is in place, when it is too late to fail the upload.
    const notify = async () => listener({ loaded, total })
    notify().catch((error: unknown) => report('The onProgress callback of an upload failed.', error))
  }
  const finish = () => {
    if (!hasReported) update(total ?? 0)
  }
  return { update, finish }
}
