/** What a terminal obeys, what some readers take for a line break, and what reverses the order of text. */
// oxlint-disable-next-line no-control-regex -- finding them is the point
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g

/** Spells out control characters, except tab and line feed, in a way that is also valid inside a JSON string. */
export function escapeControls(text: string): string {
  return text.replaceAll(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
