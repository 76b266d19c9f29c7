const cleanups = new Set<() => void>()

// Newest first: a server must be gone before its directory is removed.
process.on('exit', () => [...cleanups].reverse().forEach((cleanup) => cleanup()))

/** Runs a synchronous clean-up when this process exits. Returns a function that cancels it. */
export function onExit(cleanup: () => void): () => void {
  cleanups.add(cleanup)
  return () => void cleanups.delete(cleanup)
}
