import { ConfigError, type Application } from '@facade/core'
import { show, unlessBlank, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'

/** The first encrypts, and all decrypt. With none, nothing is encrypted. */
export type EncryptionKeys = readonly string[]

const NO_KEYS: EncryptionKeys = []
const MIN_KEY_LENGTH = 32

const ALGORITHM = 'aes-256-gcm'
const SALT_BYTES = 16
const IV_BYTES = 12
const HEADER_BYTES = SALT_BYTES + IV_BYTES
const TAG_BYTES = 16

/** Loaded only when it is needed, which saves every start a few milliseconds. */
const nodeCrypto = () => process.getBuiltinModule('node:crypto')

/** No error here shows a value, since even a wrong one may be a secret. */
export function encryptionKeysOf(app: Application | undefined): EncryptionKeys {
  const setting: unknown = unlessBlank(app?.config.get('queue.encryptionKeys'))
  if (setting === undefined) return NO_KEYS
  if (!Array.isArray(setting))
    throw new ConfigError(
      'E_CONFIG_INVALID',
      'config.queue.encryptionKeys must be a list: [current, ...older].',
    )
  const keys = setting.filter((key: unknown, index): key is string => {
    if (unlessBlank(key) === undefined) return false
    if (typeof key === 'string' && key.length >= MIN_KEY_LENGTH) return true
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `config.queue.encryptionKeys[${index}] must be a string of ${MIN_KEY_LENGTH} characters or more. ` +
        'Make one with: openssl rand -base64 32',
    )
  })
  if (keys.length === 0 && setting.length > 0)
    warnOnce('Every key of config.queue.encryptionKeys is empty or undefined, so jobs are not encrypted.')
  return keys
}

/** What a text belongs to. It is authenticated with the text, which therefore cannot be read as another job's. */
export type Owner = readonly [kind: 'job', id: string, name: string] | readonly [kind: 'result', id: string]

/** Gives the salt, the IV, the ciphertext and the tag as one base64 text. This is a stored format. */
export function encrypt(text: string, key: string, owner: Owner): string {
  const header = nodeCrypto().randomBytes(HEADER_BYTES)
  const cipher = nodeCrypto()
    .createCipheriv(ALGORITHM, ...keyAndIvOf(key, header))
    .setAAD(Buffer.from(JSON.stringify(owner)))
  return Buffer.concat([header, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64')
}

export function decrypt(encrypted: string, keys: EncryptionKeys, owner: Owner): string {
  for (const key of keys) {
    try {
      return decryptWith(Buffer.from(encrypted, 'base64'), key, owner)
    } catch {
      // The tag shows that this is not the key, or that the text was changed or moved.
    }
  }
  const what = owner[0] === 'job' ? `The job ${show(owner[2])}` : `The result of the job ${show(owner[1])}`
  throw new QueueError(
    'E_JOB_UNREADABLE',
    keys.length === 0
      ? `${what} is encrypted, and this process has no config.queue.encryptionKeys. Set them, then try again.`
      : `${what} was encrypted with a key that is not in config.queue.encryptionKeys. Add that key, then try again. ` +
          'Otherwise it has been changed, or copied from another job.',
  )
}

function decryptWith(bytes: Buffer, key: string, owner: Owner): string {
  const decipher = nodeCrypto()
    .createDecipheriv(ALGORITHM, ...keyAndIvOf(key, bytes), { authTagLength: TAG_BYTES })
    .setAAD(Buffer.from(JSON.stringify(owner)))
    .setAuthTag(bytes.subarray(-TAG_BYTES))
  return Buffer.concat([
    decipher.update(bytes.subarray(HEADER_BYTES, -TAG_BYTES)),
    decipher.final(),
  ]).toString()
}

/**
 * The salt gives each text a key of its own, since one key with random IVs is safe for only 2^32 texts.
 * The label keeps that key apart from any other use that the application makes of the same secret.
 */
function keyAndIvOf(key: string, header: Buffer): [key: Buffer, iv: Buffer] {
  const derived = nodeCrypto().hkdfSync('sha256', key, header.subarray(0, SALT_BYTES), '@facade/queue', 32)
  return [Buffer.from(derived), header.subarray(SALT_BYTES, HEADER_BYTES)]
}
