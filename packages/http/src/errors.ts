import { FacadeError } from '@facade/core'
import { brand, retryAfterOf } from '@facade/core/support'

/**
 * The server answered with a status of 400 or more.
 *
 * @example
 * if (error instanceof HttpError && error.responseStatus === 422) return await error.response.json()
 */
export class HttpError extends FacadeError<'E_HTTP_STATUS'> {
  static {
    brand(this, '@facade/http:HttpError')
  }

  override name = 'HttpError'
  /** Not `status`, which Express and Fastify would send as that of your own route. */
  readonly responseStatus: number
  /** The seconds that the server asked for in `Retry-After`. */
  readonly retryAfter: number | undefined
  /** It has the first MiB of its body. Not enumerable, so that logging the error logs no URL or cookie. */
  declare readonly response: Response

  constructor(message: string, response: Response) {
    super('E_HTTP_STATUS', message)
    this.responseStatus = response.status
    this.retryAfter = retryAfterOf(response)
    Object.defineProperty(this, 'response', { value: response })
  }
}

/** There was no answer to give: the server could not be reached, took too long, or redirected to nowhere. */
export class HttpConnectionError extends FacadeError<
  'E_HTTP_UNAVAILABLE' | 'E_HTTP_TIMEOUT' | 'E_HTTP_REDIRECT'
> {
  static {
    brand(this, '@facade/http:HttpConnectionError')
  }

  override name = 'HttpConnectionError'
}
