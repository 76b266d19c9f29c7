import type { Key } from '@facade/core'
import { outlivedReplacementOf, processWide, replacementOf } from '@facade/core/support'
import type { QueueBackend } from './backend.ts'

const backends = processWide('@facade/queue:fakes', () => new WeakMap<object, QueueBackend>())

/** Records a fake's backend. As a member of the fake, the backend would show on the facade. */
export function registerFakeBackend(fake: object, backend: QueueBackend): void {
  backends.set(fake, backend)
}

/**
 * The backend of the caller's fake for this key. It is looked up on every call, so that a handle from before the fake
 * is faked too.
 */
export function fakeBackendFor(key: Key): QueueBackend | undefined {
  const replacement = replacementOf(key)
  return replacement === undefined ? undefined : backends.get(replacement as object)
}

/** If the caller's test has ended, the backend of the fake that it had for this key. */
export function outlivedBackendFor(key: Key): QueueBackend | undefined {
  return backends.get(outlivedReplacementOf(key) as object)
}
