/** `URL` parses nothing without an origin, so a `url` that is only a path is given this one. */
export const PLACEHOLDER_ORIGIN = 'http://localhost'

/** Whether a disk can be served at this URL: an HTTP one or a path, with no query, fragment or password. */
export function isBaseUrl(url: string): boolean {
  if (typeof url !== 'string' || !/^(?:https?:\/)?\/[^?#]*$/.test(url)) return false
  return URL.canParse(url, PLACEHOLDER_ORIGIN) && new URL(url, PLACEHOLDER_ORIGIN).password === ''
}

export function withoutTrailingSlash(url: string): string {
  return url.replace(/\/+$/, '')
}
