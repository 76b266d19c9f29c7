import { show } from '../../runtime/values.ts'
import { listLines, times } from '../assertions/assertions.ts'
import type { Call, CallPattern } from './constraints.ts'

function showCall({ method, args }: Call): string {
  return `${method}(${args.value.map(show).join(', ')})`
}

function received(calls: readonly Call[], pattern?: CallPattern): string {
  const lines = calls.map((call) => {
    const mismatch = call.method === pattern?.method ? pattern.mismatch(call.args.value) : undefined
    return mismatch ? `${showCall(call)}\n      ${mismatch}` : showCall(call)
  })
  return lines.length === 0 ? 'It received no calls.' : `Calls received:\n${listLines(lines)}`
}

export function wrongCount(
  name: string,
  pattern: CallPattern,
  count: number,
  calls: readonly Call[],
): string {
  const wanted = pattern.maximum === 0 ? 'never to be called' : `to be called ${pattern.describeCount()}`
  return `Expected ${name}.${pattern.describeCall()} ${wanted}, but it was called ${times(count)}.\n${received(calls, pattern)}`
}

export function unexpectedCall(
  name: string,
  call: Call,
  patterns: readonly CallPattern[],
  calls: readonly Call[],
): string {
  const expected = patterns.map(
    (pattern) => `${pattern.describeCall()}\n      ${pattern.mismatch(call.args.value)}`,
  )
  const advice =
    expected.length > 0
      ? `Expected:\n${listLines(expected)}`
      : `Add shouldReceive('${call.method}'), or use a spy or a partial mock to let other calls through.`
  return `Unexpected call: ${name}.${showCall(call)}\n${advice}\n${received(calls)}`
}

export function outOfOrder(name: string, call: Call, later: CallPattern, calls: readonly Call[]): string {
  return `Expected ${name}.${showCall(call)} before ${later.describeCall()}, but it came after.\n${received(calls)}`
}
