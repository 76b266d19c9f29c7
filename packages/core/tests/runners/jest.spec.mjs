import { Facade } from '@facade/core'
import { jest } from '@jest/globals'
import { defineScenarios } from './scenarios.mjs'

defineScenarios({ test, describe, beforeEach })

test("works with Jest's matchers and spies", () => {
  const service = { greet: (name) => `hello ${name}` }
  const Greeter = Facade.of(service)
  const spy = jest.spyOn(Greeter, 'greet').mockReturnValue('spied')
  expect([Greeter.greet('Ada'), service.greet('Ada')]).toEqual(['spied', 'hello Ada'])
  spy.mockRestore()
  Greeter.shouldReceive('greet').once().with(expect.any(String)).passthru()
  expect(Greeter.greet('Ada')).toBe('hello Ada')
})
