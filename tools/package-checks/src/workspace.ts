import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '../../..')
export const packageNames = readdirSync(join(root, 'packages'))
/** The oldest Node that we support, and the one that the tools run on. */
export const nodes = {
  20: join(root, 'tools/oldest-node/node_modules/node/bin/node'),
  24: process.execPath,
}

interface Manifest {
  exports: Record<string, string | { types: string }>
}

/** The declaration file of each entry point, by the name under which it is imported. */
export function entryPointsOf(name: string): Map<string, string> {
  const directory = join(root, 'packages', name)
  const { exports } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest
  return new Map(
    Object.entries(exports).flatMap(([subpath, target]) =>
      typeof target === 'string'
        ? []
        : [[`@facade/${name}${subpath.slice(1)}`, join(directory, target.types)]],
    ),
  )
}

/** The command's standard output. Rejects, with all that it printed, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  // pnpm tells its scripts where the workspace and its packages are, which a project outside must not find.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_package_|pnpm_config_)/i.test(name),
  )
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: Object.fromEntries(inherited) }, (error, stdout, stderr) => {
      if (error)
        reject(
          new Error(`${[command, ...args].join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, {
            cause: error,
          }),
        )
      else resolve(stdout)
    })
  })
}
