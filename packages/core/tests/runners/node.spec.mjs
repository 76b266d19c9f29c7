import assert from 'node:assert/strict'
import { beforeEach, describe, test } from 'node:test'
import { Facade } from '@facade/core'
import { beginTest } from '@facade/core/testing'
import { defineScenarios } from './scenarios.mjs'

beforeEach((t) => t.after(beginTest(t)))

defineScenarios({ test, describe, beforeEach })

void test("a subtest sees its parent's fakes, and keeps its own", async (t) => {
  const Clock = Facade.of({ now: () => 'real' })
  Clock.swap({ now: () => 'parent' })
  await t.test('child', () => {
    assert.equal(Clock.now(), 'parent')
    Clock.swap({ now: () => 'child' })
  })
  assert.equal(Clock.now(), 'parent')
})
