import { runAssertion } from '../assertions/assertions.ts'
import type { MockState } from './mock.ts'

type FindMock = (receiver: unknown) => MockState

/** The methods that set and check a mock's calls. Each starts the stack of its failures in the test that called it. */
export function mockControls(toProgram: FindMock, toCheck: FindMock) {
  function shouldReceive(this: unknown, method: string) {
    return toProgram(this).shouldReceive(method, shouldReceive)
  }
  function expects(this: unknown, method: string) {
    return toProgram(this).shouldReceive(method, expects).onceByDefault()
  }
  function shouldNotReceive(this: unknown, method: string) {
    return toProgram(this).shouldReceive(method, shouldNotReceive).never()
  }
  function shouldHaveReceived(this: unknown, method: string, args?: unknown[]): unknown {
    return runAssertion(shouldHaveReceived, () => toCheck(this).shouldHaveReceived(method, args))
  }
  function shouldNotHaveReceived(this: unknown, method: string, args?: unknown[]): void {
    runAssertion(shouldNotHaveReceived, () => toCheck(this).shouldNotHaveReceived(method, args))
  }
  return { shouldReceive, expects, shouldNotReceive, shouldHaveReceived, shouldNotHaveReceived }
}
