import { enclosingLayer } from '../../runtime/layers/layers.ts'

const given = new WeakMap<object, Set<string>>()

/** Warns the author of a test, once in each test. It is a process warning, because the test may have faked the log. */
export function warnInTest(message: string): void {
  const layer = enclosingLayer()
  const messages = given.get(layer) ?? new Set()
  if (messages.has(message)) return
  given.set(layer, messages.add(message))
  process.emitWarning(message, 'FacadeWarning')
}
