import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { brokenLinks } from '../src/markdown.ts'

test('finds dead links, images and anchors in every syntax, and none in code', () => {
  const directory = mkdtempSync(join(tmpdir(), 'facade-links-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  writeFileSync(join(directory, 'other.md'), '# 1. `Cache.get()` & more\n\n## Twice\n\n## Twice\n')
  const lines = [
    '# Page',
    '[a](#page) [b](other.md#1-cacheget--more) [c](other.md#twice-1) [d](https://example.com/gone.md)',
    '`[e](code.md)`',
    '```md\n[f](fenced.md)\n# Fenced\n```',
    '[g](gone.md "A title") [h](other.md#twice-2) [i](#fenced) ![j](gone.png) [k][reference]',
    '<img src="gone.svg">',
    '[reference]: defined.md',
  ]
  writeFileSync(join(directory, 'page.md'), lines.join('\n\n'))
  expect(brokenLinks(join(directory, 'page.md'))).toEqual([
    'gone.md',
    'other.md#twice-2',
    '#fenced',
    'gone.png',
    'gone.svg',
    'defined.md',
  ])
})
