// For tests that follow a page of the manual as it is printed.

import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { nodes, root, run } from './workspace.ts'

export function read(page: string): string {
  return readFileSync(join(root, page), 'utf8')
}

export function blocksOf(page: string) {
  return [...page.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code: code!,
  }))
}

/** The code of each block in a page's `##` section. */
export function blocksUnder(page: string, heading: string): string[] {
  const sections = read(page).split(/^## /m)
  return blocksOf(sections.find((section) => section.startsWith(`${heading}\n`))!).map(({ code }) => code)
}

/** Runs commands as a user with the oldest Node would, and gives all that they print. */
export function shell(directory: string, commands: string): Promise<string> {
  const setUp = `export PATH="${dirname(nodes[20])}:$PATH" NO_COLOR=1; exec 2>&1`
  return run(directory, 'bash', '-ec', `${setUp}\n${commands}`)
}
