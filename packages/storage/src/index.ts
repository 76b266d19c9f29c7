export type { BuiltDisk } from './built-disk.ts'
export type { StorageConfig } from './config.ts'
export type {
  AttributeName,
  AuthorizedRequest,
  ByteRange,
  DriverAppendOptions,
  DriverEntry,
  DriverWriteOptions,
  FileAttributes,
  FileInfo,
  OpenFile,
  SignedUrl,
  StorageDriver,
  TemporaryUrlMaker,
  TemporaryUrlRequest,
  UrlGrant,
  Visibility,
} from './contract.ts'
export type { Disk, ExpectedContent } from './disk.ts'
export { localDisk } from './drivers/local.ts'
export type { LocalDiskOptions } from './drivers/local/options.ts'
export { DeleteFailedError, FileNotFoundError, StorageError } from './errors.ts'
export { Storage } from './facade.ts'
export type { AppendOptions } from './files/append.ts'
export type { AttributeOptions } from './files/attributes.ts'
export type { ChecksumOptions } from './files/checksum.ts'
export type { Content } from './files/content.ts'
export type { DiskEntry, ListOptions } from './files/listing.ts'
export type { PutOptions, UploadProgress } from './files/put.ts'
export type { CopyOptions } from './files/transfer.ts'
export type { MulterFile, UploadedFile } from './files/uploads.ts'
export type { ServedRequest } from './http/incoming.ts'
export type { RequestLike, ResponseOptions } from './http/response.ts'
export type { TemporaryUrlOptions, UploadUrlOptions } from './http/temporary-urls.ts'
export type { StorageManager } from './manager.ts'
export { StorageServiceProvider } from './provider.ts'
