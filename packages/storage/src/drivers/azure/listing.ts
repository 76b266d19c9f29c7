import type { BlobItem, BlobPrefix } from '@azure/storage-blob'
import type { Page } from '../object-store/keys.ts'
import type { Connection } from './connection.ts'

interface Listing {
  readonly continuationToken?: string | undefined
  readonly segment: { blobItems: BlobItem[]; blobPrefixes?: BlobPrefix[] | undefined }
}

/** As on S3. Azure's own 5,000 would be much to fetch for a caller that wants only the first entry. */
const PAGE_SIZE = 1000

/** A page may be empty although more follow. */
export async function* pagesOf(
  connection: Connection,
  directory: string,
  prefix: string,
  recursive: boolean,
): AsyncGenerator<Page, void, undefined> {
  let continuationToken: string | undefined
  do {
    const listing = await connection.request(
      { action: 'list', path: directory },
      async ({ container }, http) => {
        const options = { prefix, ...http }
        const blobs = recursive
          ? container.listBlobsFlat(options)
          : container.listBlobsByHierarchy('/', options)
        return (await blobs.byPage({ continuationToken, maxPageSize: PAGE_SIZE }).next()).value as Listing
      },
    )
    const { blobItems, blobPrefixes = [] } = listing.segment
    continuationToken = listing.continuationToken
    yield {
      objects: blobItems.map(({ name, properties }) => ({
        key: name,
        size: properties.contentLength ?? 0,
        lastModified: properties.lastModified,
      })),
      prefixes: blobPrefixes.map(({ name }) => name),
    }
  } while (continuationToken)
}
