// Bun runs all files in one process. The others fail if this fake reaches them.
import { beforeAll, expect, test } from 'bun:test'
import { Rates } from './scenarios.cjs'

beforeAll(() => void Rates.fake('file'))
test("has the file's fake", () => expect(Rates.rate()).toBe('file'))
