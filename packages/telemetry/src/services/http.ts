import { SpanKind } from '@opentelemetry/api'
import { injectTrace } from '../recording/inject.ts'
import type { Instrumentation } from '../recording/instrumentation.ts'

/** The conventions allow no others, so that made-up methods cannot multiply the series of a metric. */
const KNOWN_METHOD = /^(?:CONNECT|DELETE|GET|HEAD|OPTIONS|PATCH|POST|PUT|QUERY|TRACE)$/

export const httpRequests: Instrumentation<'facade:http:request'> = {
  channel: 'facade:http:request',
  service: 'http',
  passesTraceOn: ({ propagateTo }) => propagateTo.size > 0,
  span: ({ method }) => ({ name: KNOWN_METHOD.test(method) ? method : 'HTTP', kind: SpanKind.CLIENT }),
  attributes({ method, origin, status }) {
    const { protocol, hostname, port } = new URL(origin)
    return {
      'http.request.method': KNOWN_METHOD.test(method) ? method : '_OTHER',
      'url.scheme': protocol.slice(0, -1),
      'server.address': hostname.replaceAll(/[[\]]/g, ''),
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
      ...(status !== undefined && { 'http.response.status_code': status }),
      ...(status !== undefined && status >= 400 && { 'error.type': String(status) }),
    }
  },
  details: ({ method, origin, resendCount }) => ({
    // The conventions require a URL. Its path goes too, because that of a webhook is its password.
    'url.full': `${origin}/REDACTED`,
    'http.request.resend_count': resendCount,
    ...(!KNOWN_METHOD.test(method) && { 'http.request.method_original': method }),
  }),
  // Only to chosen servers: the headers tell a stranger the ids of your traces, and all their baggage.
  propagate({ origin, trace }, context, { propagateTo }) {
    if (propagateTo.has(origin)) injectTrace(context, trace)
  },
  measure: ({ httpDuration }, seconds, attributes) => httpDuration.record(seconds, attributes),
}
