/**
 * The key prefix for the time at which `flexible` computed a value. The time has its own entry, so `get` reads the
 * plain value.
 */
export const COMPUTED_AT = 'facade:computed-at:'
