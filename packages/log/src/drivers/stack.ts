import { ConfigError, type DriverFactory } from '@facade/core'
import { knownOptions, processWide, show, withKnownOptions } from '@facade/core/support'
import { channelsKey } from '../channels/app-backend.ts'
import type { ChannelWriter } from '../channels/writer.ts'
import type { LogChannel, LogEntry } from '../contract.ts'
import { acceptsFrom, type LevelSetting } from '../entries/levels.ts'

export interface StackChannelOptions {
  /** The lowest level for the whole stack. Each member still applies its own level. */
  level?: LevelSetting
}

const OPTIONS = knownOptions<StackChannelOptions>('stackChannel()', { level: true })

/** The members that each entry has been written to. Stacks within stacks may lead to one channel twice. */
const reachedBy = processWide('@facade/log:reached', () => new WeakMap<LogEntry, Set<ChannelWriter>>())

/**
 * Writes to several other channels, by their names in the config. One that fails does not stop the others.
 *
 * @example
 * channels: { all: stackChannel(['console', 'file']), file: fileChannel({ path: 'app.log' }) }
 */
export function stackChannel(
  names: readonly string[],
  options: StackChannelOptions = {},
): DriverFactory<LogChannel> {
  if (!Array.isArray(names) || names.length === 0 || !names.every((name) => typeof name === 'string')) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      "stackChannel() takes the names of other channels: stackChannel(['console', 'file']).",
    )
  }
  const stackAccepts = acceptsFrom(options.level, 'stackChannel()')
  const distinct = [...new Set<string>(names)]
  let isBuilding = false

  return withKnownOptions(options, OPTIONS, ({ app, name }) => {
    const backend = app.make(channelsKey)
    const members = () => distinct.map((member) => backend.writer(member))
    if (isBuilding) {
      throw new ConfigError('E_CONFIG_INVALID', `The log stack ${show(name)} holds itself. Take it out.`)
    }
    isBuilding = true
    try {
      members()
    } finally {
      isBuilding = false
    }
    return {
      accepts: (level) =>
        (stackAccepts?.(level) ?? true) && members().some((member) => member.accepts(level)),
      write(entry) {
        const reached = reachedBy.get(entry) ?? new Set()
        reachedBy.set(entry, reached)
        for (const member of members()) {
          if (reached.has(member) || !member.accepts(entry.level)) continue
          reached.add(member)
          member.write(entry)
        }
      },
      ping: () => Promise.all(members().map(async ({ channel }) => channel.ping?.())),
    }
  })
}
