import { isSameClass } from '../copies/classes.ts'
import { readLayers } from '../layers/layers.ts'
import { runtime } from '../state.ts'
import type { Class } from './key.ts'

/**
 * Notices a class that is auto-wired although a copy of it is bound or swapped. The two stay different keys: minified
 * copies cannot be recognised, so code that relied on it would work until it was built for production.
 */
export class KeyCopies {
  readonly #bound = new Map<string, Class>()

  noteBound(Target: Class): void {
    this.#bound.set(Target.name, Target)
  }

  clear(): void {
    this.#bound.clear()
  }

  warningFor(Target: Class): string | undefined {
    const isCopy = (other: unknown) => other !== Target && isSameClass(other, Target)
    const hasSwappedCopy = () =>
      readLayers(
        ({ overrides }) => overrides.some(({ subject }) => isCopy(subject)) || undefined,
        () => undefined,
      )
    if (!isCopy(this.#bound.get(Target.name)) && !(runtime.overrideCount > 0 && hasSwappedCopy()))
      return undefined
    return (
      `${Target.name} is built anew, although another loaded copy of that class is bound or replaced. ` +
      'Each copy is a key of its own. For a key that all copies share, use token.for(name).'
    )
  }
}
