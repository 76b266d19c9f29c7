export const isFull = process.env.FACADE_FAULTS === 'full'

/** Chooses between the figure of the quick form, which every test run includes, and that of `pnpm faults`. */
export function size<Value>(quick: Value, full: Value): Value {
  return isFull ? full : quick
}

/** Prints what the full form measured. */
export function note(what: string, figures: object): void {
  if (isFull) process.stdout.write(`${what}: ${JSON.stringify(figures)}\n`)
}

export function processFile(name: string): URL {
  return new URL(`processes/${name}.ts`, import.meta.url)
}
