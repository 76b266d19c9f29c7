import { messageOf } from '@facade/core/support'
import { withAsciiDomain } from '../../compose/addresses.ts'
import type { MailTransport, RenderedMessage, TransportContext, TransportResult } from '../../contract.ts'
import { MailDeliveryError } from '../../errors.ts'
import { toMime } from '../mime.ts'
import { isConnectionFailure, refusalsOf, toDeliveryError, type Reply } from '../replies.ts'
import type { ServerSettings } from './options.ts'
import { abortError, Pool } from './pool.ts'
import type { Session } from './session.ts'

export class SmtpClient implements MailTransport {
  readonly #server: ServerSettings
  /** How an error about the server starts. */
  readonly #description: string
  readonly #pool: Pool
  #acceptedCount = 0

  constructor(server: ServerSettings) {
    this.#server = server
    this.#description = `The SMTP server ${server.label}`
    this.#pool = new Pool(server)
  }

  async send(message: RenderedMessage, { signal }: TransportContext): Promise<TransportResult> {
    try {
      // Every pooled connection may turn out to be closed.
      for (let retriesLeft = this.#server.maxConnections; ; retriesLeft--) {
        const reply = await this.#sendOn(await this.#pool.acquire(signal), message, signal, retriesLeft > 0)
        if (reply) return { refusals: refusalsOf(reply) }
      }
    } catch (error) {
      throw error instanceof MailDeliveryError ? error : this.#toDeliveryError(error, message)
    }
  }

  async ping(): Promise<void> {
    await this.#pool.check().catch((error: unknown) => {
      throw this.#toDeliveryError(error)
    })
  }

  close(): Promise<void> {
    return this.#pool.close()
  }

  /** Gives `undefined` if a used connection was lost before any of the mail went out, so that another may try. */
  async #sendOn(
    session: Session,
    message: RenderedMessage,
    signal: AbortSignal | undefined,
    mayTryAgain: boolean,
  ): Promise<Reply | undefined> {
    const acceptedBefore = this.#acceptedCount
    const abort = () => session.destroy(abortError())
    signal?.addEventListener('abort', abort)
    let source
    try {
      source = toMime(message).createReadStream()
      const reply = await session.send(
        withAsciiDomain(message.returnPath),
        message.recipients.map(withAsciiDomain),
        source,
      )
      this.#acceptedCount++
      this.#pool.release(session)
      return reply
    } catch (error) {
      const { code, responseCode } = Object(error) as Reply
      // A connection survives the refusal of an envelope. Later, the server may still take commands for content.
      if (responseCode !== undefined && !source?.readableDidRead) this.#resetAndRelease(session)
      else session.destroy()
      // The server has accepted no mail for a whole time-out, so each waiting mail would time out in turn.
      if (code === 'ETIMEDOUT' && acceptedBefore === this.#acceptedCount) this.#pool.failWaiters(error)
      if (responseCode === undefined && source?.readableEnded) throw this.#unconfirmed(error)
      const wasStale =
        !session.isFresh && code !== 'ETIMEDOUT' && isConnectionFailure(error) && !source?.readableDidRead
      if (wasStale && mayTryAgain) return undefined
      throw error
    } finally {
      signal?.removeEventListener('abort', abort)
      source?.destroy()
    }
  }

  #resetAndRelease(session: Session): void {
    session.reset().then(
      () => this.#pool.release(session),
      () => session.destroy(),
    )
  }

  #unconfirmed(cause: unknown): MailDeliveryError {
    return new MailDeliveryError(
      'E_MAIL_UNCONFIRMED',
      `${this.#description} was sent the whole mail but did not confirm it: ${messageOf(cause)}. ` +
        'It may have been delivered, so sending it again may give a second copy.',
      { retryable: true, cause },
    )
  }

  #toDeliveryError(error: unknown, message?: RenderedMessage): MailDeliveryError {
    return toDeliveryError(withoutPassword(error, this.#server), this.#description, message)
  }
}

/** A server may quote the login that it refuses. */
function withoutPassword(error: unknown, { auth }: ServerSettings): unknown {
  if (!auth || !(error instanceof Error) || !(error as Reply).response) return error
  const { command = '' } = error as Reply
  if (!/^(?:AUTH|CONN)/.test(command)) return error
  const encoded = [`\0${auth.user}\0${auth.pass}`, auth.pass].map((text) =>
    Buffer.from(text).toString('base64'),
  )
  for (const field of ['message', 'stack', 'response']) {
    const text = String(Reflect.get(error, field))
    Reflect.set(
      error,
      field,
      [...encoded, auth.pass].reduce((rest, secret) => rest.replaceAll(secret, '***'), text),
    )
  }
  return error
}
