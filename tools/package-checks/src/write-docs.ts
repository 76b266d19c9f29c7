import { writePackageDocs } from 'manual/package-docs'
import { packageNames } from './workspace.ts'

/** Does what `prepack` would, once and before any test file packs, since `packInto` runs no scripts. */
export function setup(): void {
  for (const name of packageNames) writePackageDocs(name)
}
