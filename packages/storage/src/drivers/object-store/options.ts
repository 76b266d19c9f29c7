import { duration, type ConfigError, type DurationSetting } from '@facade/core'
import { isTimerDelay, toMilliseconds } from '@facade/core/support'
import { directoryPath } from '../../files/paths.ts'

type Invalid = (problem: string) => ConfigError

/** In milliseconds. */
export function readTimeout(timeout: DurationSetting, invalid: Invalid): number {
  const milliseconds = toMilliseconds(duration(timeout, '30s'))
  if (isTimerDelay(milliseconds)) return milliseconds
  throw invalid('needs a timeout above zero and below 24 days.')
}

export function readPrefix(prefix: string, invalid: Invalid): string {
  try {
    return directoryPath(prefix)
  } catch {
    throw invalid("needs a prefix like 'uploads/2026', with no '..'.")
  }
}
