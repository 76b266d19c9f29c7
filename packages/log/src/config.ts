import type { BooleanSetting, DriverFactory } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { LogChannel } from './contract.ts'
import type { LevelSetting } from './entries/levels.ts'

export interface LogConfig {
  /** The channel that `Log` uses. It may be left out if there is only one. */
  default?: string | undefined
  channels?: Readonly<Record<string, DriverFactory<LogChannel>>>
  /** For the channels that have no level of their own. Default: `'info'`. */
  level?: LevelSetting
  /** More keys, or dotted paths, whose values are hidden at any depth: `['ssn', 'card.number']`. */
  redact?: readonly string[] | undefined
  /** Pass `false` to hide only what `redact` lists, and not `password`, `authorization` and their kind. */
  redactDefaults?: BooleanSetting
}

export const LOG_CONFIG = knownOptions<LogConfig>('config.log', {
  default: true,
  channels: true,
  level: true,
  redact: true,
  redactDefaults: true,
})

declare module '@facade/core' {
  interface AppConfig {
    log?: LogConfig
  }
}

/** The channel that exists without any config. */
export const FALLBACK_CHANNEL = 'console'
