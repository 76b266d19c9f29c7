/** Something that runs until `stop()`, or until the end of its `await using` block. */
export interface Stoppable extends AsyncDisposable {
  /** Ends it and removes what it left on disk. A second call is harmless. */
  stop(this: void): Promise<void>
}

export function stoppable(stopOnce: () => Promise<unknown>): Stoppable {
  let stopping: Promise<void> | undefined
  const stop = () => (stopping ??= stopOnce().then(() => {}))
  return { stop, [Symbol.asyncDispose]: stop }
}
