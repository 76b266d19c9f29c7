import { FacadeError } from '@facade/core'
import { messageOf } from '@facade/core/support'

/** Makes the service's own error. */
export type CreateError = (kind: 'UNAVAILABLE' | 'FAILED', message: string, options?: ErrorOptions) => Error

/**
 * Transient states: a broken connection (08), a shutdown, a start-up or a cancelled statement (57), too many
 * connections, a wait for a lock that timed out, and a primary that has become a replica.
 */
const TRANSIENT_STATE = /^(08|57|53300|55P03|25006)/

/** PgBouncer reports these as a broken connection, and pg with no state at all. Waiting mends none of them. */
const PERMANENT_MESSAGE =
  /^SASL|authentication failed|no such (user|database)|unsupported startup parameter|does not support SSL|SSL required|statement pooling mode/

/** Node's codes for a certificate that it does not trust, such as `SELF_SIGNED_CERT_IN_CHAIN`. */
const UNTRUSTED_CERTIFICATE = /(^|_)CERT(_|$)|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/

const OUTAGE_ADVICE = 'Check that it is running and can be reached; the next call connects again.'

/** The SQLSTATE of an error that the server sent, or of the cause of ours. Node's errors have a `code` too. */
export function sqlStateOf(error: unknown): string | undefined {
  const { code, severity, cause } = Object(error) as { code?: string; severity?: string; cause?: unknown }
  if (severity !== undefined) return code
  return error instanceof FacadeError ? sqlStateOf(cause) : undefined
}

/** Whether the server was reached and said no, so that the same call would fail again. */
function isRefusal(error: unknown): boolean {
  const state = sqlStateOf(error)
  return (state !== undefined && !TRANSIENT_STATE.test(state)) || PERMANENT_MESSAGE.test(messageOf(error))
}

/** Turns the errors of pg into the service's. */
export class PostgresErrors {
  readonly #server: string
  readonly #create: CreateError

  constructor({ label }: { readonly label: string | undefined }, create: CreateError) {
    this.#server = label ? `Postgres at ${label}` : 'Postgres'
    this.#create = create
  }

  /** Our error for one that a query or an attempt to connect met. One that is ours already stays as it is. */
  explain(error: unknown): Error {
    if (error instanceof FacadeError) return error
    const reason = reasonOf(error)
    const { code, syscall } = Object(error) as NodeJS.ErrnoException
    if (UNTRUSTED_CERTIFICATE.test(code ?? ''))
      return this.failed(
        `has a certificate that is not trusted (${reason}). pg checks the certificate and its host name, also with ` +
          'sslmode=require. For a private CA, add sslrootcert=/path/to/ca.pem to the URL, or give your pool ssl: { ca }.',
        error,
      )
    if (syscall === 'open')
      return this.failed(
        `needs a TLS file that cannot be read (${reason}). Check its path in the URL.`,
        error,
      )
    return isRefusal(error)
      ? this.failed(`refused a call: ${reason}`, error)
      : this.unavailable(`is unavailable (${reason})`, OUTAGE_ADVICE, error)
  }

  /** `refusal` is the server's, if the call was waiting because of a connection limit. */
  timedOut(milliseconds: number, refusal?: unknown): Error {
    if (!refusal) return this.unavailable(`did not answer within ${milliseconds} ms`, OUTAGE_ADVICE)
    return this.unavailable(
      `had no connection free within ${milliseconds} ms (${messageOf(refusal)})`,
      'Raise its limit, or lower maxConnections or the size of your pools so that all processes fit in it.',
      refusal,
    )
  }

  closed(): Error {
    return this.#create('UNAVAILABLE', `${this.#server} cannot be used through a connection that is closed.`)
  }

  unavailable(problem: string, advice: string, cause?: unknown): Error {
    return this.#create('UNAVAILABLE', `${this.#server} ${problem}. ${advice}`, causedBy(cause))
  }

  failed(problem: string, cause?: unknown): Error {
    return this.#create('FAILED', `${this.#server} ${problem}`, causedBy(cause))
  }
}

/** For a host with several addresses, Node gives an error with no message, which holds one for each. */
function reasonOf(error: unknown): string {
  const { errors } = Object(error) as { errors?: unknown }
  return messageOf(Array.isArray(errors) && errors.length > 0 ? errors[0] : error)
}

function causedBy(cause: unknown): ErrorOptions | undefined {
  return cause === undefined ? undefined : { cause }
}
