import { ApplicationError, messageOf } from '../errors.ts'
import { withTimeout } from '../time/wait.ts'

/** Resolves if the service works, and throws if it does not. */
export type HealthCheck = () => unknown

/** What `app.health()` found. It is plain JSON. Its messages can name hosts, so keep them from the public. */
export interface HealthReport {
  readonly ok: boolean
  readonly services: Readonly<Record<string, ServiceHealth>>
}

export type ServiceHealth =
  | { readonly ok: true }
  | { readonly ok: false; readonly error: { readonly code: string | undefined; readonly message: string } }

export async function checkHealth(
  checks: ReadonlyMap<string, HealthCheck>,
  timeout: number,
): Promise<HealthReport> {
  const results = await Promise.all(
    [...checks].map(async ([name, check]) => [name, await checkOne(name, check, timeout)] as const),
  )
  return { ok: results.every(([, { ok }]) => ok), services: Object.fromEntries(results) }
}

async function checkOne(name: string, check: HealthCheck, timeout: number): Promise<ServiceHealth> {
  try {
    await withTimeout(
      Promise.resolve(check()),
      timeout,
      () => new ApplicationError('E_HEALTH_TIMEOUT', `'${name}' did not answer within ${timeout} ms.`),
    )
    return { ok: true }
  } catch (error) {
    const { code } = Object(error) as { code?: unknown }
    return {
      ok: false,
      error: { code: typeof code === 'string' ? code : undefined, message: messageOf(error) },
    }
  }
}
