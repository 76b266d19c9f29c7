import { show, unlessBlank } from '@facade/core/support'

/** Services on which a host name that starts with a bucket is that bucket's. Elsewhere it may be the server's. */
const SERVICE_HOST =
  /^(?:s3[.-](?:.+\.)?amazonaws\.com(?:\.cn)?|.+\.r2\.cloudflarestorage\.com|storage\.googleapis\.com|\w+\.digitaloceanspaces\.com)$/

/** The SDK reads these if it is given no endpoint. */
export function endpointOfEnvironment(): string | undefined {
  const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env
  return (unlessBlank(AWS_ENDPOINT_URL_S3) ?? unlessBlank(AWS_ENDPOINT_URL))?.trim()
}

/** What is wrong with an endpoint, as the end of a sentence about the disk. */
export function problemWithEndpoint(option: string, endpoint: unknown, bucket: string): string | undefined {
  if (typeof endpoint !== 'string' || !/^https?:\/\/[^@]+$/.test(endpoint) || !URL.canParse(endpoint))
    return `needs its ${option} to be like 'https://s3.example.com'. Keys go in credentials.`
  const right = withoutBucket(new URL(endpoint), bucket)
  // Not mended for the user: that would hide the files that were stored through it.
  return (
    right &&
    `has the bucket in its ${option}, to which the SDK would add it again. Use ${show(right)}. ` +
      `If files were stored under ${show(`${bucket}/`)} that way, put that at the start of prefix to keep them.`
  )
}

function withoutBucket({ protocol, host, origin, pathname }: URL, bucket: string): string | undefined {
  const path = pathname.replace(/\/+$/, '')
  if (path.endsWith(`/${bucket}`)) return origin + path.slice(0, -bucket.length - 1)
  const service = host.slice(bucket.length + 1)
  return host.startsWith(`${bucket}.`) && SERVICE_HOST.test(service) ? `${protocol}//${service}` : undefined
}

/** The address of the bucket, if it follows from the options. `url()` is synchronous, so it cannot ask the SDK. */
export function bucketUrl(bucket: string, options: Record<string, unknown>): string | undefined {
  const { region = process.env.AWS_REGION, forcePathStyle } = options
  const domain = String(region).startsWith('cn-') ? 'amazonaws.com.cn' : 'amazonaws.com'
  const amazon = typeof region === 'string' && region !== '' ? `https://s3.${region}.${domain}` : undefined
  const endpoint = options.endpoint ?? amazon
  if (typeof endpoint !== 'string' || !URL.canParse(endpoint)) return undefined

  const { protocol, host, hostname, pathname } = new URL(endpoint)
  const base = pathname.replace(/\/$/, '')
  // A dot in the name would not match the service's certificate.
  const canBeHost = /^[a-z\d-]+$/.test(bucket) && !/^[\d.]+$|^\[/.test(hostname)
  return canBeHost && !forcePathStyle
    ? `${protocol}//${bucket}.${host}${base}`
    : `${protocol}//${host}${base}/${bucket}`
}
