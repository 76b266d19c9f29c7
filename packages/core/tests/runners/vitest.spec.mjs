import { beforeEach, describe, test } from 'vitest'
import { defineScenarios } from './scenarios.mjs'

defineScenarios({ test, describe, beforeEach })
