import type { Readable } from 'node:stream'
import { invalidArgument } from '@facade/core/support'
import { throwIfCutOff } from '../files/content.ts'
import { PLACEHOLDER_ORIGIN } from './base-url.ts'

/** The request of `node:http`, `node:http2` or Express. */
export interface NodeRequest extends Readable {
  readonly method?: string | undefined
  readonly url?: string | undefined
  /** Express takes the path of a router off `url`, and keeps the whole of it here. */
  readonly originalUrl?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** A web `Request`, Node's request, or a framework's object that has one of those as `raw`, as Fastify's does. */
export type ServedRequest = Request | NodeRequest | { readonly raw: Request | NodeRequest }

/** What `serve()` needs of either kind of request. */
export interface Incoming {
  readonly method: string
  readonly isBodyUsed: boolean
  /** The request for a driver to authorize. Its body is not to be read. */
  head(): Request
  /** A reader that stops early leaves the connection open, so that it can still be answered. */
  body(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

export function incomingOf(given: ServedRequest): Incoming {
  const { raw = given } = Object(given) as { raw?: unknown }
  const request = Object(raw) as Partial<Request> & Partial<Pick<NodeRequest, 'pipe'>>
  if (typeof request.headers?.get === 'function') return fromWeb(raw as Request)
  if (typeof request.pipe === 'function' && typeof request.url === 'string')
    return fromNode(raw as NodeRequest)
  throw invalidArgument('serve() takes a web Request, or the request of node:http, Express or Fastify.')
}

function fromWeb(request: Request): Incoming {
  return {
    method: request.method,
    isBodyUsed: request.bodyUsed,
    head: () => request,
    body: () => request.body?.values({ preventCancel: true }) ?? [],
  }
}

function fromNode(request: NodeRequest): Incoming {
  const { method = 'GET', url = '/', originalUrl: target = url } = request
  return {
    method,
    isBodyUsed: request.readableDidRead || request.readableEnded,
    head() {
      // HTTP/2 has pseudo-headers such as `:path`, which `Headers` refuses.
      const headers = Object.entries(request.headers)
        .filter(([name, value]) => value !== undefined && !name.startsWith(':'))
        .map(([name, value]): [string, string] => [name, String(value)])
      // Joined as text, because `URL` would take the `a` of `//a/b` for a host. A proxy's client sends an origin.
      const path = target.replace(/^(?:https?:\/\/[^/]*)?\/?/i, '/')
      return new Request(PLACEHOLDER_ORIGIN + path, { method, headers })
    },
    async *body() {
      try {
        yield* request.iterator({ destroyOnReturn: false })
        throwIfCutOff(request)
      } finally {
        // A request that is left half read would block its connection.
        request.resume()
      }
    },
  }
}
