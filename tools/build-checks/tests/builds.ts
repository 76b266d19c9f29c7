import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import * as swc from '@swc/core'
import * as esbuild from 'esbuild'
import { createInstrumenter } from 'istanbul-lib-instrument'
import * as terser from 'terser'

/** Writes each file, under its own name, to `outDir`. Imports stay as they are. */
type Build = (files: readonly string[], outDir: string) => Promise<unknown>

const eachFile =
  (transform: (code: string, file: string) => string | Promise<string>): Build =>
  async (files, outDir) => {
    for (const file of files)
      await writeFile(join(outDir, basename(file)), await transform(await readFile(file, 'utf8'), file))
  }

export const BUILDS: Record<string, Build> = {
  'as-written': eachFile((code) => code),
  esbuild: eachFile(async (code) => (await esbuild.transform(code, { minify: true, format: 'esm' })).code),
  terser: eachFile(async (code) => (await terser.minify(code, { module: true })).code!),
  // For ES2020, so that fields become calls of helpers, which are then minified too.
  swc: eachFile(async (code) => {
    const minify = { module: true, compress: true, mangle: true }
    return (await swc.transform(code, { swcrc: false, minify: true, jsc: { target: 'es2020', minify } })).code
  }),
  tsc: (files, outDir) => {
    const flags = '--ignoreConfig --allowJs --noCheck --noResolve --target es2021 --module esnext'.split(' ')
    const tsc = join(import.meta.dirname, '../../../node_modules/typescript/bin/tsc')
    return promisify(execFile)(process.execPath, [tsc, ...flags, '--outDir', outDir, ...files])
  },
  istanbul: eachFile((code, file) => createInstrumenter({ esModules: true }).instrumentSync(code, file)),
}
