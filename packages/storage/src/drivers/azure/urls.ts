import type { UserDelegationKey } from '@azure/storage-blob'
import type { UrlGrant } from '../../contract.ts'
import { StorageError } from '../../errors.ts'
import { dispositionOf } from '../../http/disposition.ts'
import type { Target } from '../object-store/keys.ts'
import type { Connection } from './connection.ts'

const MINUTE = 60_000
/** For how long a user delegation key is reused, and so how long one that was revoked goes on signing dead URLs. */
const KEY_REUSE = 10 * MINUTE
/** Azure's clock may be behind ours. */
const CLOCK_SKEW = 5 * MINUTE
const MAX_KEY_LIFETIME = 7 * 24 * 60 * MINUTE

/** Makes URLs with a shared access signature (SAS): by the account's key, or else by a user delegation key. */
export class Signer {
  readonly #connection: Connection
  #cached: { key: Promise<UserDelegationKey>; fetchedAt: number } | undefined

  constructor(connection: Connection) {
    this.#connection = connection
  }

  async sign({ path, key }: Target, grant: UrlGrant): Promise<string> {
    const download = grant.method === 'GET' ? grant.download : undefined
    const contentDisposition = download && (await dispositionOf('attachment', download))
    const expiresOn = new Date(Date.now() + grant.seconds * 1000)
    return this.#connection.request(
      { action: 'sign a URL for', path },
      async ({ sdk, service, container }) => {
        const blob = container.getBlobClient(key)
        const permissions = sdk.BlobSASPermissions.parse(grant.method === 'GET' ? 'r' : 'cw')
        const options = { permissions, expiresOn, contentDisposition }
        if ('accountName' in service.credential) return blob.generateSasUrl(options)
        if ('getToken' in service.credential)
          return blob.generateUserDelegationSasUrl(options, await this.#delegationKey(path))
        throw new StorageError(
          'E_STORAGE_UNSUPPORTED',
          'A SAS cannot sign a temporary URL. Give azureDisk() a connectionString with an AccountKey, or a client with an identity.',
        )
      },
    )
  }

  /** Calls share one request for the key, since a page often signs many URLs at once. */
  #delegationKey(path: string): Promise<UserDelegationKey> {
    const now = Date.now()
    if (this.#cached && now - this.#cached.fetchedAt < KEY_REUSE) return this.#cached.key
    const start = now - CLOCK_SKEW
    const key = this.#connection.request({ action: 'sign a URL for', path }, ({ service }, http) =>
      service.getUserDelegationKey(new Date(start), new Date(start + MAX_KEY_LIFETIME), http),
    )
    this.#cached = { key, fetchedAt: now }
    key.catch(() => (this.#cached = undefined))
    return key
  }
}
