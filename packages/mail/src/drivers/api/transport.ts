import type { DurationSetting } from '@facade/core'
import { guardStrayCall, sleep, waitFor, withRealTimers } from '@facade/core/support'
import type {
  MailTransport,
  Refusal,
  RenderedMessage,
  TransportContext,
  TransportResult,
} from '../../contract.ts'
import { MailDeliveryError } from '../../errors.ts'
import { planUtf8, withAsciiHeaders } from '../smtputf8.ts'
import { toTimeout } from '../timeout.ts'
import { sendInTransactions, without, type MaxRecipients } from '../transactions.ts'
import { unconfirmedError } from './errors.ts'

/** A provider's API, as far as it differs from the others. */
export interface MailApi {
  /** How a sentence about the provider starts. */
  readonly name: string
  readonly maxRecipients?: MaxRecipients
  /** Whether it takes an address with other letters than ASCII before the `@`. */
  readonly hasSmtpUtf8?: boolean
  /** Makes one request, which delivers to `message.recipients`. */
  send(message: RenderedMessage, signal: AbortSignal): Promise<TransportResult>
}

/** A limit on requests in a second is waited out. A longer wait is for the caller, the queue or a failover. */
const MAX_PAUSE_SECONDS = 2
const MAX_PAUSES = 5

/** Sends each mail in as many requests as the API calls for, each within a time limit. */
export class ApiTransport implements MailTransport {
  readonly #api: MailApi
  readonly #timeout: number
  readonly #underWay = new Set<AbortController>()

  constructor(api: MailApi, timeout: DurationSetting) {
    this.#api = api
    this.#timeout = toTimeout(timeout, '30s', 'timeout')
  }

  async send(message: RenderedMessage, { signal }: TransportContext): Promise<TransportResult> {
    const { name, hasSmtpUtf8 = false } = this.#api
    const { refusals, isDeclared } = planUtf8(message, hasSmtpUtf8, name)
    const controller = new AbortController()
    const cancel = () => controller.abort()
    if (signal?.aborted) cancel()
    signal?.addEventListener('abort', cancel)
    this.#underWay.add(controller)
    try {
      const sendable = isDeclared ? message : withAsciiHeaders(message)
      return await this.#sendToOthers(sendable, refusals, controller.signal)
    } finally {
      this.#underWay.delete(controller)
      signal?.removeEventListener('abort', cancel)
    }
  }

  close(): void {
    for (const controller of this.#underWay) controller.abort()
  }

  /** Sends to all recipients but the refused ones. */
  async #sendToOthers(
    message: RenderedMessage,
    refusals: readonly Refusal[],
    signal: AbortSignal,
  ): Promise<TransportResult> {
    const recipients = without(message.recipients, refusals)
    const result = await sendInTransactions(
      { ...message, recipients },
      (part) => this.#transact(part, signal),
      {
        maxRecipients: this.#api.maxRecipients,
      },
    ).catch((error: unknown) => {
      // If the others are all refused too, their error would leave out the earlier refusals.
      const refused = error instanceof MailDeliveryError ? error.refusals : []
      if (refusals.length === 0 || without(recipients, refused).length > 0) throw error
      return { refusals: refused }
    })
    return { ...result, refusals: [...refusals, ...(result.refusals ?? [])] }
  }

  /** A request is repeated only after a refusal, so nobody gets a second copy. */
  async #transact(message: RenderedMessage, signal: AbortSignal, pauses = 0): Promise<TransportResult> {
    try {
      return await this.#request(message, signal)
    } catch (error) {
      if (!(error instanceof MailDeliveryError) || error.code !== 'E_MAIL_REFUSED') throw error
      const { refusals, retryAfter = Infinity } = error
      if (retryAfter <= MAX_PAUSE_SECONDS && pauses < MAX_PAUSES) {
        await sleep(retryAfter * 1000, { signal }).catch(() => Promise.reject(error))
        return this.#transact(message, signal, pauses + 1)
      }
      // An API refuses the whole mail for one bad recipient. As over SMTP, the others should still get it.
      const others = without(message.recipients, refusals)
      if (others.length === 0 || others.length === message.recipients.length) throw error
      return this.#sendToOthers(message, refusals, signal)
    }
  }

  async #request(message: RenderedMessage, signal: AbortSignal): Promise<TransportResult> {
    const { name } = this.#api
    guardStrayCall(name, 'Mail.fake()')
    if (signal.aborted) {
      throw new MailDeliveryError(
        'E_MAIL_UNAVAILABLE',
        `${name} was not sent the mail, as the send was cancelled. Send it again.`,
        { retryable: true },
      )
    }
    const request = new AbortController()
    const onTimeout = () => Promise.reject(unconfirmedError(name, `no answer came in ${this.#timeout} ms`))
    try {
      const answer = withRealTimers(() => this.#api.send(message, request.signal))
      return await waitFor(answer, { signal, timeout: this.#timeout, onTimeout, clock: 'real' })
    } catch (error) {
      request.abort()
      throw signal.aborted && error === signal.reason
        ? unconfirmedError(name, 'the send was cancelled')
        : error
    }
  }
}
