// Released exports of `@facade/core/support` that no package uses any more.

import { classSourcesOf } from './services/classes/members.ts'
import { hasNativeState, isLive, seemsToHavePrivateState } from './testing/comparison/hidden-state.ts'

/** @deprecated It guesses from source text, which minifiers and coverage tools rewrite. */
export function hasHiddenState(instance: object): boolean {
  return (
    isLive(instance) ||
    instance instanceof Error ||
    hasNativeState(instance) ||
    seemsToHavePrivateState(instance)
  )
}

/** @deprecated Minifiers and coverage tools rewrite a class's source text, so nothing should depend on it. */
export function sourcesOf(target: object): string[] {
  return classSourcesOf(target)
}
