import { ConfigError, type DriverFactory } from '@facade/core'
import { knownOptions, show, unlessBlank, withKnownOptions } from '@facade/core/support'
import { standardError, standardOutput } from '../channels/line-writer.ts'
import type { LogChannel } from '../contract.ts'
import { acceptsFrom, type LevelSetting } from '../entries/levels.ts'
import { formatJson } from '../formats/json.ts'
import { formatPretty } from '../formats/pretty.ts'

export interface ConsoleChannelOptions {
  /** Default: `config.log.level`. */
  level?: LevelSetting
  /** Default: `'pretty'` on a terminal, and `'json'` anywhere else. */
  format?: 'pretty' | 'json' | (string & {}) | undefined
  /** Default: `'stdout'`. */
  stream?: 'stdout' | 'stderr' | (string & {}) | undefined
}

const OPTIONS = knownOptions<ConsoleChannelOptions>('consoleChannel()', {
  level: true,
  format: true,
  stream: true,
})

/** Writes to standard output: readable on a terminal, and a line of JSON for each entry anywhere else. */
export function consoleChannel(options: ConsoleChannelOptions = {}): DriverFactory<LogChannel> {
  const format = unlessBlank(options.format)
  const stream = (unlessBlank(options.stream) ?? 'stdout') as 'stdout' | 'stderr'
  checkOneOf('format', format, ['pretty', 'json'])
  checkOneOf('stream', stream, ['stdout', 'stderr'])
  const accepts = acceptsFrom(options.level, 'consoleChannel()')
  const output = stream === 'stdout' ? standardOutput : standardError

  return withKnownOptions(options, OPTIONS, () => {
    let colours: boolean | undefined
    return {
      accepts,
      write(entry) {
        // Not before the first entry: Node takes milliseconds to set up the stream.
        const { isTTY } = process[stream]
        const isPretty = format === undefined ? isTTY : format === 'pretty'
        colours ??= isTTY === true && process[stream].hasColors()
        output.write(isPretty ? formatPretty(entry, colours) : formatJson(entry))
      },
    }
  })
}

function checkOneOf(option: string, value: unknown, allowed: readonly unknown[]): void {
  if (value === undefined || allowed.includes(value)) return
  throw new ConfigError(
    'E_CONFIG_INVALID',
    `The ${option} of consoleChannel() is ${show(value)}. Use ${allowed.map(show).join(' or ')}.`,
  )
}
