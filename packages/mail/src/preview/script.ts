/**
 * The page's script. It is text, because a bundle has no file to read it from, and a bundler may rewrite a function.
 * It polls, because an open event stream would keep the server from closing.
 */
export const SCRIPT = String.raw`
const POLL_INTERVAL = 2000
const $ = (id) => document.getElementById(id)

let mails = []
let listText
let shown
let tab = 'HTML'

/** Strings among the children become text, never markup. */
function element(name, attributes, ...children) {
  const node = document.createElement(name)
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value)
  node.append(...children.filter(Boolean))
  return node
}

async function request(query, options) {
  const response = await fetch('?' + query, options)
  if (!response.ok) throw new Error('The server answered ' + response.status + '.')
  return response.text()
}

function showProblem(text) {
  $('problem').textContent = text
  $('problem').hidden = text === ''
}

async function refresh() {
  try {
    const text = await request('list')
    if (text !== listText) {
      mails = JSON.parse(text)
      await render()
      listText = text
    }
    showProblem('')
  } catch (error) {
    showProblem('The list is not up to date. ' + error.message)
  }
}

/** Until a mail is chosen, the latest one is shown. */
async function render() {
  const words = $('search').value.toLowerCase().split(/\s+/)
  const listed = mails.filter(({ subject, to, everyone = to }) => words.every((word) => (subject + ' ' + everyone).toLowerCase().includes(word)))
  const isChosen = (mail) => '#' + mail.id === location.hash
  const isGone = location.hash !== '' && !mails.some(isChosen)
  const id = isGone ? undefined : (listed.find(isChosen) ?? listed[0])?.id
  const focused = $('list').contains(document.activeElement) && document.activeElement.hash
  $('list').replaceChildren(...listed.map((mail) => listItem(mail, mail.id === id)))
  for (const link of $('list').children) if (link.hash === focused) link.focus({ preventScroll: true })
  $('count').textContent = mails.length || ''
  $('clear').disabled = mails.length === 0
  $('empty').hidden = id !== undefined
  if (id === undefined) showEmpty(isGone ? EMPTY.gone : mails.length > 0 ? EMPTY.filtered : EMPTY.unused)
  else if (id !== shown?.id) await showMail(id)
}

function listItem({ id, subject, to, date, snippet, files }, isShown) {
  const isToday = new Date(date).toDateString() === new Date().toDateString()
  const time = new Date(date).toLocaleString([], isToday ? { timeStyle: 'short' } : { month: 'short', day: 'numeric' })
  return element('a', { href: '#' + id, 'aria-current': isShown },
    element('b', {}, subject || '(no subject)'),
    element('time', { datetime: date }, time),
    element('span', {}, to),
    element('small', {}, files > 0 && files + (files === 1 ? ' file' : ' files')),
    element('p', {}, snippet))
}

const EMPTY = {
  gone: ['That mail is gone', 'The inbox keeps only the latest mails, until it is cleared.'],
  filtered: ['No mail matches', ''],
  unused: ['No mail yet', 'What your application sends through previewTransport() appears here.'],
}

function showEmpty([title, hint]) {
  $('empty').firstChild.textContent = title
  $('empty').lastChild.textContent = hint
  $('mail').hidden = true
  shown = undefined
}

async function showMail(id) {
  const wanted = (shown = { id })
  const text = await request('mail=' + id).catch((error) => {
    if (shown === wanted) shown = undefined
    throw error
  })
  if (shown !== wanted) return
  const mail = (shown = { id, ...JSON.parse(text) })
  $('subject').textContent = mail.subject || '(no subject)'
  $('date').textContent = new Date(mail.date).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })
  $('addresses').replaceChildren(...pairs(mail.addresses))
  $('eml').href = '?mail=' + id + '&eml'
  $('mail').hidden = false
  showView(mail)
}

const VIEWS = {
  // Never allow-scripts or allow-same-origin: without them, the mail runs nothing and has no way to this page.
  HTML: ({ html }) => [element('iframe', { sandbox: 'allow-popups allow-popups-to-escape-sandbox', title: 'The mail', srcdoc: html })],
  Text: ({ textParts }) => [element('pre', { class: 'card' }, ...textParts.map((part, index) =>
    index % 2 === 0 ? part : element('a', { href: part, target: '_blank', rel: 'noreferrer' }, part)))],
  Headers: ({ headers, recipients }) => [
    element('dl', { class: 'card' }, ...pairs(headers)),
    element('dl', { class: 'card' }, ...pairs([['Sent to', recipients]])),
  ],
  Attachments: ({ id, attachments }) => attachments.map((file, index) => attachment(file, '?mail=' + id + '&attachment=' + index)),
}

function showView(mail) {
  const has = { HTML: mail.html !== null, Text: true, Headers: true, Attachments: mail.attachments.length > 0 }
  const tabs = Object.keys(VIEWS).filter((name) => has[name])
  const current = has[tab] ? tab : tabs[0]
  const draw = (name) => {
    $('view').replaceChildren(...VIEWS[name](mail))
    $('widths').hidden = name !== 'HTML'
  }
  choices($('tabs'), tabs, current, (name) => draw((tab = name)))
  if (has.Attachments) $('tabs').lastChild.append(' ', element('small', {}, String(mail.attachments.length)))
  draw(current)
}

function choices(group, names, current, choose) {
  group.replaceChildren(...names.map((name) => {
    const button = element('button', { 'aria-pressed': name === current }, name)
    button.onclick = () => {
      for (const other of group.children) other.setAttribute('aria-pressed', other === button)
      choose(name)
    }
    return button
  }))
}

function pairs(list) {
  return list.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)])
}

function attachment({ filename, contentType, size, label, isImage, text }, url) {
  const amount = size < 1000 ? size + ' bytes' : size < 1e6 ? Math.round(size / 1000) + ' kB' : (size / 1e6).toFixed(1) + ' MB'
  return element('section', { class: 'card' },
    element('a', { href: url, download: '' }, filename),
    element('small', {}, [contentType, amount, label].filter(Boolean).join(' · ')),
    isImage && element('img', { src: url, alt: filename }),
    text && element('pre', {}, text))
}

const renderOrReport = () => render().catch((error) => showProblem('That mail cannot be shown. ' + error.message))

choices($('widths'), ['Desktop', 'Phone'], 'Desktop', (name) => $('view').classList.toggle('phone', name === 'Phone'))
addEventListener('hashchange', renderOrReport)
$('search').oninput = renderOrReport
$('clear').onclick = () =>
  request('list', { method: 'DELETE' }).then(
    () => (history.replaceState(null, '', location.pathname + location.search), refresh()),
    (error) => alert('The route must accept DELETE to clear. ' + error.message))
document.addEventListener('visibilitychange', () => document.hidden || refresh())

do {
  if (!document.hidden || listText === undefined) await refresh()
} while (await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL, true)))
`
