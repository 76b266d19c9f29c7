// A handle is an object through which a service is used without its facade: the service as it was injected, or
// what it derives, such as a named store. This file makes the calls on handles go through the caller's mock.

import { types } from 'node:util'
import type { Key } from '../../runtime/container/key.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { findReplacement } from '../../runtime/facade/lookup.ts'
import { runtime } from '../../runtime/state.ts'
import type { AnyFunction } from '../../runtime/values.ts'
import { runAssertion } from '../assertions/assertions.ts'
import { mockStateOf } from './object.ts'
import { handleTarget, isUnmocked, registerMethod, runReal, type HandleMethod } from './targets.ts'
import type { HandleClass } from './types.ts'

const handles = processWide('@facade/core:handle-classes', () => ({
  /** The methods that are not intercepted yet. It is `undefined` once the process is known to run tests. */
  waiting: [] as HandleMethod[] | undefined,
  serviceClasses: new Map<Key, HandleClass['Class'] | undefined>(),
  byKey: new Map<Key, Map<string, HandleMethod>>(),
}))

/**
 * Makes the calls on instances of these classes go through a mock of `key`, whenever the instances were made.
 * The classes stay as they are outside tests, so this costs nothing in production.
 *
 * @example
 * followMocks(paymentsKey, [{ Class: Gateway, derives: { account: Account } }, { Class: Account }])
 */
export function followMocks(key: Key, classes: readonly HandleClass[]): void {
  const methods = classes.flatMap((owner) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner.Class.prototype))
      .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
      .map(([name, { value }]) => ({ key, owner, name, original: value as AnyFunction })),
  )
  handles.serviceClasses.set(key, classes[0]?.Class)
  handles.byKey.set(key, new Map(methods.map((method) => [mockedName(method), method])))
  if (handles.waiting) handles.waiting.push(...methods)
  else methods.forEach(intercept)
}

/**
 * Starts intercepting the handles' methods. The first mock calls this, and a runner's set-up does so sooner, before any
 * code can have bound a method.
 */
export function interceptHandles(): void {
  handles.waiting?.forEach(intercept)
  handles.waiting = undefined
}

/** The method that a mock of `key` knows by this name, if its service has handles. */
export function findHandleMethod(key: Key, name: string): HandleMethod | undefined {
  return handles.byKey.get(key)?.get(name)
}

/** The class of the service itself, which is the first that `followMocks` was given. */
export function serviceClassOf(key: Key): HandleClass['Class'] | undefined {
  return handles.serviceClasses.get(key)
}

function mockedName({ owner, name }: HandleMethod): string {
  return `${owner.prefix ?? ''}${name}`
}

function intercept(method: HandleMethod): void {
  const { key, owner, name, original } = method
  // A spy has every method and never fails, so a fake's assertion goes past it.
  const isAssertion = name.startsWith('assert')

  function intercepted(this: object, ...args: unknown[]): unknown {
    if (isAssertion || runtime.overrideCount === 0 || isUnmocked(this)) return runReal(method, this, args)
    try {
      const mock = mockStateOf(findReplacement(key)?.value)
      if (!mock) return runReal(method, this, args)
      return mock.receive(mockedName(method), args, intercepted, handleTarget(method, this))
    } catch (error) {
      if (types.isAsyncFunction(original) && !types.isGeneratorFunction(original))
        return Promise.reject(error)
      throw error
    }
  }

  const value = isAssertion ? traced(intercepted) : intercepted
  registerMethod(value, method)
  Object.defineProperty(owner.Class.prototype, name, { value })
}

/** Keeps the stack of a failed assertion starting in the test. */
function traced(assertion: (this: object, ...args: unknown[]) => unknown) {
  return function tracedAssertion(this: object, ...args: unknown[]): unknown {
    return runAssertion(tracedAssertion, () => assertion.apply(this, args))
  }
}
