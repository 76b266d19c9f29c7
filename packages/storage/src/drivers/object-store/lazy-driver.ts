import { guardStrayCall } from '@facade/core/support'
import { Lazy } from 'internal-lazy'
import type { StorageDriver } from '../../contract.ts'

/** The members that make requests. A disk answers the others from its options. */
export type RemoteMethods = Required<
  Pick<StorageDriver, (typeof METHODS)[number] | 'list' | 'sign' | 'close'>
>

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
  'ping',
] as const

/** Stand-ins that load a driver's code at the first call. */
export function lazyMethods(service: string, load: () => Promise<RemoteMethods>): RemoteMethods {
  const driver = new Lazy(load, () => guardStrayCall(service, 'Storage.fake()'))
  return {
    ...driver.methods(...METHODS),
    // Not guarded, as signing may need no request.
    sign: async (path, grant) => driver.use((loaded) => loaded.sign(path, grant)),
    close: () => driver.close(),
    async *list(directory, recursive) {
      yield* await driver.use((loaded) => loaded.list(directory, recursive))
    },
  }
}
