import { after, namesIn, textsOf, type ClassText } from './class-text.ts'

// What only the source of a job's class can tell. The patterns cover classes as written, and as TypeScript, esbuild,
// SWC and Babel compile them.

const PRIVATE_ASSIGNMENT = /this\.#[\w$]+\s*=(?!=)\s*/g
const PRIVATE_SET_HELPER = /private_?(?:field_?)?set\d*(?:\._)?\)?\s*\(/gi
const PRIVATE_GETTER =
  /^get [^(]+\(\)\s*\{\s*return (?:this\.(#[\w$]+)|[^;]*private_?(?:field_?)?get[^(]*\((?:this,\s*)?([\w$]+)[^;]*);?\s*\}$/i
/** A call, a count, or something from the rest of the job. An empty collection is the same every time. */
const COMPUTATION = /(?<!new (?:Map|Set))(?<=[\w$)\]]|\?\.)\(|\+\+|\bnew (?!Map|Set)|\b(?:this|data)\b/
const END_OF_VALUE = ';,\n'

const escape = (name: string) => name.replaceAll(/\W/g, '[$#]')

/** Whether the class works this field out itself, so that it may well differ from one instance to the next. */
export function computesField(Class: object, field: string): boolean {
  const texts = textsOf(Class)
  const assignment = String.raw`${escape(field)}\s*=(?![=>])\s*`
  const compiledPrivate = String.raw`${escape(field)}(?:\.set\(|,\s*)this,|\(this,\s*${escape(field)},`
  const values = texts.flatMap(({ whole, constructorBody }) => [
    ...after(whole, new RegExp(String.raw`[\s;{}]${assignment}`, 'g'), END_OF_VALUE),
    ...after(
      constructorBody,
      new RegExp(String.raw`this\.${assignment}|${compiledPrivate}`, 'g'),
      END_OF_VALUE,
    ),
  ])
  const extra = extraParameters(texts).flatMap((parameter) => namesIn(parameter.split('=')[0]!))
  const isFromCaller = values.flatMap(namesIn).some((name) => extra.includes(name))
  return !isFromCaller && values.some((value) => COMPUTATION.test(value))
}

/** Whether the class fills this field on first use: `this.order ??= load()`, as written, compiled, or with an `if`. */
export function fillsFieldLazily(Class: object, field: string): boolean {
  const member = String.raw`this\.${escape(field)}\b`
  const filling = new RegExp(
    String.raw`${member}\s*(?:\?\?|\|\|)=|${member}(?!\s*=[^=])[^;]{0,50}?${member}\s*=[^=]`,
  )
  return textsOf(Class).some(({ whole }) => filling.test(whole))
}

/** A parameter of the constructor that a worker does not pass, that has no default, and that is kept `#private`. */
export function privateParameterOf(Class: object): string | undefined {
  const texts = textsOf(Class)
  const { constructorBody = '', superArguments = '' } = nearestConstructor(texts) ?? {}
  const kept = [
    ...after(constructorBody, PRIVATE_ASSIGNMENT, END_OF_VALUE),
    ...after(constructorBody, PRIVATE_SET_HELPER, ''),
  ].flatMap((value) => (/\?|\|\|/.test(value) ? [] : namesIn(value)))
  return extraParameters(texts)
    .flatMap((parameter) => (parameter.includes('=') ? [] : namesIn(parameter)))
    .find((name) => kept.includes(name) && !namesIn(superArguments).includes(name))
}

/** A parent's parameters come from the class below it, and not from whoever makes the job. */
const nearestConstructor = (texts: ClassText[]) => texts.find(({ parameters }) => parameters)

/** The parameters beside the data. A constructor that gives `super()` no variable takes no data. */
function extraParameters(texts: ClassText[]): readonly string[] {
  const own = nearestConstructor(texts)
  if (!own || own === texts.at(-1)) return []
  const takesData = namesIn(own.superArguments).some((name) => name !== 'void' && name !== 'undefined')
  return own.parameters!.slice(takesData ? 1 : 0)
}

/** The getters that only give a `#private` field, and so are safe to call, each with that field's name in the source. */
export function privateGettersOf(Class: { prototype: unknown }): Map<string, string> {
  const getters = new Map<string, string>()
  for (let owner = Class.prototype as object | null; owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const [, asWritten, asCompiled] = PRIVATE_GETTER.exec(String(Reflect.get(property, 'get'))) ?? []
      const field = asWritten ?? asCompiled
      if (field) getters.set(name, field)
    }
  }
  return getters
}

/** Whether a class below `Job` has a field `data` of its own, which empties the data once `super()` has set it. */
export function redeclaresData(Class: object): boolean {
  const belowJob = textsOf(Class).slice(0, -1)
  const sets = belowJob.some(({ constructorBody }) => /this\.data\s*=\s*(?!void 0)\S/.test(constructorBody))
  return !sets && belowJob.some(({ whole }) => /[;{}]\s*data\s*;|\(this\.data =\s*void 0\)/.test(whole))
}
