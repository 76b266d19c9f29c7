import { show } from '@facade/core/support'
import { StorageError } from '../errors.ts'

/** Starts the names of our own files, such as unfinished writes. No path can name one. */
export const RESERVED_PREFIX = '.facade-'
/** The limit of S3. */
export const MAX_PATH_BYTES = 1024
/** The limit of the common file systems. */
const MAX_NAME_BYTES = 255

// Control characters, and the two others that XML, and so S3's listings and bulk deletes, cannot carry.
// oxlint-disable-next-line no-control-regex
export const UNPRINTABLE = /[\0-\x1f\x7f\ufffe\uffff]/

export function invalidPath(path: unknown, problem: string): StorageError {
  return new StorageError('E_STORAGE_PATH_INVALID', `The path ${show(path)} ${problem}`)
}

/** Checks and normalises every path: `/a//b/./c` and `a\b\c` become `a/b/c`, and the root becomes `''`. */
export function directoryPath(path: string): string {
  if (typeof path !== 'string') throw invalidPath(path, 'must be a string.')
  if (exceedsBytes(path, MAX_PATH_BYTES))
    throw invalidPath(path, `is too long. Keep it within ${MAX_PATH_BYTES} bytes of UTF-8.`)
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.')
  for (const name of names) {
    const problem = problemWith(name)
    if (problem) throw invalidPath(path, problem)
  }
  return names.join('/')
}

export function filePath(path: string): string {
  const normalised = directoryPath(path)
  // Most likely `avatars/${name}` with an empty name, which must not act on a file called `avatars`.
  if (normalised === '' || /[/\\]\.?$/.test(path))
    throw invalidPath(path, 'names no file. End it with a name.')
  return normalised
}

/** Whether a path that another program stored is one by which we could reach that same file. */
export function isReachable(path: string): boolean {
  return (
    !exceedsBytes(path, MAX_PATH_BYTES) &&
    path.split('/').every((name) => name !== '' && name !== '.' && !name.includes('\\') && !problemWith(name))
  )
}

function problemWith(name: string): string | undefined {
  // Even one that stays on the disk is refused: `users/1/../2` is somebody else's directory.
  if (name === '..') return "has a '..' in it. Give the path from the root of the disk."
  if (UNPRINTABLE.test(name) || !name.isWellFormed())
    return 'has a control character or broken Unicode in it. Remove that.'
  if (exceedsBytes(name, MAX_NAME_BYTES))
    return `has too long a name in it. Keep each within ${MAX_NAME_BYTES} bytes of UTF-8.`
  if (name[0] === '.' && name.toLowerCase().startsWith(RESERVED_PREFIX))
    return `has a name that starts with '${RESERVED_PREFIX}', which is reserved. Choose another.`
  return undefined
}

function exceedsBytes(text: string, bytes: number): boolean {
  return text.length > bytes || (text.length * 3 > bytes && Buffer.byteLength(text) > bytes)
}

export function joinPath(directory: string, name: string): string {
  return directory === '' ? name : `${directory}/${name}`
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Also encodes `!'()*`, which end a URL in CSS, Markdown or a quoted attribute. */
export function encodePath(path: string): string {
  return encodeURIComponent(path)
    .replaceAll('%2F', '/')
    .replaceAll(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
}
