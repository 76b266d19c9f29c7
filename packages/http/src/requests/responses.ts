/** The most bytes of an error's body that are kept. */
const MAX_ERROR_BODY = 2 ** 20
const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text']

export function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]'
}

/** Gives a response, and its clones, the properties that only `fetch` can set. */
export function withProperties(response: Response, properties: Partial<Response>): Response {
  const clone = response.clone.bind(response)
  return define(response, { ...properties, clone: () => withProperties(clone(), properties) })
}

/** Frees the connection of a response that nobody will read. */
export function discard(response: Response): void {
  response.body?.cancel().catch(() => {})
}

/** Reads the body into memory in the background, so that its connection is freed whether or not anyone looks at it. */
export function readAhead(response: Response): Response {
  if (!response.body) return response
  let room = MAX_ERROR_BODY
  const capped = new TransformStream<Uint8Array, Uint8Array>(
    {
      transform(chunk, stream) {
        stream.enqueue(chunk.subarray(0, room))
        room -= chunk.length
        if (room <= 0) stream.terminate()
      },
    },
    undefined,
    { highWaterMark: Infinity },
  )
  return withBody(response, response.body.pipeThrough(capped))
}

/** Two responses that can each be read. Not by `clone()`: Node 20 ends a body when a clone of it is collected. */
export function tee(response: Response): [Response, Response] {
  if (!response.body || response.bodyUsed) return [response, response]
  const [one, other] = response.body.tee()
  return [withBody(response, one), withBody(response, other)]
}

/** Makes every way to read the body fail with `reason`. `fetch` would give an AbortError, or on Node 20 no bytes. */
export function failBody(response: Response, reason: unknown): void {
  define(response, {
    ...Object.fromEntries(READERS.map((name) => [name, () => Promise.reject(reason)])),
    body: new ReadableStream({ start: (stream) => stream.error(reason) }),
    clone: () => response,
  })
}

function withBody(
  { status, statusText, headers, url, redirected, type }: Response,
  body: ReadableStream,
): Response {
  // A server may send a status up to 999, which the constructor refuses.
  const response = new Response(body, { status: Math.min(status, 599), headers })
  return withProperties(response, { status, statusText, url, redirected, type })
}

function define(response: Response, properties: object): Response {
  for (const [name, value] of Object.entries(properties))
    Object.defineProperty(response, name, { value, configurable: true })
  return response
}
