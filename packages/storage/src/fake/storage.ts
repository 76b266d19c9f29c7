import { backendOf, type StorageManager } from '../manager.ts'
import { FakeBackend } from './backend.ts'
import type { FakeDisk } from './disk.ts'

/** Makes what replaces the service: the faked disks, and the real ones for all other names. */
export function fakeStorage(
  actual: () => StorageManager,
  name?: string,
  keptIn?: (name: string) => string,
): StorageManager {
  return new FakeBackend(actual, name, keptIn).replacement
}

/** The disk that was faked by the call of {@link fakeStorage} that made `replacement`. */
export function fakeDiskOf(replacement: StorageManager): FakeDisk {
  return (backendOf(replacement) as FakeBackend).disk
}
