import type { TraceHeaders } from '@facade/core/support'
import { context, propagation, type Context } from '@opentelemetry/api'

/** Writes the headers of a context's trace. It is made active for that, since Sentry's propagator injects no other. */
export function injectTrace(source: Context, headers: TraceHeaders): void {
  context.with(source, () => propagation.inject(context.active(), headers))
}
