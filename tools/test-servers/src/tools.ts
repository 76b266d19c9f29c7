import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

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
export const hasRedis = ['redis-server', 'redis-cli'].every(findOnPath)

/** Whether `startS3` can run here. */
export const hasS3 = ['monmaptool', 'ceph', 'ceph-mon', 'ceph-osd', 'radosgw', 'radosgw-admin'].every(
  findOnPath,
)

/** Whether `selfSignedCertificate` can run here. */
export const hasOpenssl = findOnPath('openssl') !== undefined

/** Where Chromium is, or undefined when it is not installed. */
export const chromiumPath = ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath).find(Boolean)
