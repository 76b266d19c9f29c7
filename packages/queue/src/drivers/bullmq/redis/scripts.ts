import { LONG_RETENTION } from '../settings.ts'

// Each script has one key: the record of a batch.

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

export const SCRIPTS = {
  // ARGV: its lifetime, then its fields and their values
  facadeCreateBatch: `
redis.call('HSET', KEYS[1], unpack(ARGV, 2))
redis.call('PEXPIRE', KEYS[1], ARGV[1])`,

  // ARGV: the time
  facadeCancelBatch: `
local total, finishedAt = unpack(redis.call('HMGET', KEYS[1], 'total', 'finishedAt'))
if total and not finishedAt then redis.call('HSETNX', KEYS[1], 'cancelledAt', ARGV[1]) end`,

  // ARGV: the job's field, its result, the time, the retention
  facadeSettleBatch: `${REVIEW}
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

  // ARGV: the callback's field, the retention
  facadeRemoveCallback: `${REVIEW}
if redis.call('HDEL', KEYS[1], ARGV[1]) == 1 then review(ARGV[2]) end`,
}

export type ScriptName = keyof typeof SCRIPTS
