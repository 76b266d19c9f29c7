import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './workspace.ts'

/** Packs every package as last built. Building here would empty `dist` under the test files that run beside this one. */
export async function packInto(directory: string): Promise<void> {
  const options = ['--config.ignore-scripts=true', '--pack-destination', directory]
  await run(root, 'pnpm', '-r', '--filter', './packages/*', 'pack', ...options)
}

export function tarballIn(directory: string, name: string): string {
  return join(
    directory,
    readdirSync(directory).find((file) => file.startsWith(`facade-${name}-`))!,
  )
}
