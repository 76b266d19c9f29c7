const FIRST_SWEEP = 1024

/** A map whose values expire, and are never evicted before that. It has no timer. */
export class ExpiringMap<Value extends { readonly expiresAt: number }> {
  readonly #values = new Map<string, Value>()
  #sweepAt = FIRST_SWEEP

  get(key: string, now: number): Value | undefined {
    const value = this.#values.get(key)
    return value && value.expiresAt > now ? value : undefined
  }

  set(key: string, value: Value): void {
    if (this.#values.size >= this.#sweepAt) this.#sweep()
    this.#values.set(key, value)
  }

  delete(key: string): boolean {
    return this.#values.delete(key)
  }

  /** Deletes the expired values. Sweeping each time the map has doubled costs amortised O(1) for each `set`. */
  #sweep(): void {
    const now = Date.now()
    for (const [key, { expiresAt }] of this.#values) if (expiresAt <= now) this.#values.delete(key)
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#values.size * 2)
  }
}
