const SAMPLE = /^(?:```ts\n(?<shown>[^]*?)^```|<!-- ts\n(?<hidden>[^]*?)^-->)/gm
const IMPORT = /^import (?:(?<type>type )?(?<clause>[^']+?) from )?'(?<source>[^']+)'.*$/gm
const AMBIENT = /^declare (?:module '[^']+'|global) \{\n[^]*?^\}/gm

/**
 * Turns a Markdown page into one module whose lines are the page's, so that the compiler's positions hold.
 *
 * The samples of a page share their imports. Each opens a scope inside that of the one before, so it sees
 * earlier declarations and may reuse their names. A comment `<!-- ts … -->` is a sample that readers do not see.
 */
export function moduleOf(page: string): string | undefined {
  const imports = new Set<string>()
  const ambient: string[] = []
  let code = ''
  let consumed = 0
  let depth = 0

  for (const match of page.matchAll(SAMPLE)) {
    const { shown, hidden } = match.groups!
    const sample = (shown ?? hidden!)
      .replaceAll(
        IMPORT,
        (statement, type: string | undefined, clause: string | undefined, source: string) => {
          for (const single of splitImport(type ?? '', clause, source)) imports.add(single)
          return lineBreaksOf(statement)
        },
      )
      .replaceAll(AMBIENT, (block) => (ambient.push(block), lineBreaksOf(block)))
      .replaceAll(/^export default /gm, 'const _exported = ')
      .replaceAll(/^export /gm, '')
    code += lineBreaksOf(page.slice(consumed, match.index))
    consumed = match.index + match[0].length
    if (hidden === undefined) {
      code += `{\n${sample}`
      depth++
    } else {
      // `declare` is allowed only at the top level.
      ambient.push(sample)
      code += lineBreaksOf(match[0])
    }
  }
  return depth === 0
    ? undefined
    : [code + '}'.repeat(depth), ...imports, ...ambient, 'export {}\n'].join('\n')
}

/** One statement for each name, so that a name that two samples import is imported once. */
function splitImport(type: string, clause: string | undefined, source: string): string[] {
  if (clause === undefined) return [`import '${source}'`]
  const [unnamed = '', named = ''] = clause.split(/[{}]/)
  const parts = [
    unnamed.replace(',', '').trim(),
    ...named.split(',').map((name) => name.trim() && `{ ${name.trim()} }`),
  ]
  return parts.filter(Boolean).map((part) => `import ${type}${part} from '${source}'`)
}

function lineBreaksOf(text: string): string {
  return text.replaceAll(/[^\n]/g, '')
}
