const BASE64_PREFIX = 'whsec_'

export const SECRET_RULE = `must be a text that is not empty, and Base64 if it starts with ${BASE64_PREFIX}`

export function isSecret(secret: unknown): secret is string {
  if (typeof secret !== 'string' || secret === '') return false
  return (
    !secret.startsWith(BASE64_PREFIX) || /^[A-Za-z\d+/]{2,}={0,2}$/.test(secret.slice(BASE64_PREFIX.length))
  )
}

/** The headers of the Standard Webhooks specification. Each attempt has a time, and so a signature, of its own. */
export function signatureHeaders(
  id: string,
  body: string,
  secret: string | undefined,
): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const headers = { 'webhook-id': id, 'webhook-timestamp': timestamp }
  if (secret === undefined) return headers

  // Loaded late: it is slow to load, and most processes never sign anything.
  const { createHmac } = process.getBuiltinModule('node:crypto')
  const key = secret.startsWith(BASE64_PREFIX)
    ? Buffer.from(secret.slice(BASE64_PREFIX.length), 'base64')
    : secret
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')
  return { ...headers, 'webhook-signature': `v1,${signature}` }
}
