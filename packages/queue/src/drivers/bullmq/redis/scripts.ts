import { LONG_RETENTION } from '../settings.ts'

// Each script has one key, which is the record of a batch unless its comment says otherwise.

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
  elseif redis.call('PTTL', KEYS[1]) < ${LONG_RETENTION} then
    redis.call('PEXPIRE', KEYS[1], ${LONG_RETENTION})
  end
  return due
end`

/**
 * The field `adding` lists the additions that may not have been queued, by the index of the first job of each.
 * `dueAdditions(field)` gives those of the job with that field, and those of jobs that have a result, which a
 * worker of version 0.1 leaves behind. The others are still being queued by their own workers.
 */
const ADDITIONS = `
local function readAdding()
  local json = redis.call('HGET', KEYS[1], 'adding')
  return json and cjson.decode(json) or {}
end
local function removeAddition(first)
  if redis.call('HDEL', KEYS[1], 'adding:' .. first) == 0 then return end
  local adding = readAdding()
  adding[first] = nil
  if next(adding) then
    redis.call('HSET', KEYS[1], 'adding', cjson.encode(adding))
  else
    redis.call('HDEL', KEYS[1], 'adding')
  end
end
local function hasAnyResult(first, count)
  for index = first, first + count - 1 do
    if redis.call('HEXISTS', KEYS[1], 'job:' .. index) == 1 then return true end
  end
end
local function dueAdditions(field)
  local due = {}
  for first, addition in pairs(readAdding()) do
    if addition.by == field or redis.call('HEXISTS', KEYS[1], addition.by) == 1 then
      -- They are queued all or none, so one result shows that all were.
      if hasAnyResult(tonumber(first), addition.count) then
        removeAddition(first)
      else
        due[#due + 1] = { first, redis.call('HGET', KEYS[1], 'adding:' .. first) }
      end
    end
  end
  return due
end`

export const SCRIPTS = {
  // KEYS: any. ARGV: a command's name, then its arguments after the key. As a script, it also runs on a full Redis.
  facadeWrite: `return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))`,

  // KEYS: a job. ARGV: its worker's token, and the payload
  facadeReplacePayload: `
if redis.call('GET', KEYS[1] .. ':lock') ~= ARGV[1] or redis.call('EXISTS', KEYS[1]) == 0 then return 0 end
redis.call('HSET', KEYS[1], 'data', ARGV[2])
return 1`,

  // KEYS: a worker's wake key, which has to expire in case its wait has just ended
  facadeWake: `
redis.call('ZADD', KEYS[1], 0, 0)
redis.call('PEXPIRE', KEYS[1], 1000)`,

  // ARGV: its lifetime, then its fields and their values
  facadeCreateBatch: `
if redis.call('EXISTS', KEYS[1]) == 1 then return end
redis.call('HSET', KEYS[1], unpack(ARGV, 2))
redis.call('PEXPIRE', KEYS[1], ARGV[1])`,

  // ARGV: the time
  facadeCancelBatch: `
local total, finishedAt = unpack(redis.call('HMGET', KEYS[1], 'total', 'finishedAt'))
if total and not finishedAt then redis.call('HSETNX', KEYS[1], 'cancelledAt', ARGV[1]) end`,

  // ARGV: the job's field, its result, the time, the retention, its error or ''
  facadeSettleBatch: `${REVIEW}${ADDITIONS}
local field, result, time = ARGV[1], ARGV[2], ARGV[3]
local total, allowFailures, earlier = unpack(redis.call('HMGET', KEYS[1], 'total', 'allowFailures', field))
if not total then return { {}, {} } end
if not earlier or (earlier == 'failed' and result == 'succeeded') then
  redis.call('HSET', KEYS[1], field, result)
  redis.call('HINCRBY', KEYS[1], result, 1)
  if earlier then redis.call('HINCRBY', KEYS[1], earlier, -1) end
  if ARGV[5] ~= '' then redis.call('HSETNX', KEYS[1], 'firstError', ARGV[5]) end
  if result == 'failed' and allowFailures == '0' then redis.call('HSETNX', KEYS[1], 'cancelledAt', time) end
  local counts = redis.call('HMGET', KEYS[1], 'succeeded', 'failed', 'skipped')
  if counts[1] + counts[2] + counts[3] == tonumber(total) then redis.call('HSETNX', KEYS[1], 'finishedAt', time) end
end
return { dueAdditions(field), review(ARGV[4]) }`,

  // ARGV: the adding job's field, the record's least lifetime, then the field and the message of each added job
  facadeAddToBatch: `${ADDITIONS}
local field = ARGV[1]
local total, result = unpack(redis.call('HMGET', KEYS[1], 'total', field))
if not total or (result and result ~= 'failed') then return false end
local messages = {}
for at = 3, #ARGV, 2 do
  if redis.call('HSETNX', KEYS[1], ARGV[at], 1) == 1 then messages[#messages + 1] = ARGV[at + 1] end
end
if #messages > 0 then
  local adding = readAdding()
  adding[total] = { by = field, count = #messages }
  redis.call('HSET', KEYS[1], 'adding', cjson.encode(adding), 'adding:' .. total, '[' .. table.concat(messages, ',') .. ']')
  redis.call('HINCRBY', KEYS[1], 'total', #messages)
  redis.call('HDEL', KEYS[1], 'finishedAt')
  if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
end
return dueAdditions(field)`,

  // ARGV: the index of its first job
  facadeRemoveAddition: `${ADDITIONS}
removeAddition(ARGV[1])`,

  // ARGV: the callback's field, the retention
  facadeRemoveCallback: `${REVIEW}
if redis.call('HDEL', KEYS[1], ARGV[1]) == 1 then review(ARGV[2]) end`,

  // KEYS: a list of debounced jobs. ARGV: the job's id, its rank or '', the list's least lifetime
  facadeListDebounced: `
local last = tonumber(redis.call('ZRANGE', KEYS[1], -1, -1, 'WITHSCORES')[2]) or 0
redis.call('ZADD', KEYS[1], 'NX', ARGV[2] == '' and math.max(last, 0) + 1 or ARGV[2], ARGV[1])
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[3]) then redis.call('PEXPIRE', KEYS[1], ARGV[3]) end
return redis.call('ZRANGE', KEYS[1], 0, -1)`,

  // KEYS: the last ticks. ARGV: the task, the tick's instant, the horizon
  facadeNoteTick: `
local last = tonumber(redis.call('HGET', KEYS[1], ARGV[1]))
if not last or last < tonumber(ARGV[2]) or last > tonumber(ARGV[3]) then redis.call('HSET', KEYS[1], ARGV[1], ARGV[2]) end`,

  // KEYS: the claims of one instant. ARGV: the task, the claimant, the claim's lifetime
  facadeClaimTick: `
if redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2]) == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[3]) end
return redis.call('HGET', KEYS[1], ARGV[1])`,
}

export type ScriptName = keyof typeof SCRIPTS
