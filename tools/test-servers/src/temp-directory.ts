import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onExit } from './on-exit.ts'

/** A new directory that lasts until `remove()` or the exit of this process. */
export function tempDirectory(purpose: string): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), `facade-${purpose}-`))
  const cancelExitCleanup = onExit(remove)

  function remove(): void {
    cancelExitCleanup()
    rmSync(path, { recursive: true, force: true, maxRetries: 3 })
  }

  return { path, remove }
}
