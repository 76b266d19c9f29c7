import type { Scope } from '../state.ts'
import type { Binding } from './binding.ts'
import type { Build } from './build.ts'
import { noScopeError, scopedInSingletonError } from './errors.ts'
import { addCached, type CachedInstance } from './instances.ts'

/** Throws if there is no scope, or if a singleton on `path` would keep what belongs to one. */
export function checkScopedUse(
  binding: Binding,
  scope: Scope | undefined,
  path: readonly Binding[],
  resumed: Build | undefined,
): void {
  const singleton = path.find(({ lifetime }) => lifetime === 'singleton')
  if (singleton) throw scopedInSingletonError(singleton, binding, path)
  if (!scope) throw noScopeError(binding, path)
  // An async factory that uses the scope after an await makes its instance belong to that scope.
  for (let build = resumed; build?.scope === scope; build = build.parent)
    if (build.dependencies?.isSingleton === false) build.dependencies.usesScope = true
}

/** Caches a new instance for everyone or, if it was built from something scoped, for its scope. */
export function keepInstance(
  binding: Binding,
  cached: CachedInstance,
  scope: Scope<Binding, CachedInstance> | undefined,
): void {
  const { dependencies } = cached
  // A facade caches a transient. While its async factory is pending it may still use the scope, so it is shared only
  // afterwards.
  const isUndecided = scope && binding.lifetime === 'transient' && dependencies.pendingBuilds !== undefined
  if (isUndecided) {
    const share = () => {
      if (!dependencies.pendingBuilds && !dependencies.usesScope) addCached(binding.instances, cached)
    }
    for (const build of dependencies.pendingBuilds!) (build as Build).onSettled.push(share)
  }

  if (!dependencies.usesScope && !isUndecided) return addCached(binding.instances, cached)
  if (!scope) return
  scope.instances ??= new Map()
  const instances = scope.instances.get(binding) ?? []
  scope.instances.set(binding, instances)
  addCached(instances, cached)
}
