import type { Key } from '@facade/core'
import { processWide, replacementOf } from '@facade/core/support'
import type { QueueBackend } from './backend.ts'

const backends = processWide('@facade/queue:fakes', () => new WeakMap<object, QueueBackend>())

/** Ties a fake to its backend, without putting that on the facade. */
export function registerFakeBackend(fake: object, backend: QueueBackend): void {
  backends.set(fake, backend)
}

/** The backend of the fake that the caller sees for this key. Every call asks, so no older handle gets past one. */
export function fakeBackendFor(key: Key): QueueBackend | undefined {
  const replacement = replacementOf(key)
  return replacement === undefined ? undefined : backends.get(replacement as object)
}
