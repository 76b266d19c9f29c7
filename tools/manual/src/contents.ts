import { resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '../../..')

/** Each group of the site's sidebar, with its pages in order, and the packages that ship each page. */
export const contents: Record<string, Record<string, string[]>> = {
  'First steps': {
    'README.md': [],
    'docs/getting-started.md': ['core'],
    'docs/install.md': ['core'],
    'docs/frameworks.md': ['core', 'nest'],
    'docs/runtimes.md': ['core'],
    'docs/laravel.md': ['core'],
  },
  'The core': {
    'docs/container.md': ['core'],
    'docs/facades.md': ['core'],
    'docs/testing.md': ['core'],
    'docs/values.md': ['core'],
    'docs/context.md': ['core'],
  },
  Cache: {
    'docs/cache.md': ['cache'],
    'docs/rate-limiting.md': ['cache'],
  },
  Jobs: {
    'docs/queue.md': ['queue'],
    'docs/job-steps.md': ['queue'],
    'docs/batches.md': ['queue'],
    'docs/schedule.md': ['queue'],
    'docs/transactions.md': ['queue'],
    'docs/queue-operations.md': ['queue'],
    'docs/from-bullmq.md': ['queue'],
  },
  Mail: {
    'docs/mail.md': ['mail'],
    'docs/mail-preview.md': ['mail'],
    'docs/mail-providers.md': ['mail'],
    'docs/notifications.md': ['notifications'],
  },
  Files: {
    'docs/storage.md': ['storage'],
    'docs/storage-providers.md': ['storage'],
  },
  'Other services': {
    'docs/http.md': ['http'],
    'docs/events.md': ['events'],
    'docs/log.md': ['log'],
    'docs/telemetry.md': ['telemetry'],
  },
  Production: {
    'docs/production.md': ['core'],
    'docs/redis.md': ['cache', 'queue'],
    'docs/postgres.md': ['cache', 'queue'],
    'docs/upgrading.md': ['core'],
    'docs/guarantees.md': ['core'],
    'docs/benchmarks.md': ['core'],
  },
  'For contributors': {
    'docs/drivers.md': ['core'],
    'CONTRIBUTING.md': [],
    'docs/internals/architecture.md': [],
    'docs/internals/testing.md': ['core'],
    'docs/internals/values.md': ['core'],
    'docs/internals/cache.md': ['cache'],
    'docs/internals/queue.md': ['queue'],
    'docs/internals/postgres.md': ['cache', 'queue'],
    'docs/internals/mail.md': ['mail'],
    'docs/internals/notifications.md': ['notifications'],
    'docs/internals/storage.md': ['storage'],
    'docs/internals/http.md': ['http'],
    'docs/internals/events.md': ['events'],
    'docs/internals/log.md': ['log'],
  },
}

/** The packages that ship each page, by the page's path in the repository. */
export const pages = new Map(Object.values(contents).flatMap((group) => Object.entries(group)))
