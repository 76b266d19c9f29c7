import { fileURLToPath } from 'node:url'
import { type Child, type ChildOptions, type ChildResult, exitWithin, spawnChild } from './child.ts'

export interface ScriptOptions extends ChildOptions {
  args?: string[]
  /** Flags for Node itself, such as `--expose-gc`. */
  nodeArgs?: string[]
}

/** Starts a TypeScript file in its own process, where workspace packages resolve to their sources. */
export function spawnScript(
  file: string | URL,
  { args = [], nodeArgs = [], ...options }: ScriptOptions = {},
): Child {
  const path = typeof file === 'string' ? file : fileURLToPath(file)
  return spawnChild(process.execPath, ['--conditions=@facade/source', ...nodeArgs, path, ...args], options)
}

/** Runs a TypeScript file to its end. One that outlasts `timeout` (default: 25 s) ends with SIGKILL. */
export function runScript(
  file: string | URL,
  { timeout = 25_000, ...options }: ScriptOptions & { timeout?: number } = {},
): Promise<ChildResult> {
  const child = spawnScript(file, options)
  child.stdin.end()
  return exitWithin(child, timeout)
}
