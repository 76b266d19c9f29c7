import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll } from 'vitest'

const NAMED_SAMPLE = /^```(?:tsx?|typescript)\n\/\/ (\S+)\n([^]*?)^```/gm
const scratch = join(import.meta.dirname, '../.samples')

/** Saves each sample of a page that starts with a file name, until the test file ends, and gives their directory. */
export function saveRecipes(page: string): string {
  mkdirSync(scratch, { recursive: true })
  const directory = mkdtempSync(join(scratch, 'recipes-'))
  afterAll(() => rmSync(directory, { recursive: true }))
  const markdown = readFileSync(new URL(`../../../${page}`, import.meta.url), 'utf8')
  for (const [, file, code] of markdown.matchAll(NAMED_SAMPLE)) writeFileSync(join(directory, file!), code!)
  return directory
}
