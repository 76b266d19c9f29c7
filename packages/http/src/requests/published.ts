import { OperationChannel, validTraceHeaders } from '@facade/core/support'

type Init = RequestInit & { method: string }

const channel = new OperationChannel('facade:http:request')

/** Calls `send`, as one operation of the channel of requests, with the headers that the subscribers add. */
export function publishRequest(
  url: URL,
  init: Init,
  resendCount: number,
  send: (init: Init) => Promise<Response>,
): Promise<Response> {
  if (!channel.hasSubscribers) return send(init)
  const trace = {}
  return channel.trace(
    { method: init.method, origin: url.origin, trace, ...(resendCount > 0 && { resendCount }) },
    () => {
      const added = Object.entries(validTraceHeaders(trace))
      if (added.length === 0) return send(init)
      const headers = new Headers(init.headers)
      // All or none: a `tracestate` belongs to its `traceparent`.
      if (added.some(([name]) => headers.has(name))) return send(init)
      for (const [name, value] of added) headers.set(name, value)
      return send({ ...init, headers })
    },
    ({ status }) => ({ status }),
  )
}
