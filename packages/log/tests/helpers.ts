import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createApp } from '@facade/core'
import { LogServiceProvider, type LogConfig, type LogEntry } from '@facade/log'
import { onTestFinished } from 'vitest'

export const bootLog = (log?: LogConfig) => createApp({ providers: [LogServiceProvider], config: { log } })

export function collector() {
  const entries: LogEntry[] = []
  return { entries, channel: () => ({ write: (entry: LogEntry) => void entries.push(entry) }) }
}

/** Boots with one channel, and returns what that channel is given. */
export async function collect(config: LogConfig = {}) {
  const { entries, channel } = collector()
  await bootLog({ ...config, channels: { channel } })
  return entries as any[]
}

export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'facade-log-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

export const linesOf = (text: string) => text.split('\n').slice(0, -1)
export const readLines = (path: string) => linesOf(readFileSync(path, 'utf8'))
export const readJson = (path: string) => readLines(path).map((line) => JSON.parse(line))
