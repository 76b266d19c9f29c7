import loadPino from '#load-pino'
import type { LogEntry } from '../contract.ts'
import { escapeControls } from './escape.ts'

type Fields = LogEntry['context']

/** The keys that pino writes itself. A JSON parser keeps the last of two, so the context could forge them. */
const RESERVED = ['level', 'time', 'msg', 'pid', 'hostname']

/** pino looks each key up in an ordinary object of serialisers, where these find a member of `Object`. */
const isReserved = (key: string) => RESERVED.includes(key) || key in Object.prototype

/** The context with `_` before each key that pino has a use of its own for. */
export function fieldsForPino(context: Fields): Fields {
  if (!Object.keys(context).some(isReserved)) return context
  const freeKey = (key: string): string =>
    isReserved(key) || Object.hasOwn(context, key) ? freeKey(`_${key}`) : key
  return Object.fromEntries(
    Object.entries(context).map(([key, value]) => [isReserved(key) ? freeKey(key) : key, value]),
  )
}

let format: ((entry: LogEntry) => string) | undefined

/** An entry as one line of JSON. The first call loads pino. */
export function formatJson(entry: LogEntry): string {
  return (format ??= createFormat())(entry)
}

function createFormat(): (entry: LogEntry) => string {
  let line = ''
  let time = 0
  let fields: Fields = {}
  const pino = loadPino()(
    {
      level: 'trace',
      timestamp: () => `,"time":"${new Date(time).toISOString()}"`,
      // The fields go in here, because pino mistakes an argument with `method`, `headers` and `socket` for a request.
      formatters: { level: (level) => ({ level }), log: () => fields },
      serializers: { err: (alreadyPlain: unknown) => alreadyPlain },
    },
    { write: (written) => void (line = written) },
  )
  return (entry) => {
    time = entry.time
    fields = fieldsForPino(entry.context)
    pino[entry.level](entry.message)
    return escapeControls(line)
  }
}
