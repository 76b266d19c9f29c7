import type { SESv2Client, SESv2ClientConfig } from '@aws-sdk/client-sesv2'
import type { DriverFactory, DurationSetting } from '@facade/core'
import { knownOptions, messageOf, missingPeer, withKnownOptions } from '@facade/core/support'
import { withAsciiDomain } from '../compose/addresses.ts'
import type { MailTransport, RenderedMessage, TransportResult } from '../contract.ts'
import { configError, MailDeliveryError } from '../errors.ts'
import { isAbsent, unlessAbsent } from '../support/absent.ts'
import { lazy } from '../support/lazy.ts'
import { connectionError, namedIn, rejectionError, unconfirmedError, type Problem } from './api/errors.ts'
import { toBaseUrl } from './api/options.ts'
import { ApiTransport } from './api/transport.ts'

export interface SesCredentials {
  accessKeyId: string | undefined
  secretAccessKey: string | undefined
  sessionToken?: string | undefined
}

export interface SesTransportOptions {
  /** Without it, that of `AWS_REGION` or the AWS config file. */
  region?: string | undefined
  /** Keys, or one of the SDK's providers. Without them, the SDK looks for its own, such as an IAM role's. */
  credentials?: SesCredentials | (() => Promise<SesCredentials>) | undefined
  endpoint?: string | undefined
  /** An `SESv2Client` of your own, in place of the three options above. It is yours to destroy. */
  client?: { send(command: never, options: never): unknown } | undefined
  /** How long one request may take. 30 seconds unless set. */
  timeout?: DurationSetting
}

const OPTIONS = knownOptions<SesTransportOptions>('sesTransport()', {
  region: true,
  credentials: true,
  endpoint: true,
  client: true,
  timeout: true,
})

const NAME = 'SES'
const mime = lazy(() => import('./mime.ts'))
const sdk = lazy(() =>
  import('@aws-sdk/client-sesv2').catch(missingPeer('sesTransport()', '@aws-sdk/client-sesv2')),
)

/**
 * Sends through the API of Amazon SES. It needs `@aws-sdk/client-sesv2`.
 *
 * @example
 * sesTransport({ region: 'eu-west-1' })
 */
export function sesTransport(options: SesTransportOptions = {}): DriverFactory<MailTransport> {
  return withKnownOptions(options, OPTIONS, () => {
    const config = toClientConfig(options)
    let own: SESv2Client | undefined
    async function client(): Promise<SESv2Client> {
      const { SESv2Client } = await sdk()
      return (options.client as SESv2Client | undefined) ?? (own ??= new SESv2Client(config))
    }
    const transport = new ApiTransport(
      { name: NAME, maxRecipients: () => 50, send: async (...args) => sendEmail(await client(), ...args) },
      options.timeout,
    )
    return {
      send: (message, context) => transport.send(message, context),
      ping: sdk,
      close() {
        transport.close()
        own?.destroy()
      },
    }
  })
}

function toClientConfig(options: SesTransportOptions): SESv2ClientConfig {
  const settings = {
    region: unlessAbsent(options.region)?.trim(),
    endpoint: toBaseUrl(options.endpoint, '`endpoint` of sesTransport()'),
    credentials: toCredentials(options.credentials),
  }
  const given = Object.entries(settings).filter(([, value]) => value !== undefined)
  if (options.client !== undefined && typeof options.client?.send !== 'function')
    throw configError('`client` of sesTransport() is not an SESv2Client.')
  if (options.client !== undefined && given.length > 0)
    throw configError(`sesTransport() has both \`client\` and \`${given[0]![0]}\`. Set that on the client.`)
  // The SDK would also repeat a request whose answer was lost, and so send the mail twice.
  return { ...Object.fromEntries(given), maxAttempts: 1 }
}

