// The clients of the comparison, each with the agents and wrappers that people give it.

import './load-fetch.ts'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { Http, type HttpOptions } from '@facade/http'
import KeepAliveAgent from 'agentkeepalive'
import axios, { type AxiosRequestConfig } from 'axios'
import got, { type OptionsOfTextResponseBody } from 'got'
import { HttpProxyAgent } from 'http-proxy-agent'
import createTunnelAgent from 'https-proxy-agent'
import ky from 'ky'
import nodeFetch from 'node-fetch'
import superagent from 'superagent'
import undici from 'undici'
import undici6 from 'undici-6'

export interface Call {
  url: string
  method: string
  headers: Record<string, string>
  body?: Buffer
  /** In milliseconds, to be measured in the client's own way. */
  timeout?: number
}

export interface Result {
  status: number
  statusText?: string
  url?: string
  headers: object
  text: string
}

export type Client = (call: Call) => Promise<Result>

const signalOf = (timeout?: number) => (timeout ? AbortSignal.timeout(timeout) : undefined)

async function fromResponse(responding: Promise<any>): Promise<Result> {
  const response = await responding
  const { status, statusText, url, headers } = response
  const cookies = headers.getSetCookie?.() ?? headers.raw()['set-cookie']
  return {
    status,
    statusText,
    url,
    headers: { ...Object.fromEntries(headers), cookies },
    text: await response.text(),
  }
}

const viaFetch =
  (send: (url: string, init: any) => Promise<unknown>, options = {}): Client =>
  ({ url, timeout, ...init }) =>
    fromResponse(send(url, { ...init, ...options, signal: signalOf(timeout) }))

const viaHttp =
  (options: HttpOptions = {}): Client =>
  ({ method, url, timeout, ...rest }) =>
    fromResponse(Http.send(method, url, { ...rest, ...options, timeout: `${timeout ?? 30_000}ms` }))

const viaUndici =
  (request: (url: string, options: any) => Promise<any>, dispatcher?: object): Client =>
  async ({ url, timeout, ...options }) => {
    const { statusCode, headers, body } = await request(url, {
      ...options,
      dispatcher,
      signal: signalOf(timeout),
    })
    return { status: statusCode, headers, text: await body.text() }
  }

const viaNode =
  (agent?: http.Agent): Client =>
  async ({ url, body, ...options }) => {
    const request = http.request(url, { ...options, agent }).end(body)
    request.on('timeout', () => request.destroy(new Error('Idle for too long'))).on('error', () => {})
    const [response] = await once(request, 'response')
    const { statusCode: status, statusMessage: statusText, headers } = response
    return { status, statusText, headers, text: await text(response) }
  }

const viaAxios =
  (config: AxiosRequestConfig): Client =>
  async ({ body, ...call }) => {
    const { status, statusText, headers, data } = await axios({
      ...call,
      data: body,
      responseType: 'text',
      ...config,
    })
    return { status, statusText, headers: { ...(headers as object) }, text: data }
  }

const viaGot =
  (options: OptionsOfTextResponseBody = {}): Client =>
  async ({ url, timeout, ...call }) => {
    const settings = { ...(call as object), timeout: { request: timeout }, retry: { limit: 0 }, ...options }
    const response = await got(url, settings)
    return { status: response.statusCode, url: response.url, headers: response.headers, text: response.body }
  }

const viaSuperagent =
  (agent?: http.Agent): Client =>
  async ({ url, method, headers, body, timeout }) => {
    const request = superagent(method, url)
      .set(headers)
      .timeout(timeout ?? 0)
      .responseType('blob')
    const response = await (agent ? request.agent(agent) : request).send(body?.toString('latin1'))
    return {
      status: response.status,
      headers: response.headers,
      text: Buffer.isBuffer(response.body) ? response.body.toString() : '',
    }
  }

/** Adds a header as a cookie jar's agent does. */
class CookieAgent extends http.Agent {
  addRequest(request: http.ClientRequest, options: object): void {
    if (!request.headersSent) request.setHeader('cookie', 'jar=1')
    // @ts-expect-error -- Node's types leave it out
    super.addRequest(request, options)
  }
}

const { retry, redirect, decompress } = undici.interceptors
const retries = { maxRetries: 1, minTimeout: 1 }

export const directClients: Record<string, Client> = {
  fetch: viaFetch((url, init) => fetch(url, init)),
  'fetch of a Request': viaFetch((url, { signal, ...init }) => fetch(new Request(url, init), { signal })),
  'fetch with an Agent': viaFetch((url, init) => fetch(url, init), { dispatcher: new undici6.Agent() }),
  Http: viaHttp(),
  'Http with a dispatcher and middleware': viaHttp({
    dispatcher: new undici.Agent(),
    middleware: [(request, next) => next(new Request(request))],
  }),
  'undici.fetch': viaFetch(undici.fetch),
  'undici.request': viaUndici(undici.request),
  'undici with interceptors': viaUndici(
    undici.request,
    new undici.Agent().compose(redirect({ maxRedirections: 3 }), retry(retries), decompress()),
  ),
  'undici 6 with a RetryAgent': viaUndici(
    undici6.request,
    new undici6.RetryAgent(new undici6.Agent(), retries),
  ),
  'node:http': viaNode(),
  'node:http with a subclass of Agent': viaNode(new CookieAgent()),
  axios: viaAxios({}),
  'axios with agentkeepalive': viaAxios({ httpAgent: new KeepAliveAgent() }),
  'axios on fetch': viaAxios({ adapter: 'fetch' }),
  got: viaGot(),
  'got with a keep-alive agent': viaGot({
    agent: { http: new http.Agent({ keepAlive: true, maxSockets: 1 }) },
  }),
  ky: ({ url, timeout, ...init }) =>
    fromResponse(ky(url, { ...(init as object), timeout: timeout ?? false, retry: 0 })),
  'node-fetch': viaFetch(nodeFetch),
  'node-fetch with a subclass of Agent': viaFetch(nodeFetch, { agent: new CookieAgent({ keepAlive: true }) }),
  superagent: viaSuperagent(),
  'superagent with agentkeepalive': viaSuperagent(new KeepAliveAgent()),
}

export const clientsThrough = (proxy: { url: string; port: number }): Record<string, Client> => ({
  'Http with a ProxyAgent': viaHttp({ dispatcher: new undici.ProxyAgent(proxy.url) }),
  'undici 6 with a ProxyAgent': viaUndici(undici6.request, new undici6.ProxyAgent(proxy.url)),
  'axios with a proxy': viaAxios({ proxy: { protocol: 'http', host: '127.0.0.1', port: proxy.port } }),
  'got with https-proxy-agent': viaGot({ agent: { http: createTunnelAgent(proxy.url) } }),
  'node-fetch with http-proxy-agent': viaFetch(nodeFetch, { agent: new HttpProxyAgent(proxy.url) }),
})
