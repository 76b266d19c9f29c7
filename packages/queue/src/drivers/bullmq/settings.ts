/** How long a batch that makes no progress is kept, and how long a chain's callback is remembered. */
export const LONG_RETENTION = 30 * 86_400_000

/** A connection's options, checked. Times are in milliseconds. */
export interface Settings {
  readonly timeout: number
  readonly stallTimeout: number
  readonly maxStalls: number
  readonly batchRetention: number
}
