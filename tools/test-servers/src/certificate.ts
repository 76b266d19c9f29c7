import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { run } from './child.ts'
import { tempDirectory } from './temp-directory.ts'

/** A new PEM key and certificate for 127.0.0.1 and localhost. A client trusts it with `ca: cert`. */
export async function selfSignedCertificate(): Promise<{ key: string; cert: string }> {
  const directory = tempDirectory('certificate')
  const keyFile = join(directory.path, 'key.pem')
  try {
    const cert = await run('openssl', [
      ...'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1'.split(' '),
      ...'-subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1'.split(' '),
      '-keyout',
      keyFile,
    ])
    return { key: await readFile(keyFile, 'utf8'), cert }
  } finally {
    directory.remove()
  }
}
