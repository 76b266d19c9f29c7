import { StorageError } from '../../errors.ts'
import type { Page } from '../object-store/keys.ts'
import type { Connection } from './connection.ts'

export async function* pagesOf(
  connection: Connection,
  directory: string,
  Prefix: string,
  Delimiter?: '/',
): AsyncGenerator<Page, void, undefined> {
  // Encoded, because one key with a control character would make the whole page invalid XML.
  const query = { Bucket: connection.bucket, Prefix, Delimiter, EncodingType: 'url' as const }
  let ContinuationToken: string | undefined
  do {
    const page = await connection.request({ action: 'list', path: directory }, (s3, http) =>
      s3.listObjectsV2({ ...query, ContinuationToken }, http),
    )
    const decode = (text = '') =>
      page.EncodingType === 'url' ? decodeURIComponent(text.replaceAll('+', ' ')) : text
    ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined
    if (page.IsTruncated && !ContinuationToken) {
      const message =
        'The service cut a listing short and gave no way to go on. It must support ListObjectsV2.'
      throw new StorageError('E_STORAGE_UNSUPPORTED', message)
    }
    yield {
      objects: (page.Contents ?? []).map(({ Key, Size = 0, LastModified = new Date(0) }) => ({
        key: decode(Key),
        size: Size,
        lastModified: LastModified,
      })),
      prefixes: (page.CommonPrefixes ?? []).map((common) => decode(common.Prefix)),
    }
  } while (ContinuationToken)
}
