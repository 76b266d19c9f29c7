import type { LogEntry } from '../contract.ts'
import type { LogLevel } from '../entries/levels.ts'
import { escapeControls } from './escape.ts'

const DIM = 2
const COLOURS: Record<LogLevel, number> = { trace: 90, debug: 36, info: 32, warn: 33, error: 31, fatal: 35 }

interface PlainError extends Record<string, unknown> {
  readonly message: string
  readonly stack: string
}

/**
 * An entry for people to read. Only its first line starts at the margin: all others start with a bar,
 * so that no text can be mistaken for another entry.
 */
export function formatPretty({ level, message, context, time }: LogEntry, colours = false): string {
  const style = (code: number, text: string) => (colours ? `\x1b[${code}m${text}\x1b[0m` : text)
  const [firstLine = '', ...below] = linesOf(message)
  const fields: string[] = []
  for (const [key, value] of Object.entries(context)) {
    if (isPlainError(value)) below.push(...linesOf(`${label(key)}: ${describeError(value)}`))
    else if (typeof value === 'string' && value.includes('\n'))
      below.push(`${label(key)}:`, ...linesOf(value).map((line) => `  ${line}`))
    else fields.push(`${style(DIM, `${label(key)}=`)}${json(value)}`)
  }
  const head = [style(DIM, timeOfDay(time)), style(COLOURS[level], level.toUpperCase().padEnd(5)), firstLine]
  const lines = [[...head, ...fields].join(' '), ...below.map((line) => `  ${style(DIM, '|')} ${line}`)]
  return `${lines.join('\n')}\n`
}

const linesOf = (text: string) => text.split(/\r?\n/).map(escapeControls)
const json = (value: unknown) => escapeControls(JSON.stringify(value))
const label = (key: string) => (/^[\w.-]+$/.test(key) ? key : json(key))

function timeOfDay(time: number): string {
  const date = new Date(time)
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`
}

function isPlainError(value: unknown): value is PlainError {
  const { message, stack } = Object(value) as Partial<PlainError>
  return typeof message === 'string' && typeof stack === 'string'
}

function describeError({ name, message, stack, ...rest }: PlainError): string {
  // A message that was changed after the error was made is not in its stack.
  const lines = stack.includes(message) ? [stack] : [`${String(name)}: ${message}`, stack]
  for (const [key, value] of Object.entries(rest)) {
    const errors = [value].flat()
    if (errors.length > 0 && errors.every(isPlainError))
      lines.push(
        ...errors.map((error) => `  ${label(key)}: ${describeError(error).replaceAll('\n', '\n  ')}`),
      )
    else lines.push(`  ${label(key)}: ${json(value)}`)
  }
  return lines.join('\n')
}
