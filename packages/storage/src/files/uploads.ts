import { createReadStream } from 'node:fs'
import { invalidArgument, show } from '@facade/core/support'
import { extensionFor, extensionOf } from './content-types.ts'
import { isBlob, type Content } from './content.ts'
import { directoryPath, filePath, invalidPath, joinPath } from './paths.ts'

/** `req.file` of multer, from its memory storage (`buffer`) or its disk storage (`path`), or the file that a storage engine gets (`stream`). */
export interface MulterFile {
  originalname: string
  mimetype: string
  buffer?: Uint8Array | undefined
  path?: string | undefined
  stream?: AsyncIterable<Uint8Array> | undefined
}

/** A web `File` or `Blob`, or a file from multer. */
export type UploadedFile = Blob | MulterFile

interface Upload {
  /** The name and the type come from the sender, and are not verified. */
  readonly name: string
  readonly type: string
  open(): Content
}

/** What a web server in front of a public disk may be set up to execute. */
const SERVER_SCRIPT = /^(?:php\d*|ph(?:ps|t|tml?|ar)|s(?:html?|tm)|as(?:px?|hx|mx)|jspx?|cf[mc]|f?cgi|pl|py)$/

export function toUpload(file: UploadedFile): Upload {
  if (isBlob(file)) return { name: (file as Partial<File>).name ?? '', type: file.type, open: () => file }
  const { originalname: name, mimetype: type, buffer, path, stream } = Object(file) as Partial<MulterFile>
  if (typeof name === 'string' && typeof type === 'string') {
    if (ArrayBuffer.isView(buffer)) return { name, type, open: () => buffer }
    if (typeof path === 'string') return { name, type, open: () => createReadStream(path) }
    if (stream) return { name, type, open: () => stream }
  }
  const given = typeof file === 'object' && file !== null ? 'another kind of object' : show(file)
  throw invalidArgument(
    `An uploaded file is a File, a Blob or a multer file, not ${given}. Did the form send one, as multipart/form-data?`,
  )
}

/** Nothing of the sender's name is kept but a plain extension. */
export async function uniqueName({ name, type }: Upload): Promise<string> {
  const claimed = extensionOf(name)
  const extension = /^[a-z\d]{1,16}$/.test(claimed) ? claimed : await extensionFor(type)
  const id = crypto.randomUUID()
  return extension ? `${id}.${SERVER_SCRIPT.test(extension) ? 'bin' : extension}` : id
}

export function uploadPath(directory: string, name: string): string {
  if (filePath(name) !== name || name.includes('/'))
    throw invalidPath(name, 'is no plain file name. Give its directories in the first argument.')
  return filePath(joinPath(directoryPath(directory), name))
}
