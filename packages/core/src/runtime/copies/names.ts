/** A name of up to three characters counts as minified, unless it has a hand-written form such as `Pay` or `SMS`. */
const MINIFIED = /^(?![A-Z](?:[a-z]{2}|[A-Z]{2})$).{0,3}$/
/** What compilers call a class that has no name, as after `export default class`. */
const GENERATED = /^_?(?:default|class)(?:[_$]?\d+)?$/

/** Whether a class's name is one that a minifier or a compiler gives, and so says nothing about the class. */
export function looksMinified(name: string): boolean {
  return MINIFIED.test(name) || GENERATED.test(name)
}

/** Whether two builds could have given these names to one class. Bundlers make `Ship2` and `_Ship` of `Ship`. */
export function couldNameOneClass(one: string, other: string): boolean {
  const original = (name: string) => name.replaceAll(/^.*_|\$?\d+$/g, '')
  if (one === other || looksMinified(one) || looksMinified(other)) return true
  return original(one) === other || original(other) === one
}
