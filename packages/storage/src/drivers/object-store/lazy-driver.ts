import { Lazy } from 'internal-lazy'
import type { StorageDriver } from '../../contract.ts'

/** The members that make requests. A disk answers the others from its options. */
export type RemoteMethods = Required<Pick<StorageDriver, (typeof METHODS)[number] | 'list'>>

const METHODS = [
  'write',
  'open',
  'stat',
  'copy',
  'move',
  'delete',
  'deleteDirectory',
  'getVisibility',
  'setVisibility',
  'sign',
  'ping',
  'close',
] as const

/** Stand-ins that load a driver's code at the first call. */
export function lazyMethods(load: () => Promise<RemoteMethods>): RemoteMethods {
  const driver = new Lazy(load)
  return {
    ...driver.methods(...METHODS),
    async *list(directory, recursive) {
      yield* await driver.use((loaded) => loaded.list(directory, recursive))
    },
  }
}
