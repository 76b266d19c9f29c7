import { FacadeError } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { FileNotFoundError, hasCode, StorageError } from '../../errors.ts'
import type { Operation } from '../object-store/requests.ts'
import { isNetworkError, isOutcomeUnknown } from './lost-replies.ts'

interface SdkError extends Error {
  code?: string
  $metadata?: { httpStatusCode?: number; requestId?: string }
}

/** How Amazon, Google and R2 say that a bucket has no ACLs. */
const NO_ACLS = /^AccessControlListNotSupported|uniform bucket-level access|acl\b.* not implemented/i

/** Whether this error of ours stands for an answer with that status or that error code of S3. */
export function failedWith(error: unknown, answer: number | string): boolean {
  if (!(error instanceof StorageError)) return false
  const { name, $metadata } = Object(error.cause) as Partial<SdkError>
  return answer === name || answer === $metadata?.httpStatusCode
}

/** Whether the service lacks the request itself, so that another way to the same end may work. */
export function isNotImplemented(error: unknown): boolean {
  return (
    hasCode(error, 'E_STORAGE_UNSUPPORTED') && !NO_ACLS.test(reasonOf((error as Error).cause as SdkError))
  )
}

export function toStorageError(error: unknown, { action, path, isChange }: Operation, bucket: string): Error {
  if (error instanceof FacadeError) return error
  const cause = withoutSecrets(error)
  const status = cause.$metadata?.httpStatusCode
  const { name, code } = cause
  const reason = reasonOf(cause)
  const failure = (kind: StorageError['code'], advice: string) => {
    const subject = path === '' ? 'the' : `${show(path)} in the`
    const message = `Could not ${action} ${subject} bucket ${show(bucket)} (${reason}). ${advice}`
    return new StorageError(kind, message, { cause })
  }
  if (isChange && isOutcomeUnknown(error)) {
    return failure(
      'E_STORAGE_UNAVAILABLE',
      'A request got no clear answer, so it may have been carried out all the same. Check the network, and try again.',
    )
  }
  if (name === 'NoSuchKey') return new FileNotFoundError(path, { cause })
  if (name === 'NoSuchBucket') return failure('E_STORAGE_FAILED', 'Create the bucket, or correct its name.')
  if (name === 'NoSuchUpload')
    return failure('E_STORAGE_FAILED', 'Another program or a lifecycle rule ended the upload. Try again.')
  if (NO_ACLS.test(reason)) {
    return failure(
      'E_STORAGE_UNSUPPORTED',
      'The bucket has no ACLs. Leave visibility out, and make files public with a bucket policy or its settings.',
    )
  }
  // Google says it with a 400.
  if (status === 501 || name === 'NotImplemented')
    return failure('E_STORAGE_UNSUPPORTED', 'This service lacks that part of S3.')
  if (name.endsWith('QuotaExceeded') || status === 507) return failure('E_STORAGE_FULL', 'Raise the quota.')
  if (name === 'InvalidObjectState')
    return failure('E_STORAGE_DENIED', 'The file is archived. Restore it first.')
  if (name === 'InvalidStorageClass')
    return failure('E_STORAGE_FAILED', 'Give a storageClass that this service has.')
  if (name.startsWith('KMS.') && status === 400 && name !== 'KMS.ThrottlingException')
    return failure('E_STORAGE_FAILED', 'Check the kmsKeyId, and that the key is enabled.')
  if (name === 'EntityTooLarge') return failure('E_FILE_TOO_LARGE', 'The service takes no file of this size.')
  if (name === 'CredentialsProviderError') return failure('E_STORAGE_DENIED', 'Give s3Disk() credentials.')
  if (status === 401 || status === 403 || /^(?:Expired|Invalid)Token$/.test(name)) {
    return failure(
      'E_STORAGE_DENIED',
      'Check the credentials and their policy. Without s3:ListBucket, S3 also answers 403 for a missing file.',
    )
  }
  if (status === 301 || status === 307) return failure('E_STORAGE_FAILED', "Set region to the bucket's own.")
  if (code === 'ENOTFOUND' && cause.message.includes(` ${bucket}.`))
    return failure(
      'E_STORAGE_UNAVAILABLE',
      'Check the endpoint and the network. MinIO needs forcePathStyle: true.',
    )
  if (isNetworkError(cause) || status === 429 || (status ?? 0) >= 500 || name === 'RequestTimeout')
    return failure('E_STORAGE_UNAVAILABLE', 'Check the endpoint and the network, or try again later.')
  return failure('E_STORAGE_FAILED', 'Check the options of s3Disk().')
}

function reasonOf({ name, message, $metadata }: SdkError): string {
  // The answer to a HEAD has no body, and so no reason.
  return name.startsWith('Unknown') ? `HTTP ${$metadata?.httpStatusCode}` : `${name}: ${message}`
}

/** The SDK's errors hold the request, and S3's answers can quote the session token, so only these are kept. */
function withoutSecrets(error: unknown): SdkError {
  const { name = 'Error', code, stack, $metadata } = Object(error) as Partial<SdkError>
  return Object.assign(new Error(messageOf(error)), { name, code, stack, $metadata })
}
