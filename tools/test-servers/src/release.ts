import { spawnSync } from 'node:child_process'
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './child.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { tempDirectory } from './temp-directory.ts'

/** The commit of version 0.1.0. */
const FIRST_RELEASE = '8da8b49'
const root = join(import.meta.dirname, '../../..')

/** False in a shallow clone, and outside git. */
export const hasFirstRelease = spawnSync('git', ['cat-file', '-e', FIRST_RELEASE], { cwd: root }).status === 0

export interface Release extends Stoppable {
  /** A script in here that is run by `spawnScript` imports the release's packages. */
  readonly directory: string
}

/** The sources of core and the queue in version 0.1.0, from git, in a temporary directory. */
export async function checkOutFirstRelease(): Promise<Release> {
  const directory = tempDirectory('release')
  const { path } = directory
  const archive = join(path, 'release.tar')
  const files = ['package.json', 'packages/core', 'packages/queue']
  await run('git', ['archive', '--output', archive, FIRST_RELEASE, ...files], { cwd: root })
  await run('tar', ['-xf', archive], { cwd: path })

  const links = {
    '@facade/core': join(path, 'packages/core'),
    '@facade/queue': join(path, 'packages/queue'),
    devalue: join(root, 'packages/core/node_modules/devalue'),
    bullmq: join(root, 'packages/queue/node_modules/bullmq'),
    ioredis: join(root, 'packages/queue/node_modules/ioredis'),
  }
  mkdirSync(join(path, 'node_modules/@facade'), { recursive: true })
  for (const [name, target] of Object.entries(links))
    symlinkSync(realpathSync(target), join(path, 'node_modules', name))
  return { directory: path, ...stoppable(async () => directory.remove()) }
}
