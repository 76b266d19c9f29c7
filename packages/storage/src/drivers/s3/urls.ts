import { missingPeer } from '@facade/core/support'
import type { SignedUrl, UrlGrant, Visibility } from '../../contract.ts'
import { dispositionOf } from '../../http/disposition.ts'
import type { Connection } from './connection.ts'
import type { Target } from './keys.ts'
import { aclFor } from './writing.ts'

/** The address of the bucket, if it follows from the options. `url()` is synchronous, so it cannot ask the SDK. */
export function bucketUrl(bucket: string, options: Record<string, unknown>): string | undefined {
  const { region = process.env.AWS_REGION, forcePathStyle } = options
  const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env
  const domain = String(region).startsWith('cn-') ? 'amazonaws.com.cn' : 'amazonaws.com'
  const amazon = typeof region === 'string' ? `https://s3.${region}.${domain}` : undefined
  const endpoint = options.endpoint ?? AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL ?? amazon
  if (typeof endpoint !== 'string' || !URL.canParse(endpoint)) return undefined

  const { protocol, host, hostname, pathname } = new URL(endpoint)
  const base = pathname.replace(/\/$/, '')
  // A dot in the name would not match the service's certificate.
  const canBeHost = /^[a-z\d-]+$/.test(bucket) && !/^[\d.]+$|^\[/.test(hostname)
  return canBeHost && !forcePathStyle
    ? `${protocol}//${bucket}.${host}${base}`
    : `${protocol}//${host}${base}/${bucket}`
}

export async function presign(
  connection: Connection,
  { path, key }: Target,
  grant: UrlGrant,
  visibility: Visibility | undefined,
): Promise<SignedUrl> {
  const { sdk } = await connection.load()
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
      url: await connection.request(operation, (s3) => getSignedUrl(s3, command, timing)),
      headers: {},
    }
  }

  const ACL = aclFor(visibility)
  const { contentType: ContentType, size: ContentLength } = grant
  const command = new sdk.PutObjectCommand({ ...object, ACL, ContentType, ContentLength })
  const options = {
    ...timing,
    // The SDK leaves the type unsigned unless it is told, and not every service reads an ACL from the query.
    signableHeaders: new Set(ContentType === undefined ? [] : ['content-type']),
    unhoistableHeaders: new Set(['x-amz-acl']),
  }
  const url = await connection.request(operation, (s3) => getSignedUrl(s3, command, options))
  return { url, headers: ACL ? { 'x-amz-acl': ACL } : {} }
}
