import type { BlobDownloadResponseParsed, BlobGetPropertiesResponse } from '@azure/storage-blob'
import type { FileAttributes, FileInfo } from '../../contract.ts'
import { decodeMetadata, encodeMetadata } from '../object-store/metadata.ts'

type Metadata = Readonly<Record<string, string>>

/** What a request that makes a blob says of it. */
export function paramsFor(attributes: FileAttributes, contentType: string | undefined) {
  return {
    blobHTTPHeaders: {
      blobContentType: contentType,
      blobCacheControl: attributes.cacheControl,
      blobContentDisposition: attributes.contentDisposition,
      blobContentEncoding: attributes.contentEncoding,
    },
    metadata: toAzureMetadata(attributes.metadata ?? {}),
    tier: attributes.storageClass,
  }
}

/** The same as {@link paramsFor}, for a client that makes the request itself. */
export function headersFor(attributes: FileAttributes): Record<string, string> {
  const metadata = Object.entries(toAzureMetadata(attributes.metadata ?? {}))
  const headers = Object.entries({
    'x-ms-blob-type': 'BlockBlob',
    'x-ms-blob-cache-control': attributes.cacheControl,
    'x-ms-blob-content-disposition': attributes.contentDisposition,
    'x-ms-blob-content-encoding': attributes.contentEncoding,
    'x-ms-access-tier': attributes.storageClass,
    ...Object.fromEntries(metadata.map(([name, value]) => [`x-ms-meta-${name}`, value])),
  })
  return Object.fromEntries(headers.filter((header): header is [string, string] => header[1] !== undefined))
}

export function infoOf(blob: BlobGetPropertiesResponse | BlobDownloadResponseParsed): FileInfo {
  const total = 'contentRange' in blob ? blob.contentRange?.split('/')[1] : undefined
  return {
    size: Number(total ?? blob.contentLength),
    lastModified: blob.lastModified ?? new Date(0),
    etag: blob.etag ?? '""',
    contentType: blob.contentType,
    cacheControl: blob.cacheControl,
    contentDisposition: blob.contentDisposition,
    contentEncoding: blob.contentEncoding,
    metadata: blob.metadata && fromAzureMetadata(blob.metadata),
    // An inferred tier is the account's default, which a copy is to go on following.
    storageClass: 'accessTier' in blob && !blob.accessTierInferred ? blob.accessTier : undefined,
  }
}

/** Azure's names are C# identifiers, so `user-id` is stored as `user_x2d_id`. This is a stored format. */
export function toAzureMetadata(metadata: Metadata): Record<string, string> {
  const escape = (character: string) => `_x${character.charCodeAt(0).toString(16)}_`
  return mapNames(encodeMetadata(metadata), (name) => name.replaceAll(/^\d|[.-]|_(?=x[\da-f]{2})/g, escape))
}

export function fromAzureMetadata(metadata: Metadata): Metadata {
  const unescape = (_escape: string, hex: string) => String.fromCharCode(parseInt(hex, 16))
  return mapNames(decodeMetadata(metadata), (name) => name.replaceAll(/_x(2[de]|3\d|5f)_/g, unescape))
}

function mapNames(metadata: Metadata, map: (name: string) => string): Record<string, string> {
  return Object.fromEntries(Object.entries(metadata).map(([name, value]) => [map(name), value]))
}
