/** Loads a module on first use. Unlike a bare `import()`, later calls cost no trip through the loader. */
export function lazy<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined
  return () => (loading ??= load())
}
