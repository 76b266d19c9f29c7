import { spawnSync } from 'node:child_process'
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './child.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'

/** The commits of versions 0.1.0 and 0.2.0. */
const FIRST_RELEASE = '8da8b49'
const SECOND_RELEASE = '559314d'
const root = join(import.meta.dirname, '../../..')

const hasCommit = (commit: string) => spawnSync('git', ['cat-file', '-e', commit], { cwd: root }).status === 0

/** False in a shallow clone, and outside git. */
export const hasFirstRelease = hasCommit(FIRST_RELEASE)
export const hasSecondRelease = hasCommit(SECOND_RELEASE)

export interface Release extends Stoppable {
  /** A script in here that is run by `spawnScript` imports the release's packages. */
  readonly directory: string
}

/** The sources of core and the queue in version 0.1.0, from git, in a temporary directory. */
export function checkOutFirstRelease(): Promise<Release> {
  return checkOut(FIRST_RELEASE, ['packages/core', 'packages/queue'])
}

/** The same for version 0.2.0, with the cache. */
export function checkOutSecondRelease(): Promise<Release> {
  const internal = ['internal/redis', 'internal/postgres', 'internal/timing']
  return checkOut(SECOND_RELEASE, ['packages/core', 'packages/queue', 'packages/cache', ...internal])
}

async function checkOut(commit: string, packages: readonly string[]): Promise<Release> {
  const directory = tempDirectory('release')
  const { path } = directory
  const archive = join(path, 'release.tar')
  await run('git', ['archive', '--output', archive, commit, 'package.json', ...packages], { cwd: root })
  await run('tar', ['-xf', archive], { cwd: path })

  const link = (name: string, target: string) =>
    symlinkSync(realpathSync(target), join(path, 'node_modules', name))
  mkdirSync(join(path, 'node_modules/@facade'), { recursive: true })
  for (const own of packages)
    link(own.replace('packages/', '@facade/').replace('internal/', 'internal-'), join(path, own))
  link('devalue', join(root, 'packages/core/node_modules/devalue'))
  for (const name of ['bullmq', 'ioredis', 'pg', 'croner'])
    link(name, join(root, 'packages/queue/node_modules', name))
  return { directory: path, ...stoppable(async () => directory.remove()) }
}
