import { missingPeer } from '@facade/core/support'
import type { FileAttributes, SignedUrl, UrlGrant, Visibility } from '../../contract.ts'
import { dispositionOf } from '../../http/disposition.ts'
import type { Target } from '../object-store/keys.ts'
import { headersFor, paramsFor } from './attributes.ts'
import type { Connection } from './connection.ts'
import { aclFor } from './writing.ts'

/** What the URLs of a disk depend on. */
export interface UrlSettings {
  readonly publicEndpoint: string | undefined
  readonly visibility: Visibility | undefined
  readonly defaultAttributes: FileAttributes | undefined
}

export async function presign(
  connection: Connection,
  { path, key }: Target,
  grant: UrlGrant,
  { publicEndpoint, visibility, defaultAttributes = {} }: UrlSettings,
): Promise<SignedUrl> {
  const { client, sdk } = await connection.load()
  const signer = publicEndpoint ? await connection.signerFor(publicEndpoint) : client
  const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner').catch(
    missingPeer('A temporary URL on S3', '@aws-sdk/s3-request-presigner'),
  )
  const object = { Bucket: connection.bucket, Key: key }
  const operation = { action: 'sign a URL for', path }
  const timing = { expiresIn: grant.seconds, signingDate: new Date(Date.now()) }

  if (grant.method === 'GET') {
    const ResponseContentDisposition = grant.download && (await dispositionOf('attachment', grant.download))
    const command = new sdk.GetObjectCommand({ ...object, ResponseContentDisposition })
    return {
      url: await connection.request(operation, () => getSignedUrl(signer, command, timing)),
      headers: {},
    }
  }

  const ACL = aclFor(visibility)
  const { contentType: ContentType, size: ContentLength } = grant
  const command = new sdk.PutObjectCommand({
    ...object,
    ...paramsFor(defaultAttributes),
    ACL,
    ContentType,
    ContentLength,
  })
  const headers = { ...headersFor(defaultAttributes), ...(ACL && { 'x-amz-acl': ACL }) }
  const names = Object.keys(headers)
  const options = {
    ...timing,
    // The SDK leaves some headers unsigned unless it is told, and not every service reads others from the query.
    signableHeaders: new Set(ContentType === undefined ? names : [...names, 'content-type']),
    unhoistableHeaders: new Set(names),
  }
  return { url: await connection.request(operation, () => getSignedUrl(signer, command, options)), headers }
}
