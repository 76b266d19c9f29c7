import { ConfigError } from '../errors.ts'
import { isBlank, show } from '../values.ts'

/** A number in the config, which may come straight from the environment. An empty string is absent. */
export type NumberSetting = number | string | undefined

/** A boolean in the config, or `'true'`, `'1'`, `'yes'`, `'on'` or their opposite. An empty string is absent. */
export type BooleanSetting = boolean | string | undefined

const DECIMAL = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i
const TRUE = /^(?:true|1|yes|on)$/i
const FALSE = /^(?:false|0|no|off)$/i

/** The setting, or `undefined` for an environment variable that is set to nothing. */
export function unlessBlank<Value>(setting: Value): Value | undefined {
  return isBlank(setting) ? undefined : setting
}

/** Reads the text of a number. Anything else is returned as it is, for the caller's check of its range to refuse. */
export function readNumber(setting: unknown): unknown {
  if (typeof setting !== 'string') return setting
  return DECIMAL.test(setting.trim()) ? Number(setting) : unlessBlank(setting)
}

/** Reads a {@link BooleanSetting}. `name` is what the error calls it. */
export function readBoolean(setting: unknown, name: string): boolean | undefined {
  if (setting === undefined || isBlank(setting)) return undefined
  if (typeof setting !== 'string') return Boolean(setting)
  if (TRUE.test(setting.trim())) return true
  if (FALSE.test(setting.trim())) return false
  throw new ConfigError('E_CONFIG_INVALID', `${name} is ${show(setting)}. Give true or false.`)
}
