// A failure's message ends up in the log of a CI server, and a test may run with real keys.

const HIDDEN = '[hidden]'
const SECRET_NAME =
  /auth(?!or(?!i))|token|secret|pass(?:w|phrase|code|$)|pwd|key|cookie|signature|credential|session|jwt|assertion|card|cv[cv]|^(?:sig|code|pin|otp|appid)$/i
const SECRET_PREFIX =
  /\b(?:(?:Bearer|Basic) [\w.~+/=-]{8,}|(?:[sr]k[_-]|whsec_|gh[a-z]_|xox[a-z]-|eyJ)[\w.-]{8,})/g

function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !/idempotency|keyword/i.test(name)
}

/** Hides what looks like a key under any name: a known prefix, or a long run of both cases and digits. */
function hideInText(text: string): string {
  return text
    .replaceAll(SECRET_PREFIX, HIDDEN)
    .replaceAll(/[\w-]{24,}/g, (word) =>
      /[a-z]/.test(word) && /[A-Z]/.test(word) && /\d/.test(word) ? HIDDEN : word,
    )
}

/** For a URL, a pattern or an encoded form. */
export function hideInUrl(url: string): string {
  const visible = url
    .replace(/(:\/\/)[^/?#]*@/, `$1${HIDDEN}@`)
    .replaceAll(/(?<=^|[?&])([^=&?]+)=([^&]*)/g, (pair, name: string, value: string) =>
      isSecretName(name) && value !== '*' ? `${name}=${HIDDEN}` : pair,
    )
  return hideInText(visible)
}

/** The value as JSON, with credentials hidden at any depth. */
export function hideInJson(value: unknown): string {
  return JSON.stringify(value, (name, item: unknown) => {
    if (isSecretName(name)) return HIDDEN
    return typeof item === 'string' ? hideInUrl(item) : item instanceof Blob ? `(${item.size} bytes)` : item
  })
}
