/** How many bytes of heap an entry may take for each byte that counts towards `maxBytes`. */
const MAX_FACTOR = 14

// The most that V8 takes for each of these, in bytes.
/** The table's record of an entry, and again for each of its tags. */
const RECORD = 384
/** An array that grew by `push` has room for 17 items. */
const ARRAY = 192
const OBJECT = 64
/** A property whose name no other object has brings a hidden class of its own. */
const PROPERTY = 128
const ITEM = 24

/** V8 keeps `{ "1000": … }` as an array of over 1,000 slots. */
const NUMBERED_PROPERTY = /"\d+":/

/** What an entry counts towards `maxBytes`: its size in Redis, and for a tiny one enough to cover its record. */
export function sizeOf(text: string, key: string, tags: readonly string[]): number {
  const stored = [text, key, ...tags].reduce((sum, each) => sum + Buffer.byteLength(each), 0)
  return Math.max(stored, 32 * (1 + tags.length))
}

/** Whether the value of this JSON text may be kept as objects. A dense one, such as a list of pairs, has to stay text. */
export function fitsAsObjects(text: string, tags: readonly string[], size: number): boolean {
  const count = (character: string) => {
    let found = 0
    for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) found++
    return found
  }
  const parts = ARRAY * count('[') + OBJECT * count('{') + PROPERTY * count(':') + ITEM * count(',')
  const heap = RECORD * (1 + tags.length) + parts + text.length
  return heap <= MAX_FACTOR * size && !NUMBERED_PROPERTY.test(text)
}
