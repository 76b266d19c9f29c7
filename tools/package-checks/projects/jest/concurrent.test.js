const { defineConcurrentScenarios } = require('./scenarios.cjs')

describe('at once', () => defineConcurrentScenarios({ test: test.concurrent }))
