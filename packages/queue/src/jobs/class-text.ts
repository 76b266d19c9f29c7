import { sourcesOf } from '@facade/core/support'

/** The parts of one class's source, without comments or the contents of strings. */
export interface ClassText {
  readonly whole: string
  /** Absent if the class has no constructor of its own. */
  readonly parameters: readonly string[] | undefined
  readonly constructorBody: string
  readonly superArguments: string
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g
/** A field as esbuild, SWC and Babel define it: `__publicField(this, "name", value)`. */
const DEFINED_FIELD = /\(this,\s*["']([\w$]+)["'](,?)/g

/** The text of a class, and then that of each parent. */
export function textsOf(Class: object): ClassText[] {
  return sourcesOf(Class).map((source) => {
    const whole = source
      .replaceAll(
        DEFINED_FIELD,
        (_, name: string, comma: string) => `(this.${name} = ${comma ? '' : 'void 0'}`,
      )
      .replaceAll(COMMENT_OR_STRING, (found) => (found.startsWith('/') ? '' : "''"))
    const [parameters] = after(whole, /\bconstructor\s*\(/g, '')
    if (parameters === undefined) return { whole, parameters, constructorBody: '', superArguments: '' }
    const rest = whole.slice(whole.search(/\bconstructor\s*\(/)).replace(parameters, '')
    const [constructorBody = ''] = after(rest, /\)\s*\{/g, '')
    const [superArguments = ''] = after(constructorBody, /\bsuper\s*\(/g, '')
    return { whole, parameters: splitList(parameters), constructorBody, superArguments }
  })
}

/** What follows each match of `start`, up to one of `ends` outside brackets, or to the bracket that encloses it. */
export function after(text: string, start: RegExp, ends: string): string[] {
  return [...text.matchAll(start)].map((match) => readUntil(text.slice(match.index + match[0].length), ends))
}

export const namesIn = (text: string): string[] => text.match(/(?<![\w$#]|[^.]\.)[A-Za-z_$][\w$]*/g) ?? []

function splitList(list: string): string[] {
  if (list.trim() === '') return []
  const first = readUntil(list, ',')
  return [first, ...splitList(list.slice(first.length + 1))]
}

function readUntil(text: string, ends: string): string {
  let depth = 0
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!
    if ('([{'.includes(character)) depth++
    else if (')]}'.includes(character) ? depth-- === 0 : depth === 0 && ends.includes(character))
      return text.slice(0, index)
  }
  return text
}
