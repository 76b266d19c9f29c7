import { invalidArgument, isPlainObject, show, warnOnce } from '@facade/core/support'
import type { AttributeName, FileAttributes, StorageDriver } from '../contract.ts'
import { readHeader } from './checks.ts'

/** What S3 and Azure store beside a file's bytes. A local disk stores none of it, and warns. An empty string is absent. */
export interface AttributeOptions {
  /** The `Cache-Control` header with which the service sends the file. `response()` takes only `no-store` from it. */
  cacheControl?: string | undefined
  /** The `Content-Disposition` header, such as `'attachment; filename="report.pdf"'`. */
  contentDisposition?: string | undefined
  /** How you have compressed the content, such as `'gzip'`. It is stored as you give it. */
  contentEncoding?: string | undefined
  /** Your own fields, of up to 2 KB in all, which `metadata()` reads. Names become lower case, and values text. */
  metadata?: Readonly<Record<string, string | number | boolean | undefined>> | undefined
  /** As the service names it, such as `'STANDARD_IA'` on S3 or `'Cool'` on Azure. */
  storageClass?: string | undefined
  /** Encryption by S3: `'AES256'`, `'aws:kms'` or `'aws:kms:dsse'`. By default the bucket's. */
  encryption?: string | undefined
  /** The id, alias or ARN of a KMS key. It implies `encryption: 'aws:kms'`. */
  kmsKeyId?: string | undefined
}

export const ATTRIBUTE_OPTIONS: Readonly<Record<keyof AttributeOptions, true>> = {
  cacheControl: true,
  contentDisposition: true,
  contentEncoding: true,
  metadata: true,
  storageClass: true,
  encryption: true,
  kmsKeyId: true,
}

const OPTION_NAMES = Object.keys(ATTRIBUTE_OPTIONS) as (keyof AttributeOptions)[]
export const ALL_ATTRIBUTES: readonly AttributeName[] = ['contentType', ...OPTION_NAMES]
/** All that drivers were given before they could say what they store. */
const ASSUMED_ATTRIBUTES: readonly AttributeName[] = ['contentType', 'cacheControl']
/** The limit of Amazon. Every disk keeps to it, so that a fake refuses what S3 would. */
const MAX_METADATA_BYTES = 2048

/** Checks the options, and gives only the attributes that are set. */
export function readAttributes(options: AttributeOptions): FileAttributes {
  const attributes: { -readonly [Name in keyof FileAttributes]: FileAttributes[Name] } = {}
  for (const name of OPTION_NAMES) {
    const value = name === 'metadata' ? readMetadata(options[name]) : readHeader(name, options[name])
    if (value !== undefined) Object.assign(attributes, { [name]: value })
  }
  if (attributes.kmsKeyId && !(attributes.encryption ??= 'aws:kms').startsWith('aws:kms'))
    throw invalidArgument(`A kmsKeyId needs the encryption 'aws:kms', not ${show(attributes.encryption)}.`)
  return attributes
}

/** The attributes among the fields of `source`, without those that are not set. */
export function attributesOf(source: FileAttributes): FileAttributes {
  return Object.fromEntries(OPTION_NAMES.flatMap((name) => (source[name] ? [[name, source[name]]] : [])))
}

export function withDefaults(
  attributes: FileAttributes,
  defaults: FileAttributes | undefined,
): FileAttributes {
  if (!defaults) return attributes
  const metadata = defaults.metadata ? { ...defaults.metadata, ...attributes.metadata } : attributes.metadata
  // A disk that encrypts with its own key does so also for a file that asks for KMS and names none.
  const kmsKeyId = attributes.encryption === 'AES256' ? undefined : (attributes.kmsKeyId ?? defaults.kmsKeyId)
  return attributesOf({ ...defaults, ...attributes, metadata: readMetadata(metadata), kmsKeyId })
}

/**
 * For a file that is copied or written anew. It keeps its own KMS key, but otherwise the disk's encryption goes
 * first, because Amazon reports `AES256` for every file. An archived copy could not be read, so none is made.
 */
export function inheritedAttributes(
  original: FileAttributes,
  defaults: FileAttributes | undefined,
): FileAttributes {
  const { encryption, kmsKeyId } = defaults?.encryption && !original.kmsKeyId ? defaults : original
  const isArchived = original.storageClass === 'GLACIER' || original.storageClass === 'DEEP_ARCHIVE'
  const { storageClass } = isArchived ? { ...defaults } : original
  return attributesOf({ ...original, encryption, kmsKeyId, storageClass })
}

/** Only a warning, so that code that is written for S3 runs on a local disk in development. */
export function warnUnlessStored(driver: StorageDriver, name: AttributeName): void {
  if (!(driver.storedAttributes ?? ASSUMED_ATTRIBUTES).includes(name))
    warnOnce(`The ${name} of Storage.put() has no effect, because this disk cannot store it. An S3 disk can.`)
}

function readMetadata(given: AttributeOptions['metadata']): FileAttributes['metadata'] {
  if (given === undefined || given === null) return undefined
  if (!isPlainObject(given)) throw invalidArgument("metadata must be an object, such as { owner: '7' }.")
  const fields: [string, string][] = []
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === '') continue
    if (!/^[\w.-]+$/.test(name))
      throw invalidArgument(
        `${show(name)} is no name for metadata. Use ASCII letters, digits, '-', '_' and '.'.`,
      )
    if (!['string', 'number', 'boolean'].includes(typeof value))
      throw invalidArgument(`The metadata ${show(name)} must be a string, a number or a boolean.`)
    fields.push([name.toLowerCase(), String(value).toWellFormed()])
  }
  const bytes = Buffer.byteLength(fields.flat().join(''))
  if (bytes > MAX_METADATA_BYTES)
    throw invalidArgument(`The metadata has ${bytes} bytes, and a file can have ${MAX_METADATA_BYTES}.`)
  return fields.length > 0 ? Object.fromEntries(fields) : undefined
}
