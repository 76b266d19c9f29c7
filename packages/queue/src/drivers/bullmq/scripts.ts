import type { Script } from './internals.ts'

/** How long a batch that makes no progress is kept, and how long a chain's callback is remembered. */
export const LONG_KEEP = 30 * 86_400_000

/** `addJobs(at)` reads ARGV from there on as: a script's name, how many arguments it has, and those. */
function addJobs(scripts: ReadonlyMap<string, Script>): string {
  const entries = [...scripts].map(
    ([name, { lua, numberOfKeys }]) => `['${name}'] = { ${numberOfKeys}, function(KEYS, ARGV)\n${lua}\nend }`,
  )
  return `
local scripts = { ${entries.join(',\n')} }
local function addJobs(at)
  local ids, last = {}, #ARGV
  while at <= last do
    local script, first, after = scripts[ARGV[at]], at + 2, at + 2 + ARGV[at + 1]
    local keys = { unpack(ARGV, first, first + script[1] - 1) }
    local id = script[2](keys, { unpack(ARGV, first + script[1], after - 1) })
    if type(id) ~= 'string' then error('BullMQ did not add a job, and answered ' .. tostring(id)) end
    ids[#ids + 1] = id
    at = after
  end
  return ids
end`
}

const CLOCK = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`

/** ARGV[1] is a deadline. The reply is the time and, unless that was too late, a result. */
const IN_TIME = `${CLOCK}
if now > tonumber(ARGV[1]) then return { now } end`

/** `review(retention)` gives the names and messages of the callbacks that are due, and sets the record's expiry. */
const REVIEW = `
local function review(retention)
  local total, succeeded, failed, cancelledAt, finishedAt =
    unpack(redis.call('HMGET', KEYS[1], 'total', 'succeeded', 'failed', 'cancelledAt', 'finishedAt'))
  local due = {}
  local function check(name, isDue)
    local message = isDue and redis.call('HGET', KEYS[1], name)
    if message then due[#due + 1] = { name, message } end
  end
  check('onFailure', failed ~= '0')
  check('onSuccess', succeeded == total and not cancelledAt)
  check('onFinish', finishedAt)
  -- The record is the only copy of a callback, so it stays until all that are due have been queued.
  if finishedAt and #due == 0 then
    redis.call('PEXPIRE', KEYS[1], retention)
  elseif redis.call('PTTL', KEYS[1]) < ${LONG_KEEP} then
    redis.call('PEXPIRE', KEYS[1], ${LONG_KEEP})
  end
  return due
end`

/** Each script has one key, which on a cluster also takes it to the node that has all the others. */
export function scriptsWith(addScripts: ReadonlyMap<string, Script>) {
  const ADD = addJobs(addScripts)
  return {
    clock: `${CLOCK}
return now`,

    // ARGV: deadline, jobs
    add: `${IN_TIME}${ADD}
return { now, addJobs(2) }`,

    // KEYS: a marker. ARGV: a job
    addOnce: `${ADD}
if redis.call('EXISTS', KEYS[1]) == 1 then return end
addJobs(1)
redis.call('SET', KEYS[1], 1, 'PX', ${LONG_KEEP})`,

    // KEYS: the record. ARGV: deadline, lifetime, how many words its fields take, those, jobs
    createBatch: `${IN_TIME}${ADD}
redis.call('HSET', KEYS[1], unpack(ARGV, 4, 3 + ARGV[3]))
redis.call('PEXPIRE', KEYS[1], ARGV[2])
addJobs(4 + ARGV[3])
return { now, 1 }`,

    // KEYS: the record. ARGV: the time
    cancelBatch: `
local total, finishedAt = unpack(redis.call('HMGET', KEYS[1], 'total', 'finishedAt'))
if total and not finishedAt then redis.call('HSETNX', KEYS[1], 'cancelledAt', ARGV[1]) end`,

    // KEYS: the record. ARGV: the job's field, its result, the time, retention
    settleBatch: `${REVIEW}
local field, result, time = ARGV[1], ARGV[2], ARGV[3]
local total, allowFailures, earlier = unpack(redis.call('HMGET', KEYS[1], 'total', 'allowFailures', field))
if not total then return {} end
if not earlier or (earlier == 'failed' and result == 'succeeded') then
  redis.call('HSET', KEYS[1], field, result)
  redis.call('HINCRBY', KEYS[1], result, 1)
  if earlier then redis.call('HINCRBY', KEYS[1], earlier, -1) end
  if result == 'failed' and allowFailures == '0' then redis.call('HSETNX', KEYS[1], 'cancelledAt', time) end
  local counts = redis.call('HMGET', KEYS[1], 'succeeded', 'failed', 'skipped')
  if counts[1] + counts[2] + counts[3] == tonumber(total) then redis.call('HSETNX', KEYS[1], 'finishedAt', time) end
end
return review(ARGV[4])`,

    // KEYS: the record. ARGV: the callback's field, retention, its job
    queueCallback: `${REVIEW}${ADD}
if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return end
addJobs(3)
redis.call('HDEL', KEYS[1], ARGV[1])
review(ARGV[2])`,

    // KEYS: the set of queues with failures. ARGV: queue, the job's key, the lock's token, reason
    // 'defa' is BullMQ's deferred failure, with which it also marks a job that has stalled for good.
    condemn: `
if redis.call('GET', ARGV[2] .. ':lock') ~= ARGV[3] then return 0 end
redis.call('SADD', KEYS[1], ARGV[1])
redis.call('HSETNX', ARGV[2], 'defa', ARGV[4])
return 1`,

    // KEYS: the set of queues with failures. ARGV: prefix, id
    findFailure: `
for _, queue in ipairs(redis.call('SMEMBERS', KEYS[1])) do
  if redis.call('ZSCORE', ARGV[1] .. ':' .. queue .. ':failed', ARGV[2]) then return queue end
end`,
  }
}

export type ScriptName = keyof ReturnType<typeof scriptsWith>
