import * as runner from 'vitest'
import scenarios from './scenarios.cjs'

scenarios.defineTestScenarios(runner)
scenarios.defineSuiteScenarios(runner)
runner.describe.concurrent('at once', () => scenarios.defineConcurrentScenarios(runner))
