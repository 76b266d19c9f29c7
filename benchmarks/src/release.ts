import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '../..')

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8' })
}

/**
 * Builds a commit with its own lockfile and build config, once, and gives a directory with a copy of these sources.
 * In that copy `@facade/*` is the commit's build, so any contender can run against it unchanged.
 */
export function sourcesAgainst(commit: string): string {
  const hash = run(root, 'git', 'rev-parse', '--verify', `${commit}^{commit}`).trim()
  const checkout = join(root, 'benchmarks/.releases', hash)
  const builtMark = join(checkout, 'built')
  if (!existsSync(builtMark)) {
    console.log(`Building ${commit} in ${checkout}`)
    mkdirSync(checkout, { recursive: true })
    run(root, 'git', 'archive', '--output', join(checkout, 'sources.tar'), hash)
    run(checkout, 'tar', '-xf', 'sources.tar')
    run(checkout, 'pnpm', 'install', '--frozen-lockfile')
    run(checkout, 'pnpm', '--filter', './packages/*', 'build')
    writeFileSync(builtMark, '')
  }
  const sources = join(checkout, 'benchmarks/src')
  rmSync(sources, { recursive: true, force: true })
  cpSync(import.meta.dirname, sources, { recursive: true })
  return sources
}
