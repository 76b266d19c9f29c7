/**
 * Names that the language, test runners and libraries read from any value to learn what it is.
 * A facade or a mock that answered these with a method would pass for a promise, a matcher or a DOM node.
 */
const INTROSPECTED = new Set([
  'then',
  'toJSON',
  'inject',
  'asymmetricMatch',
  'nodeType',
  'tagName',
  'hasAttribute',
  'mock',
  'calls',
  'getMockName',
  'displayName',
  'href',
])

export function isIntrospected(name: string): boolean {
  return INTROSPECTED.has(name) || /^(_|\$\$|@@)/.test(name)
}
