import type { Readable } from 'node:stream'
import type { Driver } from '@facade/core'

/** Whether anyone may read a file without a signed URL. */
export type Visibility = 'public' | 'private'

/** Positions of bytes, from 0. As in HTTP and `node:fs`, `end` is included. */
export interface ByteRange {
  start?: number | undefined
  end?: number | undefined
}

/** What a driver may store beside the bytes and the type of a file. They are those of `put()`, checked. */
export interface FileAttributes {
  readonly cacheControl?: string | undefined
  readonly contentDisposition?: string | undefined
  readonly contentEncoding?: string | undefined
  readonly metadata?: Readonly<Record<string, string>> | undefined
  readonly storageClass?: string | undefined
  readonly encryption?: string | undefined
  readonly kmsKeyId?: string | undefined
}

export type AttributeName = keyof FileAttributes | 'contentType'

export interface FileInfo extends FileAttributes {
  /** `NaN` if the service does not say. */
  readonly size: number
  readonly lastModified: Date
  /** In double quotes. It changes whenever the content does. */
  readonly etag: string
  /** Left out by a driver that stores none. */
  readonly contentType?: string | undefined
}

export interface OpenFile {
  /** Of the whole file, in the version that `body` gives. */
  readonly info: FileInfo
  readonly body: Readable
}

export interface DriverEntry {
  readonly type: 'file' | 'directory'
  readonly path: string
  /** Given if the listing has it, so that it costs no further request. */
  readonly info?: Pick<FileInfo, 'size' | 'lastModified'> | undefined
}

export interface DriverWriteOptions extends FileAttributes {
  readonly contentType: string
  readonly visibility: Visibility
  /** The number of bytes, if it is known. A stream of another length throws, so the driver need not check. */
  readonly size?: number | undefined
  readonly signal?: AbortSignal | undefined
  /** To be called with the number of bytes stored so far. */
  readonly onProgress?: ((loaded: number) => void) | undefined
}

export interface DriverAppendOptions {
  /** Goes before the content, if there is a file already. */
  readonly separator: Uint8Array
  /** For a new file. One that is there keeps its own. */
  readonly visibility: Visibility
}

/** What a temporary URL permits. */
export type UrlGrant =
  | { readonly method: 'GET'; readonly seconds: number; readonly download?: string | undefined }
  | {
      readonly method: 'PUT'
      readonly seconds: number
      readonly contentType?: string | undefined
      readonly size?: number | undefined
    }

/** The file for which a disk's `temporaryUrl` option is to make a URL. */
export interface TemporaryUrlRequest {
  readonly path: string
  /** What `url(path)` gives, with the disk's prefix. */
  readonly url: string
  readonly expiresAt: Date
  /** The header that the download is to have, if `download` was given. */
  readonly contentDisposition: string | undefined
}

export type TemporaryUrlMaker = (file: TemporaryUrlRequest) => string | Promise<string>

export interface SignedUrl {
  url: string
  /** To be sent with the request. */
  headers: Record<string, string>
}

/** What a request may do, as the driver has verified it. */
export type AuthorizedRequest =
  | { readonly method: 'GET'; readonly path: string; readonly download?: string | undefined }
  | { readonly method: 'PUT'; readonly path: string; readonly size?: number | undefined }

/**
 * What a disk is built on. Paths arrive checked and normalised: `a/b.txt`, or `''` for the root directory.
 * A directory exists while it holds a file. Where a method needs a file and there is none, it throws a
 * `FileNotFoundError`.
 */
export interface StorageDriver extends Driver {
  /** What new files get. By default `'private'`. */
  readonly visibility?: Visibility | undefined
  /** `false` if every file has the disk's `visibility`. A call that asks for the other is then refused. */
  readonly supportsFileVisibility?: boolean | undefined
  /** `false` if `sign` cannot hold an upload to a type and a size. A call that asks for those is then refused. */
  readonly supportsUploadRestrictions?: boolean | undefined
  /** What the driver stores, and keeps in a copy. `put()` warns of others. By default the type and `cacheControl`. */
  readonly storedAttributes?: readonly AttributeName[] | undefined
  /** What new files get, unless `put()` says otherwise. */
  readonly defaultAttributes?: FileAttributes | undefined
  /** Replaces the file all at once, or not at all. A chunk may be reused once the next one is asked for. */
  write(
    path: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    options: DriverWriteOptions,
  ): Promise<void>
  /** Adds to the end of a file, or creates it. Without it, the file is read and written anew. */
  append?(path: string, content: Uint8Array, options: DriverAppendOptions): Promise<void>
  /** A range is cut off at the end of the file. */
  open(path: string, range?: ByteRange): Promise<OpenFile>
  /** Only worth having if it is faster than `open`. */
  read?(path: string): Promise<Buffer>
  /** `undefined` only if the file is known to be missing. */
  stat(path: string): Promise<FileInfo | undefined>
  copy(from: string, to: string, visibility: Visibility): Promise<void>
  /** Without it, a move is a copy and a delete. */
  move?(from: string, to: string, visibility: Visibility): Promise<void>
  /** Missing files are ignored. */
  delete(paths: readonly string[]): Promise<void>
  deleteDirectory(directory: string): Promise<void>
  /** Pages in any order: the files and directories in `directory` or, if `recursive`, all files below it. */
  list(directory: string, recursive: boolean): AsyncIterable<readonly DriverEntry[]>
  getVisibility(path: string): Promise<Visibility>
  setVisibility(path: string, visibility: Visibility): Promise<void>
  /** The absolute location of a file or a directory, for a driver that keeps them on this machine. */
  localPath?(path: string): string
  url?(path: string): string
  sign?(path: string, grant: UrlGrant): Promise<SignedUrl>
  /** Makes the URLs for reading, in place of `sign`. A built-in disk has its `temporaryUrl` option here. */
  customTemporaryUrl?: TemporaryUrlMaker | undefined
  /** For a driver whose URLs lead to the application. `undefined` refuses the request. */
  authorize?(request: Request): Promise<AuthorizedRequest | undefined>
}
