export type { HttpClient } from './client.ts'
export type { HttpClientConfig, HttpConfig } from './config.ts'
export type {
  HttpBody,
  HttpFailure,
  HttpHeaders,
  HttpMiddleware,
  HttpOptions,
  HttpParameters,
} from './contract.ts'
export { HttpConnectionError, HttpError } from './errors.ts'
export { Http } from './facade.ts'
export type { FakeHttp } from './fake/http.ts'
export type { SentRequest } from './fake/records.ts'
export type { FakeReplies, FakeReply, FakeResponse } from './fake/replies.ts'
export type { HttpManager } from './manager.ts'
export { HttpServiceProvider } from './provider.ts'
