import { FacadeError } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { FileNotFoundError, StorageError } from '../../errors.ts'

/** What a request was for, as its error message says it. */
export interface Operation {
  readonly action: string
  readonly path: string
}

interface SdkError extends Error {
  code?: string
  $metadata?: { httpStatusCode?: number; requestId?: string }
}

export function statusOf(error: unknown): number | undefined {
  return (Object(error) as SdkError).$metadata?.httpStatusCode
}

export function toStorageError(error: unknown, { action, path }: Operation, bucket: string): Error {
  if (error instanceof FacadeError) return error
  const cause = withoutSecrets(error)
  const status = statusOf(error)
  const { name, code } = cause
  if (name === 'NoSuchKey') return new FileNotFoundError(path, { cause })

  const failure = (kind: StorageError['code'], advice: string) => {
    // The answer to a HEAD has no body, and so no reason.
    const reason = name.startsWith('Unknown') ? `HTTP ${status}` : `${name}: ${cause.message}`
    const subject = path === '' ? 'the' : `${show(path)} in the`
    const message = `Could not ${action} ${subject} bucket ${show(bucket)} (${reason}). ${advice}`
    return new StorageError(kind, message, { cause })
  }
  if (name === 'NoSuchBucket') return failure('E_STORAGE_FAILED', 'Create the bucket, or correct its name.')
  if (name === 'AccessControlListNotSupported') {
    return failure(
      'E_STORAGE_UNSUPPORTED',
      'The bucket has ACLs disabled. Leave visibility out, and make files public with a bucket policy.',
    )
  }
  if (status === 501) return failure('E_STORAGE_UNSUPPORTED', 'This service lacks that part of S3.')
  if (name === 'QuotaExceeded' || status === 507) return failure('E_STORAGE_FULL', 'Raise the quota.')
  if (name === 'EntityTooLarge') return failure('E_FILE_TOO_LARGE', 'The service takes no file of this size.')
  if (name === 'CredentialsProviderError') return failure('E_STORAGE_DENIED', 'Give s3Disk() credentials.')
  if (status === 401 || status === 403 || /^(?:Expired|Invalid)Token$/.test(name)) {
    return failure(
      'E_STORAGE_DENIED',
      'Check the credentials and their policy. Without s3:ListBucket, S3 also answers 403 for a missing file.',
    )
  }
  if (status === 301 || status === 307) return failure('E_STORAGE_FAILED', "Set region to the bucket's own.")
  const isNetwork = name === 'TimeoutError' || /^(?:E(?!RR_)[A-Z_]+|HPE_\w+|ERR_STREAM_\w+)$/.test(code ?? '')
  if (isNetwork || status === 429 || (status ?? 0) >= 500 || name === 'RequestTimeout')
    return failure('E_STORAGE_UNAVAILABLE', 'Check the endpoint and the network, or try again later.')
  return failure('E_STORAGE_FAILED', 'Check the options of s3Disk().')
}

/** The SDK's errors hold the request, and S3's answers can quote the session token, so only these are kept. */
function withoutSecrets(error: unknown): SdkError {
  const { name = 'Error', code, stack, $metadata } = Object(error) as Partial<SdkError>
  return Object.assign(new Error(messageOf(error)), { name, code, stack, $metadata })
}

export function timeoutError(milliseconds: number): Error {
  return Object.assign(new Error(`no answer within ${Math.round(milliseconds)} ms`), { name: 'TimeoutError' })
}
