import { withoutTrailingSlash } from '../../http/base-url.ts'

/** A `BlobServiceClient`. It is not imported, so that these types need no SDK. */
export interface AzureClient {
  readonly url: string
  getContainerClient(name: string): unknown
}

/** Where `UseDevelopmentStorage=true` leads. */
const AZURITE_URL = 'http://127.0.0.1:10000/devstoreaccount1'

/** The address of an account, without any SAS. `url()` is synchronous, so it cannot ask the SDK. */
export function accountUrlOf(account: AzureClient | string | undefined): string | undefined {
  const url = typeof account === 'string' ? endpointIn(account) : account?.url
  return url && /^https?:/.test(url) && URL.canParse(url)
    ? withoutTrailingSlash(url.split('?')[0]!)
    : undefined
}

function endpointIn(connectionString: string): string | undefined {
  if (connectionString.startsWith('UseDevelopmentStorage=true')) return AZURITE_URL
  const field = (name: string) => new RegExp(`(?:^|;)\\s*${name}=([^;]+)`).exec(connectionString)?.[1]?.trim()
  const [protocol, name, suffix] = ['DefaultEndpointsProtocol', 'AccountName', 'EndpointSuffix'].map(field)
  return field('BlobEndpoint') ?? (protocol && name && suffix && `${protocol}://${name}.blob.${suffix}`)
}
