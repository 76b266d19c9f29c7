import { defineCountTests } from './counts.mjs'
import { defineEndedTests } from './ended.mjs'
import { defineTable } from './table.mjs'

export function defineAll(runner) {
  for (const define of [defineTable, defineEndedTests, defineCountTests]) define(runner)
}
