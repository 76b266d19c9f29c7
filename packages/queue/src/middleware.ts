// This subpath is the only part of the queue that needs @facade/cache. Its public types import nothing from there.

export { rateLimited, type RateLimitedOptions } from './middleware/rate-limited.ts'
export { withoutOverlapping, type WithoutOverlappingOptions } from './middleware/without-overlapping.ts'
