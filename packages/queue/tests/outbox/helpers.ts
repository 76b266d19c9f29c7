/** Calls `callback` after this many microtasks. */
export async function afterTicks(ticks: number, callback: () => unknown): Promise<unknown> {
  for (let tick = 0; tick < ticks; tick++) await Promise.resolve()
  return callback()
}
