import { getEventListeners } from 'node:events'
import { sleep, startFakeTimer, waitFor, withRealTimers } from '@facade/core/support'
import { afterEach, describe, expect, test, vi } from 'vitest'

const never = new Promise<never>(() => {})

afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()))

describe('waitFor', () => {
  test('settles as the work does, and leaves no timer or listener', async () => {
    vi.useFakeTimers()
    const { signal } = new AbortController()
    expect(await waitFor(Promise.resolve(1), { timeout: 1000, signal })).toBe(1)
    await expect(waitFor(Promise.reject(new Error('No')), { timeout: 1000, signal })).rejects.toThrow('No')
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
  })

  test('after a time-out gives what onTimeout returns or throws', async () => {
    expect(await waitFor(never, { timeout: 1 })).toBeUndefined()
    expect(await waitFor(never, { timeout: 1, onTimeout: () => 'late' })).toBe('late')
    await expect(waitFor(never, { timeout: 1, onTimeout: () => JSON.parse('{') })).rejects.toThrow(
      SyntaxError,
    )
  })

  test("rejects with a signal's reason, also if that has aborted before", async () => {
    const controller = new AbortController()
    const waiting = sleep(60_000, controller)
    controller.abort('stop')
    await expect(waiting).rejects.toBe('stop')
    await expect(waitFor(Promise.reject(new Error('Ignored')), controller)).rejects.toBe('stop')
  })
})

describe("a tracer's wrapper around setTimeout", () => {
  const wrap = () => {
    const original = setTimeout
    const wrapper = (callback: () => void, delay: number) => original(() => callback(), delay)
    vi.stubGlobal('setTimeout', wrapper)
    return wrapper
  }

  test('is no fake clock', () => {
    const wrapper = wrap()
    expect(startFakeTimer(() => {}, 1000)).toBeUndefined()
    expect(withRealTimers(() => setTimeout)).toBe(wrapper)
  })

  test('does not hide a fake clock under it', async () => {
    vi.useFakeTimers()
    wrap()
    const waiting = sleep(3_600_000)
    vi.advanceTimersByTime(3_600_000)
    await expect(waiting).resolves.toBeUndefined()
    vi.unstubAllGlobals()
  })
})
