#!/usr/bin/env node
import { createRequire } from 'node:module'
import { main } from './cli/main.ts'

/** How long the process may take to end by itself, before what the application left open is cut off. */
const EXIT_WAIT = 3000

// `facade-queue failed | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const { version } = createRequire(import.meta.url)('../package.json') as { version: string }

void main(process.argv.slice(2), version).then(({ code, within = Infinity }) => {
  process.exitCode = code
  // The callback comes once all output has gone, which in a pipe may be much later.
  process.stdout.write('', () => setTimeout(() => process.exit(), Math.min(EXIT_WAIT, within)).unref())
})
