import { ConfigError, type Application } from '@facade/core'
import { unlessBlank, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'

/** The first encrypts, and all decrypt. With none, nothing is encrypted. */
export type EncryptionKeys = readonly string[]

const NO_KEYS: EncryptionKeys = []
const MIN_KEY_LENGTH = 32

const ALGORITHM = 'aes-256-gcm'
const IV_BYTES = 12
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

/** Gives the IV, the ciphertext and the tag as one base64 text. This is a stored format. */
export function encrypt(text: string, key: string): string {
  const iv = nodeCrypto().randomBytes(IV_BYTES)
  const cipher = nodeCrypto().createCipheriv(ALGORITHM, derive(key), iv)
  return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64')
}

/** `what` names the text in the error, such as `'The job ShipOrder'`. */
export function decrypt(encrypted: string, keys: EncryptionKeys, what: string): string {
  for (const key of keys) {
    try {
      return decryptWith(Buffer.from(encrypted, 'base64'), key)
    } catch {
      // The tag shows that this is not the key, or that the text was changed.
    }
  }
  throw new QueueError(
    'E_JOB_UNREADABLE',
    keys.length === 0
      ? `${what} is encrypted, and this process has no config.queue.encryptionKeys. Set them, then try again.`
      : `${what} was encrypted with a key that is not in config.queue.encryptionKeys, or has been changed since. ` +
          'Add that key to the list, then try again.',
  )
}

function decryptWith(bytes: Buffer, key: string): string {
  const decipher = nodeCrypto()
    .createDecipheriv(ALGORITHM, derive(key), bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES })
    .setAuthTag(bytes.subarray(-TAG_BYTES))
  return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString()
}

/** The label keeps the derived key apart from any other use that the application makes of the same secret. */
function derive(key: string): Buffer {
  return Buffer.from(nodeCrypto().hkdfSync('sha256', key, '', '@facade/queue', 32))
}
