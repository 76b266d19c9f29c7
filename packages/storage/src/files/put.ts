import { checkOptions, invalidArgument, knownOptions, report } from '@facade/core/support'
import type { StorageDriver, Visibility } from '../contract.ts'
import { throwIfAborted } from '../errors.ts'
import { checkCount, checkHeader, checkVisibility } from './checks.ts'
import { contentTypeOf } from './content-types.ts'
import { toSource, type Content } from './content.ts'
import { filePath } from './paths.ts'

export interface UploadProgress {
  /** The bytes stored so far. */
  loaded: number
  /** `undefined` for a stream with no `size`. */
  total: number | undefined
}

export interface PutOptions {
  /** By default the disk's. */
  visibility?: Visibility | undefined
  /** By default that of the extension. The local disk does not store it. */
  contentType?: string | undefined
  /** The `Cache-Control` header with which S3 serves the file. */
  cacheControl?: string | undefined
  /** The length of a stream in bytes, if you know it. A stream of another length is not stored. */
  size?: number | undefined
  signal?: AbortSignal | undefined
  onProgress?: ((progress: UploadProgress) => void) | undefined
}

const PUT_OPTIONS = knownOptions<PutOptions>('Storage.put()', {
  visibility: true,
  contentType: true,
  cacheControl: true,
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
    const { cacheControl, signal, onProgress } = options
    const driver = openDriver()
    const file = filePath(path)
    const contentType = options.contentType ?? (await contentTypeOf(file))
    const progress = onProgress && trackProgress(onProgress, source.size)
    throwIfAborted(signal)
    await driver.write(file, source.content, {
      contentType,
      cacheControl,
      visibility: checkVisibility(options.visibility ?? driver.visibility ?? 'private'),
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
  checkHeader('contentType', options.contentType)
  checkHeader('cacheControl', options.cacheControl)
  checkCount('size', options.size)
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== 'function')
    throw invalidArgument('signal must be an AbortSignal, such as controller.signal.')
  if (options.onProgress !== undefined && typeof options.onProgress !== 'function')
    throw invalidArgument('onProgress must be a function.')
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
