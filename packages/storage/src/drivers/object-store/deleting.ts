import { messageOf, show } from '@facade/core/support'
import { hasCode, StorageError } from '../../errors.ts'
import { forEachLimited } from '../../files/concurrency.ts'
import type { Keys, Target } from './keys.ts'

const CONCURRENT_DELETES = 16

export interface DeleteFailure {
  readonly path: string
  readonly cause: unknown
}

/** Makes a request for each key, and returns those that were denied. Any other failure throws. */
export async function deleteEach(
  keys: Keys,
  batch: readonly string[],
  deleteOne: (target: Target) => Promise<void>,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = []
  await forEachLimited(batch, CONCURRENT_DELETES, (key) => {
    const path = keys.relative(key)
    return deleteOne({ path, key }).catch((cause: unknown) => {
      if (!hasCode(cause, 'E_STORAGE_DENIED')) throw cause
      failures.push({ path, cause })
    })
  })
  return failures
}

/** The second step of a move. */
export async function deleteOriginal(from: string, to: string, deleting: Promise<void>): Promise<void> {
  try {
    await deleting
  } catch (error) {
    if (!(error instanceof StorageError)) throw error
    const message = `${show(from)} was copied to ${show(to)}, and may be in both places. ${messageOf(error)}`
    throw new StorageError(error.code, message, { cause: error.cause })
  }
}
