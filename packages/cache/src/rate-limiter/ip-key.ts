import { warnOnce } from '@facade/core/support'

/** The first six groups of an IPv6 address that holds an IPv4 address: IPv4-mapped, and NAT64. */
const IPV4_PREFIXES = ['0:0:0:0:0:ffff', '64:ff9b:0:0:0:0']

/** What stands for a client in a rate limit's key: its IPv4 address, or the /64 network of its IPv6 address. */
export function ipKey(address: string | null | undefined): string {
  const { isIPv4, isIPv6 } = process.getBuiltinModule('node:net')
  const text = typeof address === 'string' ? address.trim() : ''
  // Without the port of `1.2.3.4:80` or `[::1]:80`.
  const host = /^\[(.+)\](?::\d+)?$/.exec(text)?.[1] ?? /^([^:]+):\d+$/.exec(text)?.[1] ?? text
  if (isIPv4(host)) return host
  if (isIPv6(host)) return ipv6Key(host)
  // No error, because the client may have chosen the text, and a socket that has closed has no address.
  warnOnce(
    'RateLimiter.ipKey() was given something that is not one IP address. All such clients share one limit. ' +
      "Check your framework's proxy setting, such as Express's trust proxy.",
  )
  return 'unknown'
}

function ipv6Key(address: string): string {
  const groups = groupsOf(address)
  if (!IPV4_PREFIXES.includes(groups.slice(0, 6).join(':'))) return `${groups.slice(0, 4).join(':')}::/64`
  const words = groups.slice(6).map((group) => Number.parseInt(group, 16))
  return words.flatMap((word) => [word >> 8, word & 255]).join('.')
}

/** The eight groups, in lower case and without leading zeros. */
function groupsOf(address: string): string[] {
  // URL gives the canonical form, in which only the `::` is left to expand. It takes no zone, such as `%eth0`.
  const canonical = new URL(`http://[${address.split('%')[0]}]`).hostname.slice(1, -1)
  const [head = [], tail = []] = canonical.split('::').map((part) => (part ? part.split(':') : []))
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
}
