import { defineCacheScenarios } from './cache.mjs'
import { defineDriverScenarios } from './drivers.mjs'
import { defineQueueScenarios } from './queue.mjs'
import { defineShutdownScenarios } from './shutdown.mjs'

/** `runner` has `describe` and `test`, and its clock's `fake`, `restore`, `advance` and `runAll`. */
export function defineScenarios(runner) {
  runner.describe('the memory worker', () => defineQueueScenarios(runner))
  runner.describe('the cache', () => defineCacheScenarios(runner))
  runner.describe('shutdown and health', () => defineShutdownScenarios(runner))
  runner.describe('drivers', () => defineDriverScenarios(runner))
}
