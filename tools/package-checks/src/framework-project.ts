import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { spawnChild, type Child } from 'test-servers'
import { expect, onTestFinished } from 'vitest'
import { packInto, tarballIn } from './tarballs.ts'
import { root, run } from './workspace.ts'

/** A copy of one of `projects/`, outside the checkout, with the tarballs installed. */
export interface FrameworkProject {
  readonly directory: string
  /** Starts a script of the project in Node, or else in `program`, until the end of the test. */
  start(args: string[], env?: NodeJS.ProcessEnv, program?: string): Child
  /** Runs one to its end, and gives all that it printed. Fails the test unless it succeeds. */
  finish(args: string[], env?: NodeJS.ProcessEnv, program?: string): Promise<string>
  /** Copies in these files of `projects/shared`. */
  add(...files: string[]): void
  remove(): void
}

const sourceOf = (name: string) => join(import.meta.dirname, '../projects', name)

export async function installProject(
  name: string,
  packages: string[],
  others: string[] = [],
): Promise<FrameworkProject> {
  const scratch = mkdtempSync(join(tmpdir(), `facade-${name}-`))
  const directory = join(scratch, 'project')
  cpSync(sourceOf(name), directory, { recursive: true })
  await packInto(scratch)
  const tarballs = packages.map((each) => tarballIn(scratch, each))
  await run(directory, 'npm', 'install', '--prefer-offline', '--no-audit', ...tarballs, ...others)

  function start(args: string[], env?: NodeJS.ProcessEnv, program = process.execPath): Child {
    // Vitest and pnpm set these two, and a user's shell does not.
    const options = { cwd: directory, env: { NODE_ENV: undefined, NODE_PATH: undefined, ...env } }
    const child = spawnChild(program, args, options)
    onTestFinished(async () => {
      // Not SIGKILL, which would leave the processes that it has started.
      child.kill()
      await child.exited
    })
    return child
  }

  async function finish(args: string[], env?: NodeJS.ProcessEnv, program?: string): Promise<string> {
    const { code, stdout, stderr } = await start(args, env, program).exited
    expect(code, stdout + stderr).toBe(0)
    return stdout + stderr
  }

  function add(...files: string[]): void {
    for (const file of files) cpSync(join(sourceOf('shared'), file), join(directory, file))
  }

  return { directory, start, finish, add, remove: () => rmSync(scratch, { recursive: true }) }
}

/** Checks that the samples under a heading of docs/frameworks.md, which each name their file, are the project's files. */
export function expectRecipeToBe(name: string, heading: string): void {
  const sections = readFileSync(join(root, 'docs/frameworks.md'), 'utf8').split(/^## /m)
  const recipe = sections.find((section) => section.startsWith(`${heading}\n`))!
  const samples = [...recipe.matchAll(/^```typescript\n\/\/ (\S+)\n([^]*?)^```/gm)]
  expect(samples).not.toEqual([])
  for (const [, file, code] of samples) expect(code).toBe(readFileSync(join(sourceOf(name), file!), 'utf8'))
}
