/** A server's URL as an error may show it: with no user, password, path or query. */
export function redactUrl(url: string): string {
  // A password with an unescaped `/`, `?` or `#` makes part of it parse as the host, so the last `@` decides.
  const [, scheme = '', host = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(?:.*@)?([^/?#]*)/is.exec(url) ?? []
  return url.includes('?') && url.lastIndexOf('@') > url.indexOf('?') ? `${scheme}…` : `${scheme}${host}`
}
