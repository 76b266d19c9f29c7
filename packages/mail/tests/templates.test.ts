import { html, Mail, markdown, RawMail } from '@facade/mail'
import fc from 'fast-check'
import { parse } from 'parse5'
import { beforeEach, describe, expect, test } from 'vitest'
import { bootInbox, send } from './helpers.ts'

const render = (content) => Mail.render(new RawMail(content))
const invalid = expect.objectContaining({ code: 'E_MAIL_CONTENT_INVALID' })
const runs = { seed: 6, numRuns: 150 }

/** What a browser makes of a page. */
function inspect(page) {
  const found = { shape: [], text: '', attributes: [] }
  const visit = (node) => {
    if (node.nodeName === '#text') return void (found.text += node.value)
    found.shape.push(`${node.nodeName}[${(node.attrs ?? []).map(({ name }) => name).join()}]`)
    found.attributes.push(...(node.attrs ?? []))
    node.childNodes?.forEach(visit)
    found.shape.push('/')
  }
  visit(parse(page))
  return found
}
const attribute = (page, name) => inspect(String(page)).attributes.find((one) => one.name === name)?.value

const PIECES = [
  '<>&"\'`*_~[]()!#|\\-+=:;/{}$ \t\n'.split(''),
  ['\n\n', '    ', '```', '**', '1. ', '- ', '> ', '# ', '---', '===', '| a |', '[a]: b', '](', '$&'],
  ['<b>', '</p>', '</title>', '</style>', '<script>', '-->', '<!--', ' onclick=', '&amp;', '&#60;', 'lt;'],
  ['https://evil.example', 'www.evil.example', '<https://evil.example>', '[a](https://evil.example)'],
  ['eve@evil.example', 'javascript:', 'a', 'Zoë', '注文', '📦', '\u00a0', '\u2028'],
].flat()
const typed = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'grapheme', minLength: 1 }),
)

beforeEach(() => void Mail.fake())

/** Whatever is typed, the page has the elements that it has for a harmless word, and both parts show the text. */
async function expectOnlyText(toContent, { isShown = true } = {}) {
  const harmless = new Map()
  for (const word of ['WORD', 'WO\nRD']) harmless.set(word, await render(toContent(word)))
  const check = async (text) => {
    const word = text.includes('\n') ? 'WO\nRD' : 'WORD'
    const [model, mail] = [harmless.get(word), await render(toContent(text))]
    const [expected, actual] = [inspect(model.html), inspect(mail.html)]
    expect(actual.shape).toEqual(expected.shape)
    if (!isShown) return
    expect(model.text).toContain(word)
    expect(mail.text).toBe(model.text.replaceAll(word, () => text))
    // A parser drops a line break that directly follows <pre>.
    if (!text.startsWith('\n')) expect(actual.text).toBe(expected.text.replaceAll(word, () => text))
  }
  await fc.assert(fc.asyncProperty(typed, check), runs)
}

describe('a value stays text in markdown', () => {
  test.each(
    Object.entries({
      'at the start of a line': (v) => markdown`${v}`,
      'in a sentence': (v) => markdown`Hello ${v}, and ${v}!`,
      'on the line after text': (v) => markdown`Title\n${v}\nmore`,
      'in a heading': (v) => markdown`# ${v}`,
      'in emphasis': (v) => markdown`**${v}** _${v}_ ~~${v}~~`,
      'in a list': (v) => markdown`${[v, v].map((item) => markdown`- ${item}`)}`,
      'in a quote': (v) => markdown`> ${v}`,
      'in a table': (v) => markdown`| ${v} | b |\n| - | -: |\n| c | ${v} |`,
      'in a code span': (v) => markdown`Use \`${v}\` now`,
      'in a code block': (v) => markdown`\`\`\`\n${v}\n\`\`\``,
      'in an indented code block': (v) => markdown`Code:\n\n    ${v}`,
      'in the text of a link': (v) => markdown`[${v}](https://shop.example/x)`,
      'in the text of an image': (v) => markdown`![${v}](cid:logo)`,
      'in brackets': (v) => markdown`[${v}] (${v}) <${v}> !${v}\n\n[a]: https://shop.example`,
      'after an ampersand or a backslash': (v) => markdown`R&${v}; &#${v}; \\${v}`,
      'after a bare URL': (v) => markdown`https://shop.example/${v}`,
      'on a button': (v) => markdown`${markdown.button(v, 'https://shop.example/x')}`,
      'in nested HTML': (v) => markdown`Hello ${html`<b>${v}</b>`}`,
    }),
  )('%s', (_, template) => expectOnlyText((text) => ({ markdown: template(text) })))

  test.each(
    Object.entries({
      'as the target of a link': (v) => markdown`[a](${v}) [b](<${v}>) ![c](${v})`,
      'as the target of a reference': (v) => markdown`[a]\n\n[a]: ${v}`,
      'as the title of a link': (v) => markdown`[a](https://shop.example "${v}")`,
      'in an autolink': (v) => markdown`<https://shop.example/${v}>`,
      'as the language of a code block': (v) => markdown`\`\`\`${v}\ncode\n\`\`\``,
    }),
  )('%s', (_, template) => expectOnlyText((text) => ({ markdown: template(text) }), { isShown: false }))

  test('as the subject, which the layout shows', () =>
    expectOnlyText((subject) => ({ subject, markdown: 'Hello' }), { isShown: false }))

  test('after the template was turned into a string', async () => {
    const { shape } = inspect((await render({ markdown: 'a b' })).html)
    const check = async (text) => {
      expect(inspect((await render({ markdown: `a ${String(markdown`${text}`)}` })).html).shape).toEqual(
        shape,
      )
    }
    await fc.assert(fc.asyncProperty(typed, check), runs)
  })
})

