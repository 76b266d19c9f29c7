// Packs every package into ./tarballs. The builds print hundreds of lines, which are shown only if one fails.

import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { resolve } from 'node:path'

const directory = resolve('tarballs')

// The install commands use globs, which would also match the tarballs of an older version.
rmSync(directory, { recursive: true, force: true })

console.log('Building and packing…')
// Through a shell, because on Windows pnpm may be a .cmd file.
const { status, stdout } = spawnSync(
  'pnpm -r --filter "./packages/*" pack --pack-destination tarballs 2>&1',
  {
    shell: true,
    encoding: 'utf8',
  },
)

if (status === 0) {
  console.log(`In your application, install core and the packages that you need:

  npm install "${directory}"/facade-{core,cache,queue,mail}-*.tgz

docs/install.md covers pnpm, Yarn, CI and Docker.`)
} else {
  console.error(stdout)
  process.exitCode = 1
}
