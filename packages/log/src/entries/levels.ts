import { ConfigError } from '@facade/core'
import { invalidArgument, isBlank, show } from '@facade/core/support'

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const
const RANKS = new Map<unknown, number>([...LEVELS, 'silent'].map((level, rank) => [level, rank]))

export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal'

/** The lowest level that is written, or `'silent'` for none. */
export type LogThreshold = LogLevel | 'silent'

/** A threshold in the config, which may come straight from the environment. An empty string is absent. */
export type LevelSetting = LogThreshold | (string & {}) | undefined

const LEVEL_NAMES = `'${LEVELS.join("', '")}'`

export function checkLevel(level: unknown): void {
  if (level !== 'silent' && RANKS.has(level)) return
  throw invalidArgument(`${show(level)} is not a level. Use one of ${LEVEL_NAMES}.`)
}

/** The test for whether a level reaches `threshold`. `setting` names the threshold in an error. */
export function atLeast(threshold: string, setting: string): (level: LogLevel) => boolean {
  const lowest = RANKS.get(threshold)
  if (lowest === undefined) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `${setting} is ${show(threshold)}. Use one of ${LEVEL_NAMES} or 'silent'.`,
    )
  }
  return (level) => RANKS.get(level)! >= lowest
}

/** The `accepts` of a channel whose `level` option may be left out. */
export function acceptsFrom(threshold: LevelSetting, channel: string) {
  return threshold === undefined || isBlank(threshold)
    ? undefined
    : atLeast(threshold, `The level of ${channel}`)
}
