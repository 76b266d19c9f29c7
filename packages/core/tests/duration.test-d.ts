// Checked by the compiler, and never run.
import { duration, type Duration } from '@facade/core'
import { expectTypeOf } from 'vitest'

declare function take(...durations: Duration[]): void

take(3600, '3600', '1.5s', '1w', '10 min', '1 hour', '1h30m', '1 day 2 hours 30 minutes')
expectTypeOf(duration(process.env.TTL, '10m')).toEqualTypeOf<Duration>()
expectTypeOf(duration(process.env.TTL)).toEqualTypeOf<Duration | undefined>()

// @ts-expect-error ambiguous
take('1M')
// @ts-expect-error ambiguous
take('2 months')
// @ts-expect-error ambiguous
take('1y')
// @ts-expect-error misspelt
take('10 minuts')
