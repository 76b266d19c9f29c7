/** A key that is ours and not BullMQ's, whose keys have a colon after the prefix. The 1 is the layout's version. */
export function ownKey(prefix: string, name: string): string {
  return `${prefix}#1:${name}`
}

/** A chain or a bulk may cross queues, so on a cluster all keys have to be in one slot. */
export function withHashTag(prefix: string): string {
  if (/^[^{]*\{[^}]+\}/.test(prefix)) return prefix
  if (!/[{}]/.test(prefix)) return `{${prefix}}`
  throw new Error('On a cluster, its prefix must have a hash tag such as {jobs}, or no braces at all.')
}
