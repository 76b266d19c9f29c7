import { FacadeError } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { FileNotFoundError, StorageError } from '../../errors.ts'
import type { Operation } from '../object-store/requests.ts'

interface SdkError extends Error {
  /** Azure's error code, or that of the network error. */
  code?: string | undefined
  statusCode?: number | undefined
}

type Verdict = readonly [code: StorageError['code'], advice: string]

const ARCHIVED: Verdict = ['E_STORAGE_DENIED', 'The file is archived. Rehydrate it first.']
const BY_AZURE_CODE: Readonly<Record<string, Verdict>> = {
  ContainerNotFound: ['E_STORAGE_FAILED', 'Create the container, or correct its name.'],
  InvalidBlockList: ['E_STORAGE_FAILED', 'Another write to this file ended first. Try again.'],
  InvalidBlobType: ['E_STORAGE_FAILED', 'An append blob or a page blob has this name. Delete it first.'],
  BlobArchived: ARCHIVED,
  BlobBeingRehydrated: ARCHIVED,
  SnapshotsPresent: ['E_STORAGE_DENIED', 'Delete the snapshots of the file first.'],
  LeaseIdMissing: ['E_STORAGE_DENIED', 'Another program holds a lease on the file.'],
  BlobImmutableDueToPolicy: ['E_STORAGE_DENIED', 'A retention policy protects the file.'],
  BlobImmutableDueToLegalHold: ['E_STORAGE_DENIED', 'A legal hold protects the file.'],
  RequestBodyTooLarge: ['E_FILE_TOO_LARGE', 'The service takes no file of this size.'],
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof StorageError ? (error.cause as SdkError | undefined)?.statusCode : undefined
}

export function toStorageError(
  error: unknown,
  { action, path, isChange }: Operation,
  container: string,
): Error {
  if (error instanceof FacadeError) return error
  const cause = withoutSecrets(error)
  const { name, code = name, message, statusCode } = cause
  // An answer to a HEAD has no body, and so no message.
  const reason = message ? `${code}: ${message}` : `${code}, HTTP ${statusCode}`
  if (code === 'BlobNotFound') return new FileNotFoundError(path, { cause })
  const [kind, advice] = BY_AZURE_CODE[code] ?? verdictOn(cause, isChange)
  const subject = path === '' ? 'the' : `${show(path)} in the`
  return new StorageError(
    kind,
    `Could not ${action} ${subject} container ${show(container)} (${reason}). ${advice}`,
    { cause },
  )
}

function verdictOn({ name, code, statusCode = 0 }: SdkError, isChange = false): Verdict {
  // The last two are how `@azure/identity` says that it got no token.
  if (statusCode === 401 || statusCode === 403 || /Authentication|CredentialUnavailable/.test(name))
    return [
      'E_STORAGE_DENIED',
      "Check the key or the role, the account's firewall, and this machine's clock.",
    ]
  const isUnanswered = statusCode === 0 && (code !== undefined || /^(?:Rest|Abort|Timeout)Error$/.test(name))
  if (!isUnanswered && statusCode < 500 && statusCode !== 429)
    return ['E_STORAGE_FAILED', 'Check the options of azureDisk() and of the call.']
  const doubt = isChange ? 'It may have been carried out all the same. ' : ''
  return ['E_STORAGE_UNAVAILABLE', `${doubt}Check the endpoint and the network, or try again later.`]
}

/** The SDK's errors hold the request, with its signature or SAS, so only these are kept. */
function withoutSecrets(error: unknown): SdkError {
  const given = Object(error) as Partial<SdkError> & { details?: { errorCode?: string } }
  const { name = 'Error', code = given.details?.errorCode, statusCode } = given
  // The message may be the error page of a proxy, which quotes the URL.
  const message = messageOf(error)
    .split('\n')[0]!
    .replaceAll(/(sig(?:=|%3D))[\w%+/=]+/gi, '$1…')
  return Object.assign(new Error(message), { name, code, statusCode })
}
