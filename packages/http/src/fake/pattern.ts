import { invalidArgument, show } from '@facade/core/support'
import { parseUrl } from '../requests/urls.ts'
import { hideInUrl } from './secrets.ts'

const PATTERN = /^(?:([a-z-]+|\*) +)?([^\s?#][^?#]*)(?:\?([^#]*))?(?:#.*)?$/i
const LOCATION = /^(?:([a-z*]+):\/\/)?(?:[^/]*@)?([^/]*)(.*)$/i
const METHOD = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/i

/** An optional method, and a URL with wildcards: `'GET https://*.example.com/orders/:id'`. */
export class Pattern {
  readonly #text: string
  readonly #method: string | undefined
  readonly #location: RegExp
  readonly #query: [name: RegExp, value: RegExp][]
  /** Whether its URL is `*` alone. */
  readonly isCatchAll: boolean

  constructor(given: string | URL) {
    this.#text = given instanceof URL ? given.href : given
    const [, method, location, query] =
      (typeof this.#text === 'string' && PATTERN.exec(this.#text.trim())) || []
    const source = location === undefined || METHOD.test(location) ? undefined : sourceOf(location)
    // One that could never match would let `assertNotSent` pass.
    if (source === undefined) {
      throw invalidArgument(
        `${typeof this.#text === 'string' ? this.toString() : show(given)} is not a pattern. Give an optional method and ` +
          "a URL or a path, such as 'POST https://api.example.com/orders/*' or '/orders/:id'.",
      )
    }
    this.#method = method === '*' ? undefined : method?.toUpperCase()
    this.#location = new RegExp(`^${source}$`, 's')
    this.#query = [...new URLSearchParams(query === '*' ? '' : query)].map(([name, value]) => [
      glob(name),
      glob(value),
    ])
    this.isCatchAll = location === '*' && this.#query.length === 0
  }

  /** The parameters of the pattern must be among those of the URL, in any order. */
  matches(method: string, url: URL): boolean {
    return (
      (this.#method ?? method) === method &&
      this.#location.test(url.origin + decode(url.pathname)) &&
      this.#query.every(([name, value]) =>
        [...url.searchParams].some((pair) => name.test(pair[0]) && value.test(pair[1])),
      )
    )
  }

  toString(): string {
    return `'${hideInUrl(this.#text)}'`
  }
}

/** Writes a URL without its query as a parsed one has it: in lower case, with no default port, and with a path. */
function sourceOf(location: string): string | undefined {
  // A path alone is for any host.
  const [, scheme, host = '', path = ''] = LOCATION.exec(location.replace(/^\/(?!\/)/, '*://*/'))!
  if (host === '' || /\s/.test(host) || (scheme && !/^(?:https?|.*\*.*)$/i.test(scheme))) return undefined
  const defaultPort = scheme?.toLowerCase() === 'http' ? /:80$/ : /:443$/
  const hasWildcard = host.includes('*')
  const parsed = hasWildcard
    ? host.replace(defaultPort, '')
    : parseUrl(`${scheme === 'http' ? 'http' : 'https'}://${host}`)?.host
  if (parsed === undefined) return undefined
  const schemes = scheme ? globSource(scheme.toLowerCase(), '[a-z]*') : 'https?'
  const paths = path ? pathSource(path) : host.endsWith('*') ? '(?:/.*)?' : '/?'
  // `*/orders` and `*orders*` name no host, so their first star stands for a path as well, where capitals count.
  const namesNoHost = !scheme && host.startsWith('*') && !(path && /[.:]/.test(host))
  const hosts = globSource(parsed.toLowerCase(), namesNoHost ? '.*' : '[^/]*')
  return `${schemes}://(?:${hosts}${namesNoHost ? `|${globSource(parsed)}` : ''})${paths}`
}

/** A `:name` at the start of a segment stands for any text without a slash. */
function pathSource(path: string): string {
  const literals = path.split(/(?<=\/):[a-z_]\w*/i)
  return literals.map((literal) => globSource(decode(literal))).join('[^/]+')
}

const globSource = (text: string, star = '.*') =>
  text.replaceAll(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll(/\*+/g, star)
const glob = (text: string) => new RegExp(`^${globSource(text)}$`, 's')

/** So that `é` matches `%C3%A9`, and `@` matches `%40`. An escaped slash or star stays what it is. */
function decode(path: string): string {
  return path.replaceAll(/(?:%(?!2[af])[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  )
}
