import { invalidArgument } from '@facade/core/support'
import type { StorageDriver } from '../contract.ts'
import { hasCode, StorageError, unsupportedError } from '../errors.ts'
import { filePath } from '../files/paths.ts'
import { put } from '../files/put.ts'
import { incomingOf, type Incoming, type ServedRequest } from './incoming.ts'
import { respond } from './response.ts'

/** What S3 takes in one request. */
const MAX_UPLOAD_BYTES = 5 * 1024 ** 3

const STATUS_BY_CODE: Partial<Record<StorageError['code'], [status: number, text: string]>> = {
  E_FILE_NOT_FOUND: [404, 'There is no such file.'],
  E_STORAGE_PATH_INVALID: [404, 'There is no such file.'],
  E_STORAGE_PATH_CONFLICT: [409, 'A file and a directory cannot have the same name.'],
  E_STORAGE_SOURCE_FAILED: [400, 'The upload was cut off, or is not of the permitted size.'],
  E_STORAGE_ABORTED: [400, 'The upload was cut off.'],
}

/** The client's errors become responses. The server's own, such as a full disk, are thrown for it to log. */
export async function serve(driver: StorageDriver, given: ServedRequest): Promise<Response> {
  const incoming = incomingOf(given)
  if (!driver.authorize) throw unsupportedError('serve(): its URLs do not lead to the application')
  if (!['GET', 'HEAD', 'PUT'].includes(incoming.method))
    return errorResponse(405, 'This method is not allowed.', { allow: 'GET, HEAD, PUT' })

  const request = incoming.head()
  try {
    const permitted = await driver.authorize(request)
    if (!permitted) return errorResponse(403, 'This link is not valid, or has expired.')
    const path = filePath(permitted.path)
    if (permitted.method === 'GET')
      return await respond(driver, path, request, { download: permitted.download })

    if (incoming.isBodyUsed)
      throw invalidArgument('The upload has been read. Call serve() before any body parser.')
    if (Number(request.headers.get('content-length')) > MAX_UPLOAD_BYTES) return tooLargeResponse()
    await put(() => driver, path, withinLimit(incoming), { size: permitted.size, signal: request.signal })
    return new Response(null, { status: 200 })
  } catch (error) {
    if (!(error instanceof StorageError)) throw error
    if (hasCode(error.cause, 'E_FILE_TOO_LARGE')) return tooLargeResponse()
    const answer = STATUS_BY_CODE[error.code]
    if (answer) return errorResponse(...answer)
    throw error
  }
}

async function* withinLimit(incoming: Incoming): AsyncIterable<Uint8Array> {
  let received = 0
  for await (const chunk of incoming.body()) {
    received += chunk.length
    if (received > MAX_UPLOAD_BYTES) throw new StorageError('E_FILE_TOO_LARGE', 'An upload URL takes 5 GiB.')
    yield chunk
  }
}

const tooLargeResponse = () => errorResponse(413, 'An upload can have up to 5 GiB.')

function errorResponse(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, { status, headers: { 'cache-control': 'no-store', ...headers } })
}
