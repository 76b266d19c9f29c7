import { ContainerError } from '../errors.ts'
import type { Binding } from './binding.ts'
import { describeKey, TOKEN, type BindingKey } from './key.ts'

function describePath(path: readonly Binding[], last: BindingKey): string {
  const steps = path.map(({ key, Target }) =>
    Target && Target !== key ? `${describeKey(key)} (${describeKey(Target)})` : describeKey(key),
  )
  return [...steps, describeKey(last)].join(' -> ')
}

function neededBy(path: readonly Binding[], key: BindingKey): string {
  const consumer = path.at(-1)
  return consumer
    ? `, which ${describeKey(consumer.Target ?? consumer.key)} needs (${describePath(path, key)})`
    : ''
}

export function missingError(
  key: BindingKey,
  path: readonly Binding[],
  bound: Iterable<BindingKey> = [],
): ContainerError {
  return new ContainerError(
    'E_BINDING_MISSING',
    `Cannot resolve ${describeKey(key)}${neededBy(path, key)}. ${adviceFor(key, bound)}`,
  )
}

function adviceFor(key: BindingKey, bound: Iterable<BindingKey>): string {
  const bindIt = "Bind it in a provider's register()."
  if (typeof key === 'string') return bindIt
  if (typeof key === 'function')
    return 'Its constructor has parameters, so list their keys in `static inject`, or bind it to a factory.'
  const hasNamesake = [...bound].some((other) => typeof other === 'object' && other.name === key.name)
  const shareIt = ` Another token of that name is bound. If its module is loaded twice, use token.for(${describeKey(key)}).`
  return `${key[TOKEN].hint ?? bindIt}${hasNamesake ? shareIt : ''}`
}

export function circularError(binding: Binding, path: readonly Binding[]): ContainerError {
  return new ContainerError(
    'E_CIRCULAR_DEPENDENCY',
    `Circular dependency: ${describePath(path, binding.key)}. ` +
      'Let one of them resolve the other when it is used, for example through a facade.',
  )
}

export function noScopeError({ key }: Binding, path: readonly Binding[]): ContainerError {
  return new ContainerError(
    'E_SCOPE_MISSING',
    `There is no scope for the scoped binding ${describeKey(key)}${neededBy(path, key)}. ` +
      'Run the request or job inside app.scope(() => ...).',
  )
}

export function scopedInSingletonError(
  singleton: Binding,
  { key }: Binding,
  path: readonly Binding[],
): ContainerError {
  return new ContainerError(
    'E_SCOPED_IN_SINGLETON',
    `The singleton ${describeKey(singleton.key)} depends on ${describeKey(key)}, which is scoped ` +
      `(${describePath(path, key)}), and would share one request's instance with all others. ` +
      'Make it scoped too, or resolve the dependency when it is used.',
  )
}
