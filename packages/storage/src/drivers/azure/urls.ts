import type { BlobServiceClient, UserDelegationKey } from '@azure/storage-blob'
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
  #cached: { key: UserDelegationKey; fetchedAt: number } | undefined

  constructor(connection: Connection) {
    this.#connection = connection
  }

  async sign({ path, key }: Target, grant: UrlGrant): Promise<string> {
    const download = grant.method === 'GET' ? grant.download : undefined
    const contentDisposition = download && (await dispositionOf('attachment', download))
    const expiresOn = new Date(Date.now() + grant.seconds * 1000)
    return this.#connection.request(
      { action: 'sign a URL for', path },
      async ({ sdk, service, container }, http) => {
        const blob = container.getBlobClient(key)
        const permissions = sdk.BlobSASPermissions.parse(grant.method === 'GET' ? 'r' : 'cw')
        const options = { permissions, expiresOn, contentDisposition }
        if ('accountName' in service.credential) return blob.generateSasUrl(options)
        if ('getToken' in service.credential)
          return blob.generateUserDelegationSasUrl(
            options,
            await this.#delegationKey(service, expiresOn, http),
          )
        throw new StorageError(
          'E_STORAGE_UNSUPPORTED',
          'A SAS cannot sign a temporary URL. Give azureDisk() a connectionString with an AccountKey, or a client with an identity.',
        )
      },
    )
  }

  async #delegationKey(
    service: BlobServiceClient,
    neededUntil: Date,
    http: { abortSignal: AbortSignal },
  ): Promise<UserDelegationKey> {
    const [now, cached] = [Date.now(), this.#cached]
    if (cached && now - cached.fetchedAt < KEY_REUSE && neededUntil <= cached.key.signedExpiresOn)
      return cached.key
    const start = now - CLOCK_SKEW
    const key = await service.getUserDelegationKey(new Date(start), new Date(start + MAX_KEY_LIFETIME), http)
    this.#cached = { key, fetchedAt: now }
    return key
  }
}
