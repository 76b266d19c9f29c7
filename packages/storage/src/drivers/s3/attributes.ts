import type { HeadObjectOutput, ServerSideEncryption, StorageClass } from '@aws-sdk/client-s3'
import type { FileAttributes, FileInfo } from '../../contract.ts'
import { decodeMetadata, encodeMetadata } from '../object-store/metadata.ts'

/** What a request that makes an object says of it. */
export function paramsFor(attributes: FileAttributes) {
  return {
    CacheControl: attributes.cacheControl,
    ContentDisposition: attributes.contentDisposition,
    ContentEncoding: attributes.contentEncoding,
    Metadata: attributes.metadata && encodeMetadata(attributes.metadata),
    ...placementFor(attributes),
  }
}

/** What a copy does not take from its original unless it is told. */
export function placementFor({ storageClass, encryption, kmsKeyId }: FileAttributes) {
  return {
    StorageClass: storageClass as StorageClass | undefined,
    ServerSideEncryption: encryption as ServerSideEncryption | undefined,
    SSEKMSKeyId: kmsKeyId,
  }
}

/** The same as {@link paramsFor}, for a client that makes the request itself. */
export function headersFor(attributes: FileAttributes): Record<string, string> {
  const metadata = Object.entries(encodeMetadata(attributes.metadata ?? {}))
  const headers = Object.entries({
    'cache-control': attributes.cacheControl,
    'content-disposition': attributes.contentDisposition,
    'content-encoding': attributes.contentEncoding,
    'x-amz-storage-class': attributes.storageClass,
    'x-amz-server-side-encryption': attributes.encryption,
    'x-amz-server-side-encryption-aws-kms-key-id': attributes.kmsKeyId,
    ...Object.fromEntries(metadata.map(([name, value]) => [`x-amz-meta-${name}`, value])),
  })
  return Object.fromEntries(headers.filter((header): header is [string, string] => header[1] !== undefined))
}

/** There is no length where a service decompresses a file as it sends it, or behind some proxies. */
export function infoOf(object: HeadObjectOutput, size = object.ContentLength ?? NaN): FileInfo {
  return {
    size,
    lastModified: object.LastModified ?? new Date(0),
    etag: object.ETag ?? '""',
    contentType: object.ContentType,
    cacheControl: object.CacheControl,
    contentDisposition: object.ContentDisposition,
    contentEncoding: object.ContentEncoding,
    metadata: object.Metadata && decodeMetadata(object.Metadata),
    storageClass: object.StorageClass,
    encryption: object.ServerSideEncryption,
    kmsKeyId: object.SSEKMSKeyId,
  }
}
