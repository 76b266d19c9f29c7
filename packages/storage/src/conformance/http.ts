import { match, notStrictEqual } from 'node:assert'
import { hasCode } from '../errors.ts'
import { Storage } from '../facade.ts'
import { PLACEHOLDER_ORIGIN } from '../http/base-url.ts'
import { driverUnderTest, failsWith, ORDINARY_NAMES, same, type Cases } from './support.ts'

/** Through `serve()` if the disk's URLs lead to the application, and otherwise over the network. */
async function fetchUrl(url: string, init?: RequestInit) {
  const request = new Request(new URL(url, PLACEHOLDER_ORIGIN), init)
  const response = await Storage.serve(request).catch((error: unknown) => {
    if (hasCode(error, 'E_STORAGE_UNSUPPORTED')) return fetch(request)
    throw error
  })
  return { status: response.status, headers: response.headers, body: await response.text() }
}

export const httpCases: Cases = {
  async 'responds with a file, a range of it, or nothing if the ETag still holds'(dir) {
    const path = `${dir}/digits.txt`
    async function respond(headers: Record<string, string>) {
      const response = await Storage.response(path, { headers })
      return [response.status, await response.text(), response.headers.get('etag')] as const
    }
    await Storage.put(path, '0123456789')
    const [status, body, etag] = await respond({})
    same([status, body], [200, '0123456789'])
    match(etag!, /^"[^"]+"$/)
    same(await respond({ range: 'bytes=2-4' }), [206, '234', etag])
    same(await respond({ 'if-none-match': etag! }), [304, '', etag])

    await Storage.put(path, '9876543210')
    const changed = await respond({ 'if-none-match': etag! })
    same(changed.slice(0, 2), [200, '9876543210'])
    notStrictEqual(changed[2], etag)
  },
}

/** Azure does not. It also answers an upload with a 201, and one that lacks its headers with a 400. */
const signsHeaders = () => driverUnderTest().supportsUploadRestrictions !== false

export const urlCases: Cases = {
  async 'uploads and downloads through temporary URLs, whatever the name'(dir) {
    for (const name of ORDINARY_NAMES) {
      const { url, headers } = await Storage.temporaryUploadUrl(`${dir}/${name}`, '5m')
      const { status } = await fetchUrl(url, { method: 'PUT', headers, body: name })
      if (signsHeaders() || status !== 201) same(status, 200)
      same(await Storage.text(`${dir}/${name}`), name)
      same((await fetchUrl(await Storage.temporaryUrl(`${dir}/${name}`, '5m'))).body, name)
    }
  },

  async 'gives a download its name'(dir) {
    await Storage.put(`${dir}/a`, 'x')
    const { headers } = await fetchUrl(
      await Storage.temporaryUrl(`${dir}/a`, '5m', { download: 'März 1.pdf' }),
    )
    const expected = `attachment; filename="M_rz 1.pdf"; filename*=UTF-8''M%C3%A4rz%201.pdf`
    same(headers.get('content-disposition'), expected)
  },

  async 'refuses a temporary URL for another file or another method'(dir) {
    await Storage.put(`${dir}/mine`, 'mine')
    await Storage.put(`${dir}/yours`, 'yours')
    const url = await Storage.temporaryUrl(`${dir}/mine`, '5m')
    same((await fetchUrl(url.replace('/mine', '/yours'))).status, 403)
    const upload = await Storage.temporaryUploadUrl(`${dir}/mine`, '5m')
    // Headers that a service signs would get the request refused, whatever its method.
    const headers = signsHeaders() ? undefined : upload.headers
    same((await fetchUrl(url, { method: 'PUT', headers, body: 'new' })).status, 403)
    same((await fetchUrl(upload.url)).status, 403)
    same(await Storage.text(`${dir}/mine`), 'mine')
  },

  async 'holds an upload to its type and its size'(dir) {
    const restrictions = { contentType: 'image/png', size: 3 }
    const signing = Storage.temporaryUploadUrl(`${dir}/a.png`, '5m', restrictions)
    if (!signsHeaders()) return failsWith('E_STORAGE_UNSUPPORTED', signing)
    const { url, headers } = await signing
    const send = async (body: string, changes?: Record<string, string>) => {
      const all = { ...headers, 'content-length': String(body.length), ...changes }
      return (await fetchUrl(url, { method: 'PUT', headers: all, body })).status
    }
    same([await send('four'), await send('abc', { 'content-type': 'text/html' })], [403, 403])
    same(await Storage.exists(`${dir}/a.png`), false)
    same([await send('abc'), await Storage.text(`${dir}/a.png`)], [200, 'abc'])
  },
}
