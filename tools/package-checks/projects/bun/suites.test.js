// With Bun's globals, where the other file imports them.
import { defineConcurrentScenarios, defineSuiteScenarios } from './scenarios.cjs'

defineSuiteScenarios({ test, describe, beforeAll, afterAll })
describe('at once', () => defineConcurrentScenarios({ test: test.concurrent }))
