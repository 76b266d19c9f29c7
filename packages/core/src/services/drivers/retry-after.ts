/** The three forms of an HTTP date all start with a weekday. `Date.parse` alone would find a date in `'-5'`. */
const HTTP_DATE = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? .*\d\d:\d\d:\d\d/i

/** How many seconds a response asks its caller to wait, if it has a `Retry-After` that can be read. */
export function retryAfterOf({
  headers,
}: {
  headers: { get(name: string): string | null }
}): number | undefined {
  const value = headers.get('retry-after') ?? ''
  if (/^\d{1,15}(?:\.\d+)?$/.test(value)) return Number(value)
  if (!HTTP_DATE.test(value)) return undefined
  // The asctime form of an HTTP date has no zone, and would be read as local time.
  const time = Date.parse(/\d\d:\d\d:\d\d \d{4}$/.test(value) ? `${value} GMT` : value)
  return Number.isNaN(time) ? undefined : Math.max(0, Math.ceil((time - Date.now()) / 1000))
}
