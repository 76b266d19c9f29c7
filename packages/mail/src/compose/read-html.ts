import { Parser } from 'htmlparser2'

const INLINE_ELEMENT =
  /^(?:a|abbr|b|bd[io]|big|cite|code|data|del|dfn|em|font|i|ins|kbd|label|mark|nobr|q|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var|wbr)$/

/** The texts in a document, with entities decoded: the running text, however tags split it, and each attribute. */
export function textsIn(html: string): string[] {
  const attributes: string[] = []
  let joined = ''
  let spaced = ''
  const separate = (name: string) => void (spaced += INLINE_ELEMENT.test(name) ? '' : ' ')
  new Parser({
    ontext(text) {
      joined += text
      spaced += text
    },
    onattribute: (_, value) => void attributes.push(value),
    onopentagname: separate,
    onclosetag: separate,
  }).end(html)
  return [joined, spaced, ...attributes]
}

/** The links of a document, each with the index at which its tag starts. */
export function anchorsIn(html: string): { href: string; start: number }[] {
  const anchors: { href: string; start: number }[] = []
  const parser = new Parser({
    onopentag(name, { href }) {
      if (name === 'a' && href !== undefined) anchors.push({ href: href.trim(), start: parser.startIndex })
    },
  })
  parser.end(html)
  return anchors
}
