// Calls on plain descriptors, which cost markedly less than the FileHandle of node:fs/promises.

import { promisify } from 'node:util'
import { FacadeError } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { hasCode, StorageError } from '../../errors.ts'

const fs = process.getBuiltinModule('node:fs')

export const access = promisify(fs.access)
export const chmod = promisify(fs.chmod)
export const close = promisify(fs.close)
export const fchmod = promisify(fs.fchmod)
export const fsync = promisify(fs.fsync)
export const link = promisify(fs.link)
export const lstat = promisify(fs.lstat)
export const mkdir = promisify(fs.mkdir)
export const open = promisify(fs.open)
export const read = promisify(fs.read)
export const readdir = promisify(fs.readdir)
export const realpath = promisify(fs.realpath.native)
export const rename = promisify(fs.rename)
export const rm = promisify(fs.rm)
export const rmdir = promisify(fs.rmdir)
export const unlink = promisify(fs.unlink)
export const write = promisify(fs.write)

export const ignore = () => {}

/** For `.catch`: nothing at that path gives `undefined`, and any other error is thrown again. */
export function unlessMissing(error: unknown): undefined {
  if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined
  throw error
}

export function toStorageError(cause: unknown, action: string, path: string): Error {
  if (cause instanceof FacadeError) return cause
  const failure = (code: StorageError['code'], advice: string) =>
    new StorageError(code, `Could not ${action} ${show(path)} (${messageOf(cause)}). ${advice}`, { cause })
  if (hasCode(cause, 'ENOSPC', 'EDQUOT')) return failure('E_STORAGE_FULL', 'Free some space on the disk.')
  if (hasCode(cause, 'EFBIG')) return failure('E_FILE_TOO_LARGE', 'The system permits no file of this size.')
  if (hasCode(cause, 'EACCES', 'EPERM', 'EROFS'))
    return failure('E_STORAGE_DENIED', "Give this process's user access to the disk's root.")
  if (hasCode(cause, 'EISDIR', 'ENOTDIR', 'EEXIST', 'ENOTEMPTY'))
    return failure('E_STORAGE_PATH_CONFLICT', 'On a local disk, a file and a directory cannot share a name.')
  if (hasCode(cause, 'ENAMETOOLONG', 'ELOOP'))
    return failure('E_STORAGE_PATH_INVALID', 'The file system cannot follow this path.')
  return failure('E_STORAGE_FAILED', "Check the disk's root and its file system.")
}
