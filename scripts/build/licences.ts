import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_DIRECTORY = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** Ships the licence of every package that has code in the build. */
export const withLicences: Rolldown.Plugin = {
  name: 'with-licences',
  generateBundle(_, bundle) {
    const directories = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      .flatMap((module) => PACKAGE_DIRECTORY.exec(module) ?? [])
    const notices = [...new Set(directories)].map(noticeOf).sort()
    if (notices.length > 0)
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.md', source: notices.join('\n') })
  },
}

function noticeOf(directory: string): string {
  const read = (file: string) => readFileSync(join(directory, file), 'utf8')
  const { name, version } = JSON.parse(read('package.json')) as { name: string; version: string }
  const licence = readdirSync(directory).find((file) => /^licen[cs]e/i.test(file))
  if (!licence) throw new Error(`${name} is inlined, but has no licence file to ship with it.`)
  return `# ${name} ${version}\n\n${read(licence).trim()}\n`
}
