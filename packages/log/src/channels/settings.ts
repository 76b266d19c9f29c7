import { ConfigError, type Application } from '@facade/core'
import { isBlank, readBoolean } from '@facade/core/support'
import type { LogConfig } from '../config.ts'
import { atLeast, type LogLevel } from '../entries/levels.ts'
import { compileRedaction, SECRET_KEYS, type IsSecret } from '../entries/redaction.ts'

/** `config.log`, checked and compiled. */
export interface Settings {
  readonly accepts: (level: LogLevel) => boolean
  readonly isSecret: IsSecret
}

/** A rule in another library's syntax would match nothing, and so hide nothing. */
const REDACTION_RULE = /^(?:\*|[^.*[\]]+)(?:\.(?:\*|[^.*[\]]+))*$/
const NO_CONFIG: LogConfig = {}
const compiled = new WeakMap<LogConfig, Settings>()

/** Called for each entry, so that `Config.set('log.level', 'debug')` applies at once, and for its own test alone. */
export function settingsOf(app: Application): Settings {
  const config = app.config.get('log') ?? NO_CONFIG
  let settings = compiled.get(config)
  if (!settings) compiled.set(config, (settings = compile(config)))
  return settings
}

function compile({ level = 'info', redact = [], redactDefaults }: LogConfig): Settings {
  if (
    !Array.isArray(redact) ||
    !redact.every((rule) => typeof rule === 'string' && REDACTION_RULE.test(rule))
  ) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      "config.log.redact must be a list of keys or dotted paths, such as ['ssn', 'cards.number', 'session.*']. " +
        'A path passes through arrays, so it needs no brackets.',
    )
  }
  const hidesDefaults = readBoolean(redactDefaults, 'config.log.redactDefaults') ?? true
  return {
    accepts: atLeast(isBlank(level) ? 'info' : level, 'config.log.level'),
    isSecret: compileRedaction([...(hidesDefaults ? SECRET_KEYS : []), ...redact]),
  }
}
