import { accessSync, constants, existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** False under `pnpm test:unit`, where every server and the browser count as not installed. */
export const serversAllowed = process.env.FACADE_NO_SERVERS !== '1'

/** The full path of a program on PATH, if there is one. */
export function findOnPath(program: string): string | undefined {
  const directories = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return directories.map((directory) => join(directory, program)).find(isExecutable)
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** Whether `startRedis` and `startRedisCluster` can run here. */
export const hasRedis = serversAllowed && ['redis-server', 'redis-cli'].every(findOnPath)

/** Whether `startS3` can run here. */
export const hasS3 =
  serversAllowed &&
  ['monmaptool', 'ceph', 'ceph-mon', 'ceph-osd', 'radosgw', 'radosgw-admin'].every(findOnPath)

/** Whether `selfSignedCertificate` can run here. */
export const hasOpenssl = findOnPath('openssl') !== undefined

/** Where Chromium is, or undefined when it is not installed. */
export const chromiumPath = serversAllowed
  ? ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath).find(Boolean)
  : undefined

const DEBIAN_POSTGRES = '/usr/lib/postgresql'

/** Where a program of Postgres is. Debian keeps the server's out of the PATH, in a folder for each version. */
export function findPostgresProgram(program: string): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : []
  const paths = versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN_POSTGRES, version, 'bin', program))
  return paths.find(isExecutable) ?? findOnPath(program)
}

/** Whether `startPostgres` can run here. */
export const hasPostgres = serversAllowed && ['initdb', 'postgres', 'psql'].every(findPostgresProgram)

/** Where PgBouncer is, or undefined when it is not installed. */
export const pgbouncerPath = findOnPath('pgbouncer') ?? ['/usr/sbin/pgbouncer'].find(isExecutable)

/** Whether `startPgBouncer` can run here. */
export const hasPgBouncer = hasPostgres && pgbouncerPath !== undefined
