// Checked by the compiler, and never run.
import { duration, type Duration } from '@facade/core'
import { expectTypeOf } from 'vitest'

void ([
  3600,
  '3600',
  '1.5s',
  '1w',
  '10 min',
  '1 hour',
  '1h30m',
  '1 day 2 hours 30 minutes',
] satisfies Duration[])
expectTypeOf(duration(process.env.TTL, '10m')).toEqualTypeOf<Duration>()
expectTypeOf(duration(process.env.TTL)).toEqualTypeOf<Duration | undefined>()

// @ts-expect-error ambiguous
void ('1M' satisfies Duration)
// @ts-expect-error ambiguous
void ('2 months' satisfies Duration)
// @ts-expect-error ambiguous
void ('1y' satisfies Duration)
// @ts-expect-error misspelt
void ('10 minuts' satisfies Duration)
