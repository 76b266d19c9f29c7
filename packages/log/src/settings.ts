import { ConfigError, type Application, type DriverFactory } from '@facade/core'
import type { LogChannel } from './contract.ts'
import { atLeast, type LogLevel, type LogThreshold } from './levels.ts'
import { compileRedaction, SECRET_KEYS, type IsSecret } from './redaction.ts'

export interface LogConfig {
  /** The channel that `Log` uses. It may be left out if there is only one. */
  default?: string | undefined
  channels?: Readonly<Record<string, DriverFactory<LogChannel>>>
  /** For the channels that have no level of their own. Default: `'info'`. */
  level?: LogThreshold | undefined
  /** More keys, or dotted paths, whose values are hidden at any depth: `['ssn', 'card.number']`. */
  redact?: readonly string[] | undefined
  /** Pass `false` to hide only what `redact` lists, and not `password`, `authorization` and their kind. */
  redactDefaults?: boolean | undefined
}

declare module '@facade/core' {
  interface AppConfig {
    log?: LogConfig
  }
}

export interface Settings {
  readonly accepts: (level: LogLevel) => boolean
  readonly isSecret: IsSecret
}

const NO_CONFIG: LogConfig = {}
const compiled = new WeakMap<LogConfig, Settings>()

/** Asked for each entry, so that `Config.set('log.level', 'debug')` holds at once, and for its own test alone. */
export function settingsOf(app: Application): Settings {
  const config = app.config.get('log') ?? NO_CONFIG
  let settings = compiled.get(config)
  if (!settings) compiled.set(config, (settings = compile(config)))
  return settings
}

function compile({ level = 'info', redact = [], redactDefaults = true }: LogConfig): Settings {
  if (!Array.isArray(redact) || !redact.every((rule) => typeof rule === 'string' && RULE.test(rule))) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      "config.log.redact must be a list of keys or dotted paths, such as ['ssn', 'cards.number', 'session.*']. " +
        'A path passes through arrays, so it needs no brackets.',
    )
  }
  return {
    accepts: atLeast(level, 'config.log.level'),
    isSecret: compileRedaction([...(redactDefaults ? SECRET_KEYS : []), ...redact]),
  }
}

/** A rule in another library's syntax would match nothing, and so hide nothing. */
const RULE = /^(?:\*|[^.*[\]]+)(?:\.(?:\*|[^.*[\]]+))*$/
