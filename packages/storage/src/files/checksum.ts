import type { Hash } from 'node:crypto'
import { checkOptions, invalidArgument, knownOptions, show } from '@facade/core/support'
import type { StorageDriver } from '../contract.ts'

export interface ChecksumOptions {
  /** Any hash of `node:crypto`, such as `'sha256'`. By default `'md5'`, as in Laravel. */
  algorithm?: string | undefined
}

const CHECKSUM_OPTIONS = knownOptions<ChecksumOptions>('Storage.checksum()', { algorithm: true })

/** Always from the content: the ETag of S3 is no MD5 for a multipart upload or an encrypted object. */
export async function checksum(
  driver: StorageDriver,
  file: string,
  options: ChecksumOptions,
): Promise<string> {
  checkOptions(options, CHECKSUM_OPTIONS)
  const hash = createHash(options.algorithm ?? 'md5')
  for await (const chunk of (await driver.open(file)).body) hash.update(chunk as Uint8Array)
  return hash.digest('hex')
}

function createHash(algorithm: string): Hash {
  try {
    return process.getBuiltinModule('node:crypto').createHash(algorithm)
  } catch {
    throw invalidArgument(`${show(algorithm)} is not a hash that this runtime has. Use one such as 'sha256'.`)
  }
}
