export type { ExpectedContent } from './assertions.ts'
export type { Content } from './content.ts'
export type {
  AuthorizedRequest,
  ByteRange,
  DriverEntry,
  DriverWriteOptions,
  FileInfo,
  OpenFile,
  SignedUrl,
  StorageDriver,
  UrlGrant,
  Visibility,
} from './contract.ts'
export type { Disk, TemporaryUrlOptions, UploadUrlOptions } from './disk.ts'
export { localDisk, type LocalDiskOptions } from './drivers/local.ts'
export { DeleteFailedError, FileNotFoundError, StorageError } from './errors.ts'
export { Storage } from './facade.ts'
export type { DiskEntry, ListOptions } from './listing.ts'
export type { StorageConfig, StorageManager } from './manager.ts'
export { StorageServiceProvider } from './provider.ts'
export type { PutOptions, UploadProgress } from './put.ts'
export type { RequestLike, ResponseOptions } from './response.ts'
export type { CopyOptions } from './transfer.ts'
export type { MulterFile, UploadedFile } from './uploads.ts'