// The formatter would rewrite the quotes and the white space that these templates are about.
// prettier-ignore
describe('a value stays text in html', () => {
  test.each(
    Object.entries({
      'in an element': (v) => html`<p>Hello ${v}, and <b>${v}</b></p>`,
      'in nested templates': (v) => html`<ul>${[v, v].map((item) => html`<li>${item}</li>`)}</ul>`,
      'after a bracket or an ampersand': (v) => html`<p>a <${v}> R&${v} &#${v}; </${v}></p>`,
      'in a table': (v) => html`<table><tr><td>${v}</td><td>${v}</td></tr></table>`,
      'in a textarea': (v) => html`<textarea>a <b title="${v}"></textarea>`,
      'as alt': (v) => html`<img alt='${v}' src="cid:a">`,
    }),
  )('%s', (name, template) =>
    expectOnlyText((text) => ({ html: template(text) }), { isShown: !name.includes('textarea') }),
  )

  test.each(
    Object.entries({
      'in a comment': (v) => html`<!-- ${v}> ${v}--><p>a</p>`,
      'in a comment for Outlook': (v) => html`<!--[if mso]><a href="${v}" title=${v}>${v}</a><![endif]--><p>a</p>`,
      'in a title': (v) => html`<title>${v}</title><p>a</p>`,
      'in a style sheet': (v) => html`<style>p {color: ${v};}</style><p>a</p>`,
      'in a URL': (v) => html`<a href=${v}>a</a><a href='https://shop.example/${v}?q=${v}'>b</a>`,
    }),
  )('%s', (_, template) => expectOnlyText((text) => ({ html: template(text) }), { isShown: false }))

  test.each(
    Object.entries({
      'in double quotes': (v) => html`<p title="${v}" id="a">a</p>`,
      'in single quotes': (v) => html`<p title='${v}' id="a">a</p>`,
      'in no quotes': (v) => html`<p title = ${v} id="a">a</p>`,
      'after an attribute that holds a bracket': (v) => html`<p lang='>"' title=${v} id="a">a</p>`,
      'in an attribute of a nested template': (v) => html`<p ${html`title=${v}`} id="a">a</p>`,
    }),
  )('%s', (_, template) => {
    const check = (text) => {
      const page = template(text)
      expect([attribute(page, 'title'), attribute(page, 'id')]).toEqual([text, 'a'])
    }
    fc.assert(fc.property(fc.oneof(typed, fc.constant('')), check), runs)
  })

  test('in a style, where it cannot add a declaration', () => {
    expect(
      attribute(html`<p style="color:${'#f00'};width:${50}%;background:${'rgb(1, 2, 3)'}">`, 'style'),
    ).toBe('color:#f00;width:50%;background:rgb(1, 2, 3)')
    const check = (text) => {
      expect(attribute(html`<p style="color:${text}">`, 'style')).toMatch(/^color:[^;:(){}"']*$/)
    }
    fc.assert(fc.property(typed, check), runs)
  })

  test('whole declarations are refused, as escaping would silently ruin them', () => {
    for (const page of [
      html`<td style="${'padding:8px'}">`,
      html`<td style="color:red; ${'padding:8px'}">`,
      html`<style>${'p { margin: 0 }'}</style>`,
      html`<style>p { ${'margin: 0'} }</style>`,
    ])
      expect(() => String(page)).toThrow(/html\.raw/)
  })

  test('whole declarations may come from html.raw()', () => {
    expect(String(html`<td style="${html.raw('padding:8px')};${''}">`)).toBe('<td style="padding:8px;">')
  })

  test('a colon inside one CSS value is escaped', () => {
    expect(String(html`<td style='font-family:"${'a:b'}"'>`)).toContain('a\\3a b')
  })

  test.each([[''], [null], [undefined], [false], [[]]])('%j leaves the attributes around it alone', (nothing) => {
    expect(String(html`<img alt=${nothing} src="cid:a">`)).toBe('<img alt="" src="cid:a">')
    expect(String(html`<td ${nothing}>`)).toBe('<td >')
    expect(String(html`<td${nothing} id="a"${nothing} ${nothing}title=${'b'}>`)).toBe('<td id="a" title="b">')
    expect(String(html`<a href="https://a.example/?b=${nothing}&c=${'d'}">`)).toBe('<a href="https://a.example/?b=&c=d">')
  })

  test.each([
    ['in the name of a tag', () => html`<h${1}>a</h1>`],
    ['as the name of an attribute', () => html`<p ${'hidden'}>`],
    ['in the name of an attribute', () => html`<p data-${'a'}="b">`],
    ['in an attribute whose name is empty', () => html`<p ${''}="${'a onclick=b'}">`],
    ['in a handler whose name has an empty value in it', () => html`<p on${''}click="${'a'}">`],
    ['in a script whose tag has an empty value in it', () => html`<script${''}>${'a'}</script>`],
    ['in an event handler', () => html`<p onClick="go('${'a'}')">`],
    ['in srcdoc', () => html`<iframe srcdoc="${'a'}"></iframe>`],
    [
      'in a script',
      () => html`<script>
          go('${'a'}')
        </script>`,
    ],
  ])('or is refused %s, where nothing makes it safe', (_, template) => {
    expect(() => String(template())).toThrow(invalid)
  })
})

describe('URLs', () => {
  test.each([
    'javascript:alert(1)',
    ' JaVaScRiPt:alert(1)',
    'java\nscript:alert(1)',
    '\u0001javascript:alert(1)',
    'vbscript:a',
    'data:text/html,<p>',
    'data:image/svg+xml,<svg>',
    'file:///etc/passwd',
    '\\\\evil.example\\share',
    '//evil.example',
  ])('%j becomes about:invalid', async (url) => {
    const pages = [
      html`<a href="${url}">a</a>`,
      html`<a HREF=${url}>a</a>`,
      html`<a href=" ${''}${url}">a</a>`,
      html`<a ${html`href="${url}"`}>a</a>`,
      (await render({ markdown: markdown`[a](${url})` })).html,
      (await render({ markdown: markdown`${markdown.button('a', url)}` })).html,
    ]
    expect(pages.map((page) => attribute(page, 'href'))).toEqual(pages.map(() => 'about:invalid'))
    expect((await render({ markdown: markdown`[a](${url})` })).text).toBe('a')
  })

  test('a script cannot be put together from pieces', () => {
    const pages = [html`<a href="${'java'}${'script'}:a">`, html`<a href="javascript:${'a'}">`]
    expect(pages.map((page) => attribute(page, 'href'))).toEqual(['about:invalid', 'about:invalid'])
  })

  test.each([
    [
      'a string at the start is a whole URL',
      html`<a href="${'https://a.example/b?c=1&d=%20#e'}">`,
      'https://a.example/b?c=1&d=%20#e',
    ],
    [
      'a URL object at the start is a whole URL',
      html`<a href="${new URL('https://a.example/b')}">`,
      'https://a.example/b',
    ],
    [
      'a later value is one component',
      html`<a href="https://a.example/${'b/../c'}?q=${'1&admin=1'}&r=${'é +'}">`,
      'https://a.example/b%2F..%2Fc?q=1%26admin%3D1&r=%C3%A9%20%2B',
    ],
    [
      'a base URL may be followed by a component',
      html`<a href="${'https://a.example'}/orders/${7}">`,
      'https://a.example/orders/7',
    ],
    [
      'a base URL may be followed by a path',
      html`<a href="${'https://a.example/app'}${'/orders?id=7'}">`,
      'https://a.example/app/orders?id=7',
    ],
    [
      'a host may be followed by a path',
      html`<a href="https://a.example${'/orders?id=7'}">`,
      'https://a.example/orders?id=7',
    ],
    [
      'a value cannot extend a whole host name',
      html`<a href="https://a.example${'.evil.example'}">`,
      'https://a.example/.evil.example',
    ],
    [
      'a subdomain cannot end the host',
      html`<a href="https://${'evil.example/'}.a.example">`,
      'https://evil.example%2F.a.example',
    ],
    ['a host may have a port', html`<a href="http://${'localhost:3000'}/a">`, 'http://localhost:3000/a'],
    [
      'a mail address cannot add a parameter',
      html`<a href="mailto:${'a@b.example?bcc=c'}">`,
      'mailto:a@b.example%3Fbcc%3Dc',
    ],
    ['a phone number keeps its plus', html`<a href="tel:${'+15550100'}">`, 'tel:+15550100'],
    [
      'a plus in the body of an SMS is encoded',
      html`<a href="sms:${'+15550100'}?body=${'1+1'}">`,
      'sms:+15550100?body=1%2B1',
    ],
    [
      'URLSearchParams is not encoded twice',
      html`<a href="${'https://a.example/b'}?${new URLSearchParams({ c: '1&2', d: 'é' })}">`,
      'https://a.example/b?c=1%262&d=%C3%A9',
    ],
    ["an app's own scheme is kept", html`<a href="shop://orders/${7}">`, 'shop://orders/7'],
    [
      'Base64 in a data URL is kept',
      html`<a href="data:image/png;base64,${'a+/='}">`,
      'data:image/png;base64,a+/=',
    ],
    ['a lone surrogate is replaced', html`<a href="/a/${'\ud800'}">`, '/a/%EF%BF%BD'],
  ])('%s', (_, page, expected) => {
    expect(attribute(page, 'href')).toBe(expected)
  })

  test.each([[''], [null]])('a segment that is %j does not make the next one a host', (nothing) => {
    expect(attribute(html`<a href="/${nothing}/${'evil.example'}">`, 'href')).toBe('about:invalid')
  })

  test('each image of a srcset is a URL of its own', () => {
    const srcset = (second) =>
      attribute(html`<img srcset="${'https://a.example/1.png'} 1x, ${second} 2x" />`, 'srcset')
    expect(srcset('https://a.example/2.png')).toBe('https://a.example/1.png 1x, https://a.example/2.png 2x')
    expect(srcset('file:///2.png')).toBe('https://a.example/1.png 1x, about:invalid')
  })

  test('a query parameter comes back as it went in', async () => {
    const check = async (text) => {
      const mail = await render({ markdown: markdown`[a](https://shop.example/find?q=${text}&page=2)` })
      const url = new URL(attribute(mail.html, 'href'))
      expect([url.host, ...url.searchParams]).toEqual(['shop.example', ['q', text], ['page', '2']])
      expect(mail.text).toBe(`a (${attribute(mail.html, 'href')})`)
    }
    await fc.assert(fc.asyncProperty(typed, check), runs)
  })
})

describe('values', () => {
  test('null, undefined and false show nothing, and zero shows', () => {
    expect(String(html`${null}${undefined}${false}${0}${1n}${['a', ['<']]}`)).toBe('01a&lt;')
  })

  test.each([
    ['a plain object', {}],
    ['a promise', Promise.resolve('a')],
    ['a function', () => 'a'],
    ['an object with no prototype', Object.create(null)],
    ['a Map', new Map()],
    ['an object whose toString is no function', { toString: 'a' }],
  ])('%s has no text to show, and is refused', (_, value) => {
    expect(() => html`${value}`).toThrow(invalid)
    expect(() => markdown`${value}`).toThrow(invalid)
  })

  test('raw() inserts trusted markup as it is', async () => {
    expect(String(html`<p>${html.raw('<b>a</b>')}</p>`)).toBe('<p><b>a</b></p>')
    expect((await render({ markdown: markdown`${markdown.raw('**a**')}` })).html).toContain(
      '<strong>a</strong>',
    )
  })

  test.each([
    ['html called as a function', () => html('<b>')],
    ['markdown called as a function', () => markdown(['**a**'])],
    ['html.raw() with no string', () => html.raw(undefined)],
    ['a template that went through JSON', () => html`${JSON.parse(JSON.stringify(html`<b>`))}`],
    ['Markdown in an html template', () => html`${markdown.raw('a')}`],
  ])('%s does not pass for trusted markup', (_, call) => {
    expect(call).toThrow(invalid)
  })
})

describe('markdown', () => {
  test('an indented template with a table, lists, a button and a quote renders as it reads', async () => {
    const rows = [
      ['Tea', 2],
      ['Cake', 1],
    ].map(([title, count]) => markdown`| ${title} | ${count} |`)
    const mail = await render({
      markdown: markdown`
        # Order

        | Item | Count |
        | ---- | ----: |
        ${rows}

        1. One
           - Nested
        2. Two

        ${markdown.button('Track', 'https://shop.example/7')}

        > Thanks
      `,
    })
    expect(mail.text).toBe(
      'Order\n\nItem | Count\nTea | 2\nCake | 1\n\n1. One\n   - Nested\n2. Two\n\nTrack (https://shop.example/7)\n\n> Thanks',
    )
    expect(mail.html).toMatch(/<td style="[^"]*text-align:right">2</)
    expect(mail.html).not.toMatch(/<p[^>]*><p/)
  })

  test.each([[''], [null], [false], [[]]])(
    'a line that holds only %j does not break a table or a list',
    async (nothing) => {
      const mail = await render({
        markdown: markdown`
        | Item | Price |
        | ---- | ----: |
        ${nothing}
        ${nothing}
        | Total | ${5} |

        ${nothing}

        - One
        ${nothing}
        - Two
      `,
      })
      expect(mail.text).toBe('Item | Price\nTotal | 5\n\n- One\n- Two')
      expect(mail.html.match(/<(?:p|td) style/g)).toEqual(['<td style', '<td style'])
    },
  )

  test.each([[''], [null], [undefined]])('%j in emphasis shows nothing', async (nothing) => {
    const mail = await render({ markdown: markdown`Hello **${nothing}**\n\n**${nothing}**\n\n_Bye_${false}` })
    expect(mail.text).toBe('Hello\n\nBye')
  })

  test('fragments stay inside the list item or the quote in which they start', async () => {
    const items = ['Tea', 'Cake'].map((title) => markdown`- ${title}`)
    const textOf = async (source) => (await render({ markdown: source })).text
    expect(await textOf(markdown`1. Box\n   ${items}\n2. Bag`)).toBe('1. Box\n   - Tea\n   - Cake\n2. Bag')
    expect(await textOf(markdown`> ${items}`)).toBe('> - Tea\n> - Cake')
  })

  test('HTML in the source is text', async () => {
    expect((await render({ markdown: '<script>a</script>' })).html).toContain('&lt;script&gt;')
  })

  test('config.mail.layout replaces the page, and stays out of the text', async () => {
    Mail.restore()
    const inbox = await bootInbox({
      layout: async ({ body, subject }) => html`<main title="${subject}">${body}<i>Footer</i></main>`,
    })
    await send({ subject: 'A & B', markdown: 'Body', text: undefined })
    expect(inbox[0].html).toMatch(/^<main title="A &amp; B"><p[^>]*>Body<\/p>/)
    expect(inbox[0].text).toBe('Body')
  })
})

describe('the derived text', () => {
  test.each([
    ['<p>One\n   two</p><p>Three<br>four &amp; five</p>', 'One two\n\nThree\nfour & five'],
    [
      '<head><title>T</title><style>p{}</style></head><div style="display: none">Preview</div><div>Body</div>',
      'Body',
    ],
    [
      '<a href="https://a.example">Shop</a>, <a href="https://a.example">https://a.example</a>',
      'Shop (https://a.example), https://a.example',
    ],
    ['<a href="mailto:a@b.example">a@b.example</a> <a href="#top">Top</a>', 'a@b.example Top'],
    [
      '<a href="https://a.example"><img src="a.png"></a><hr><img alt="Logo">',
      'https://a.example\n\n---\n\nLogo',
    ],
    ['<table><tr><td></td><td><p>One</p></td><td><p>Two</p></td></tr></table>', 'One\n\nTwo'],
    ['<pre>a\n  b</pre><ol start="3"><li>c<li>d</ol>', 'a\n  b\n\n3. c\n4. d'],
    ['<ul><li><a href="https://a.example">https://a.example</a></ul>', '- https://a.example'],
    ['<p>Open <b>tags</div></span> stay', 'Open tags stay'],
  ])('of %j', async (page, text) => {
    expect((await render({ html: page })).text).toBe(text)
  })

  test('is not used if the mail has a text of its own', async () => {
    expect((await render({ html: '<p>a</p>', text: 'Mine' })).text).toBe('Mine')
  })
})
