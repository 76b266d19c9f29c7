export const SECRET_KEYS = [
  'password',
  'passwordConfirmation',
  'secret',
  'clientSecret',
  'privateKey',
  'token',
  'accessToken',
  'refreshToken',
  'apiKey',
  'x-api-key',
  'authorization',
  'proxy-authorization',
  'cookie',
  'set-cookie',
]

/** Whether the value at the end of a path of keys is to be hidden. */
export type IsSecret = (path: readonly string[]) => boolean

// Programs log the same few keys again and again.
const normalised = new Map<string, string>()

function normalise(key: string): string {
  let result = normalised.get(key)
  if (result === undefined) {
    result = key.toLowerCase().replaceAll(/[-_]/g, '')
    if (normalised.size >= 1000) normalised.clear()
    if (key.length <= 100) normalised.set(key, result)
  }
  return result
}

/** Each rule is a key or a dotted path, with `*` for any one key. It matches the end of a path, at any depth. */
export function compileRedaction(rules: readonly string[]): IsSecret {
  // Whole rules too, for a key with dots in it, such as 'http.request.body'.
  const keys = new Set(rules.map(normalise))
  const paths = rules.filter((rule) => /[.*]/.test(rule)).map((rule) => rule.split('.').map(normalise))
  const endsWith = (path: readonly string[], steps: readonly string[]) =>
    steps.length <= path.length &&
    steps.every((step, index) => step === '*' || step === normalise(path.at(index - steps.length)!))

  return (path) => keys.has(normalise(path.at(-1)!)) || paths.some((steps) => endsWith(path, steps))
}
