import { BuiltDriver } from '@facade/core/support'
import type { AuthorizedRequest, UrlGrant } from '../../contract.ts'
import { encodePath, isReachable } from '../../files/paths.ts'
import { PLACEHOLDER_ORIGIN, withoutTrailingSlash } from '../../http/base-url.ts'
import { invalidDisk } from '../define-disk.ts'
import type { LocalDiskOptions } from './options.ts'

const VERSION = '1'
const MIN_KEY_LENGTH = 32
/** The parameters that a signature covers, in the order in which it does. */
const SIGNED_PARAMETERS = ['v', 'expires', 'download', 'type', 'size'] as const

/** The URLs of one local disk. Their format is a stored one: see docs/internals/storage.md before changing it. */
export class LocalUrls {
  readonly #disk: string
  readonly #signedName: string
  readonly #base: string | undefined
  readonly #keys: readonly string[]

  constructor(disk: string, { root, url: base, signingKey: keys }: LocalDiskOptions) {
    this.#disk = disk
    // Built disks all have one name, and one tenant's URL must not open another's file of the same path.
    this.#signedName = disk === BuiltDriver.NAME ? `${disk} ${root}` : disk
    this.#base = base ? withoutTrailingSlash(base) : undefined
    this.#keys = keys ? [keys].flat().filter((key): key is string => key !== undefined && key !== '') : []
    if (this.#keys.some((key) => typeof key !== 'string' || key.length < MIN_KEY_LENGTH)) {
      const problem = `needs a signingKey of ${MIN_KEY_LENGTH} characters or more. Make one: openssl rand -hex 32`
      throw invalidDisk(disk, problem)
    }
  }

  permanent(path: string): string {
    return `${this.#requireBase()}/${encodePath(path)}`
  }

  temporary(path: string, grant: UrlGrant): string {
    const url = this.permanent(path)
    const [key] = this.#keys
    if (!key) throw invalidDisk(this.#disk, 'needs a signingKey for temporary URLs. Give localDisk() one.')
    const expires = Math.ceil(Date.now() / 1000) + grant.seconds
    const restrictions =
      grant.method === 'GET' ? { download: grant.download } : { type: grant.contentType, size: grant.size }
    const query = new URLSearchParams()
    for (const [name, value] of Object.entries({ v: VERSION, expires, ...restrictions }))
      if (value !== undefined) query.set(name, String(value))
    query.set('signature', this.#signature(key, grant.method, path, query))
    return `${url}?${query.toString()}`
  }

  /** The file that a URL names. Its origin is not looked at, because a proxy changes that. */
  pathIn({ pathname }: URL): string | undefined {
    const prefix = new URL(`${this.#requireBase()}/`, PLACEHOLDER_ORIGIN).pathname
    if (!pathname.startsWith(prefix)) return undefined
    try {
      const path = decodeURIComponent(pathname.slice(prefix.length))
      return isReachable(path) ? path : undefined
    } catch {
      return undefined
    }
  }

  verify(request: Request, path: string, query: URLSearchParams): AuthorizedRequest | undefined {
    const method = request.method === 'PUT' ? 'PUT' : 'GET'
    const { timingSafeEqual } = process.getBuiltinModule('node:crypto')
    const given = Buffer.from(query.get('signature') ?? '')
    const hasValidSignature = this.#keys.some((key) => {
      const expected = Buffer.from(this.#signature(key, method, path, query))
      return given.length === expected.length && timingSafeEqual(given, expected)
    })
    const isCurrent = query.get('v') === VERSION && Date.now() < Number(query.get('expires')) * 1000
    if (!hasValidSignature || !isCurrent) return undefined
    if (method === 'GET') return { method, path, download: query.get('download') ?? undefined }

    const [type, size] = [query.get('type'), query.get('size')]
    const length = request.headers.get('content-length')
    if (type !== null && type !== request.headers.get('content-type')) return undefined
    if (size !== null && length !== null && size !== length) return undefined
    return { method, path, size: size === null ? undefined : Number(size) }
  }

  /** The disk's name is signed too, so that disks can share a key. */
  #signature(key: string, method: string, path: string, query: URLSearchParams): string {
    const fields = [
      'facade-storage',
      this.#signedName,
      method,
      path,
      ...SIGNED_PARAMETERS.map((name) => query.get(name)),
    ]
    const { createHmac } = process.getBuiltinModule('node:crypto')
    return createHmac('sha256', key).update(JSON.stringify(fields)).digest('hex')
  }

  #requireBase(): string {
    if (this.#base !== undefined) return this.#base
    throw invalidDisk(this.#disk, "has no URLs. Give it one, as in localDisk({ root, url: '/files' }).")
  }
}
