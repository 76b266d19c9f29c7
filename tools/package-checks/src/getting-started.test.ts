// Follows the steps of docs/getting-started.md as they are written, and runs the README's first sample.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { blocksOf, read, shell } from './recipes.ts'
import { packInto } from './tarballs.ts'
import { run } from './workspace.ts'

const scratch = mkdtempSync(join(tmpdir(), 'facade-getting-started-'))
const [esm, commonJs] = read('docs/getting-started.md').split('\n## The same in CommonJS\n') as [
  string,
  string,
]

beforeAll(async () => {
  mkdirSync(join(scratch, 'facade'))
  await packInto(join(scratch, 'facade/tarballs'))
})
afterAll(() => rmSync(scratch, { recursive: true }))

/** A `sh` block is run, a `text` block is part of its output, and a block that starts with a file's name is saved. */
async function follow(steps: string): Promise<{ directory: string; outputsChecked: number }> {
  let [directory, output, outputsChecked] = [scratch, '', 0]
  for (const { language, code } of blocksOf(steps)) {
    const file = /^\/\/ (\S+)\n/.exec(code)?.[1]
    if (file) writeFileSync(join(directory, file), code)
    if (language === 'sh') {
      output = await shell(directory, `${code}pwd`)
      directory = output.trimEnd().split('\n').at(-1)!
    }
    if (language === 'text') {
      expect(output).toContain(code.trim())
      outputsChecked++
    }
  }
  return { directory, outputsChecked }
}

test('the steps for ES modules work and type-check, and so does the sample in the README', async () => {
  const { directory, outputsChecked } = await follow(esm)
  expect(outputsChecked).toBe(2)

  const [sample, sampleTest] = blocksOf(read('README.md')).filter(({ language }) => language === 'ts')
  writeFileSync(join(directory, 'readme.ts'), sample!.code)
  writeFileSync(join(directory, 'readme.test.ts'), sample!.code + sampleTest!.code)
  await shell(directory, 'npm install ../facade/tarballs/facade-cache-*.tgz')
  expect(await shell(directory, 'npx tsx readme.ts')).toContain('ada@example.com')
  expect(await shell(directory, 'npx vitest run readme')).toContain('1 passed')

  const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ')
  await run(directory, 'tsc', ...options, 'main.ts', 'sign-up.test.ts')
})

test('the steps for CommonJS work', async () => {
  expect(await follow(commonJs)).toMatchObject({ outputsChecked: 2 })
})
