/** A change to the entry with this key and these tags or, with `null` for the key, a flush of these tags. */
export type Change = readonly [key: string | null, ...tags: string[]]

/** A flush with no tags is one of the whole store. */
export const EVERYTHING: Change = [null]

/** A message on a store's channel: the id of the sender, and then the changes as JSON. */
export function encodeChanges(sender: string, changes: readonly Change[]): string {
  return `${sender} ${JSON.stringify(changes)}`
}

/** The changes in a message, unless `receiver` sent it. One that cannot be read may have been about anything. */
export function decodeChanges(receiver: string, message: Buffer): readonly Change[] {
  const end = message.indexOf(' ')
  if (message.toString('utf8', 0, end) === receiver) return []
  try {
    const changes: unknown = JSON.parse(message.toString('utf8', end + 1))
    return Array.isArray(changes) && changes.every(isChange) ? changes : [EVERYTHING]
  } catch {
    return [EVERYTHING]
  }
}

export function isChange(change: unknown): change is Change {
  return Array.isArray(change) && (change[0] === null || typeof change[0] === 'string')
}
