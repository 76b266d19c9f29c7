import type { Scope } from '../state.ts'
import { addCached, type Binding, type CachedInstance } from './binding.ts'
import type { Build } from './build.ts'
import { noScopeError, scopedInSingletonError } from './errors.ts'

/** Throws unless the bindings of `path` may have what belongs to a scope. Those that went on after an await now need it too. */
export function checkScopedUse(
  binding: Binding,
  scope: Scope | undefined,
  path: readonly Binding[],
  resumed: Build | undefined,
): void {
  const singleton = path.find(({ lifetime }) => lifetime === 'singleton')
  if (singleton) throw scopedInSingletonError(singleton, binding, path)
  if (!scope) throw noScopeError(binding, path)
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
  // A transient that a facade uses may yet turn out to need the scope, and is shared once it is known not to.
  const isUndecided = scope && binding.lifetime === 'transient' && dependencies.pendingBuilds !== undefined
  dependencies.pendingBuilds?.forEach((build) => {
    if (build.binding === binding) cached.build = build
    build.onSettled.push(() => {
      if (cached.build === build) cached.build = undefined
      if (isUndecided && !dependencies.pendingBuilds && !dependencies.usesScope)
        addCached(binding.instances, cached)
    })
  })

  if (!dependencies.usesScope && !isUndecided) return addCached(binding.instances, cached)
  if (!scope) return
  scope.instances ??= new Map()
  const instances = scope.instances.get(binding) ?? []
  scope.instances.set(binding, instances)
  addCached(instances, cached)
}
