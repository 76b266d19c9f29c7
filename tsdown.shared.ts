// Runs in each package's directory. Its `exports` map is the one list of entry points.
// What the source imports from `devDependencies` is inlined: put a package there if it has no CommonJS build.

import { defineConfig, type UserConfig } from 'tsdown'
import { codeSplittingFor } from './scripts/build/chunks.ts'
import { withLicences } from './scripts/build/licences.ts'
import { readEntryPoints } from './scripts/build/manifest.ts'
import {
  withOptionalImports,
  withoutDynamicImports,
  withoutExportGetters,
  withoutSlowImports,
} from './scripts/build/rewrites.ts'

const { modules, commands, peers } = readEntryPoints()

const shared: UserConfig = {
  cwd: process.cwd(),
  root: 'src',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  checks: { legacyCjs: false, bundlerTimings: false },
  // A `#name` leads to a file that is shipped as it is, so that the user's bundler can follow its `require`.
  deps: { neverBundle: [/^#/, /^bun:/], onlyBundle: false },
  outputOptions: {
    codeSplitting: codeSplittingFor(modules),
    comments: { jsdoc: false },
    // Without this, the CommonJS build would run in sloppy mode, where a write to a frozen object passes.
    strict: true,
  },
}

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: [...modules, ...commands],
    plugins: [withoutSlowImports, withOptionalImports(peers), withLicences],
  },
  { ...shared, format: 'cjs', entry: modules, plugins: [withoutDynamicImports, withoutExportGetters] },
])