/** Two unset environment variables mean no credentials. */
function toCredentials(credentials: SesTransportOptions['credentials']): SesTransportOptions['credentials'] {
  if (typeof credentials === 'function') return credentials
  const { accessKeyId, secretAccessKey, sessionToken } = credentials ?? ({} as SesCredentials)
  if (isAbsent(accessKeyId) && isAbsent(secretAccessKey)) return undefined
  if (isAbsent(accessKeyId) || isAbsent(secretAccessKey))
    throw configError('`credentials` of sesTransport() needs both `accessKeyId` and `secretAccessKey`.')
  return {
    accessKeyId: accessKeyId!.trim(),
    secretAccessKey: secretAccessKey!.trim(),
    sessionToken: unlessAbsent(sessionToken)?.trim(),
  }
}

async function sendEmail(
  client: SESv2Client,
  message: RenderedMessage,
  abortSignal: AbortSignal,
): Promise<TransportResult> {
  const [{ SendEmailCommand }, { toMime, toFromHeader }] = await Promise.all([sdk(), mime()])
  const { from, returnPath, recipients } = message
  const command = new SendEmailCommand({
    FromEmailAddress: toFromHeader(from),
    // With raw content this is only the envelope, so it shows no blind copy.
    Destination: { ToAddresses: recipients.map(withAsciiDomain) },
    FeedbackForwardingEmailAddress: returnPath === from.address ? undefined : withAsciiDomain(returnPath),
    Content: { Raw: { Data: await toMime(message).build() } },
  })
  const { MessageId } = await client.send(command, { abortSignal }).catch((error: unknown) => {
    throw toDeliveryError(error, message)
  })
  if (!MessageId) throw unconfirmedError(NAME, 'the answer has no id, so check `endpoint`')
  return { serverMessageId: MessageId }
}

function toDeliveryError(cause: unknown, message: RenderedMessage): unknown {
  const { name, code, $metadata } = Object(cause) as NodeJS.ErrnoException & {
    $metadata?: { httpStatusCode?: number }
  }
  if (name === 'CredentialsProviderError') {
    return new MailDeliveryError(
      'E_MAIL_AUTH',
      `${NAME} has no credentials: ${messageOf(cause)}. Give \`credentials\`, or a role to this machine.`,
      { retryable: true, cause },
    )
  }
  const status = $metadata?.httpStatusCode
  // With neither a status nor a socket's code, the SDK has sent nothing, as when it finds no region.
  if (status === undefined) return code === undefined ? cause : connectionError(NAME, cause)
  // The SDK's error leads to the request and its session token, and for a wrong signature quotes it after a line.
  const [firstLine] = messageOf(cause).split('\n')
  const withoutRequest = Object.assign(new Error(firstLine), { name, $metadata })
  if (status < 300) return connectionError(NAME, withoutRequest)
  const reason = `${name}: ${firstLine}`
  const problem = problemOf(reason, message)
  // SES counts mails in a second, and names no wait.
  const retryAfter = problem === 'rate' ? 1 : undefined
  return rejectionError(NAME, message, { status, reason, problem, retryAfter, cause: withoutRequest })
}

function problemOf(reason: string, { from, returnPath }: RenderedMessage): Problem | undefined {
  if (/quota exceeded/i.test(reason)) return 'quota'
  if (/^(?:TooManyRequests|Throttling)|sending rate/.test(reason)) return 'rate'
  if (/^(?:LimitExceeded|SendingPaused)/.test(reason)) return 'transient'
  if (/^(?:ExpiredToken|RequestExpired)|Skewed|Signature (?:expired|not yet)/.test(reason))
    return 'expiredKey'
  if (/Message length/.test(reason)) return 'size'
  if (reason.startsWith('MailFromDomainNotVerified')) return 'sender'
  if (reason.startsWith('NotFound')) return 'invalid'
  // In the sandbox, the recipients must be verified too.
  if (/not verified/.test(reason))
    return namedIn(reason, [from.address, returnPath]).length > 0 ? 'sender' : 'recipient'
  return undefined
}
