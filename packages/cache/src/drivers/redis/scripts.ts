import { codec } from '@facade/core'

// Scripts are sent whole, with EVAL. After a restart, EVALSHA would need a second try, behind later commands.

/** KEYS: the entry. ARGV: the step, and the TTL of a new counter or ''. Lua's numbers are doubles, like ours. */
export const INCREMENT = `
local text = redis.call('GET', KEYS[1])
local current = 0
if text and text ~= '${codec.encode(-0)}' then current = string.match(text, '^-?%d[%d.eE+-]*$') and tonumber(text) end
local sum = current and current + tonumber(ARGV[1])
if not sum or math.abs(sum) > ${Number.MAX_SAFE_INTEGER} then return false end
sum = string.format('%.17g', sum)
if text or ARGV[2] == '' then redis.call('SET', KEYS[1], sum, 'KEEPTTL') else redis.call('SET', KEYS[1], sum, 'PX', ARGV[2]) end
return sum`

/** KEYS: the entry. PERSIST alone answers 0 both for a missing key and for one without expiry. */
export const PERSIST = `
redis.call('PERSIST', KEYS[1])
return redis.call('EXISTS', KEYS[1])`

// Redis holds a script to `maxmemory` only at its first write, and lets a DEL pass. Locks and rate limits use that:
// they are small and expire, and a job whose middleware needs one has to run before a full Redis can drain.

/** KEYS: the lock. ARGV: the owner, the TTL. */
export const ACQUIRE = `
if redis.call('EXISTS', KEYS[1]) == 1 then return 0 end
redis.call('DEL', KEYS[1])
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 1`

/** KEYS: the lock. ARGV: the owner. */
export const RELEASE = `return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1]) or 0`

/** KEYS: the lock. ARGV: the owner, the TTL. */
export const EXTEND = `return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('PEXPIRE', KEYS[1], ARGV[2]) or 0`

/** KEYS: the count. ARGV: the cost, the limit, a window's length. Gives 1 if it is allowed, the count, its TTL. */
export const CONSUME = `
local ttl = redis.call('PTTL', KEYS[1])
local function replace(count, lifetime)
  redis.call('DEL', KEYS[1])
  redis.call('SET', KEYS[1], count, 'PX', lifetime)
end
if ttl <= 0 then replace(ARGV[1], ARGV[3]) return {1, ARGV[1], ARGV[3]} end
local used = redis.call('GET', KEYS[1])
local sum = used + ARGV[1]
if sum > tonumber(ARGV[2]) then return {0, used, ttl} end
if redis.pcall('SET', KEYS[1], sum, 'KEEPTTL').err then replace(sum, ttl) end
return {1, sum, ttl}`

/** KEYS: an entry or a count. */
export const GET_WITH_TTL = `return {redis.call('GET', KEYS[1]), redis.call('PTTL', KEYS[1])}`

/** Makes an index expire with its last entry. */
const EXPIRE_INDEX = `
local function expireIndex(index)
  local last = redis.call('ZRANGE', index, -1, -1, 'WITHSCORES')[2]
  if last == 'inf' then redis.call('PERSIST', index)
  elseif last then redis.call('PEXPIREAT', index, string.format('%.0f', last)) end
end`

/**
 * An entry counts only while every one of its tags lists it. So if Redis evicts a tag's index, its entries
 * are flushed, and not left where no flush can find them.
 *
 * It deletes only what exists: once a script has written, Redis no longer holds it to `maxmemory`.
 *
 * KEYS: the entry, then the index of each tag. The last of ARGV is the entry's id.
 */
const DROP_IF_UNLISTED = `
local id = table.remove(ARGV)
if redis.call('EXISTS', KEYS[1]) == 1 then
  for i = 2, #KEYS do
    if not redis.call('ZSCORE', KEYS[i], id) then redis.call('DEL', KEYS[1]) break end
  end
end`

export const TAGGED_GET = `${DROP_IF_UNLISTED}
return redis.call('GET', KEYS[1])`

export const TAGGED_GET_WITH_TTL = `${DROP_IF_UNLISTED}
${GET_WITH_TTL}`

/**
 * Runs a script on a tagged entry, and then brings the indexes in line with what became of the entry. The reply
 * is that of the script, and then for each index three of its ids, for `REMOVE_EVICTED`.
 */
export function withTags(script: string): string {
  return `${EXPIRE_INDEX}${DROP_IF_UNLISTED}
local replies = { (function() ${script}
end)() or false }
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local ttl = redis.call('PTTL', KEYS[1])
for i = 2, #KEYS do
  if ttl == -2 then redis.call('ZREM', KEYS[i], id)
  else redis.call('ZADD', KEYS[i], ttl == -1 and '+inf' or string.format('%.0f', now + ttl + 1), id) end
  redis.call('ZREMRANGEBYSCORE', KEYS[i], '-inf', string.format('(%.0f', now))
  replies[i] = redis.call('ZRANDMEMBER', KEYS[i], 3) or {}
  expireIndex(KEYS[i])
end
return replies`
}

/** KEYS: for each id, its entry and the index that lists it. ARGV: the ids. */
export const REMOVE_EVICTED = `${EXPIRE_INDEX}
for i, id in ipairs(ARGV) do
  if redis.call('EXISTS', KEYS[2 * i - 1]) == 0 and redis.call('ZREM', KEYS[2 * i], id) == 1 then expireIndex(KEYS[2 * i]) end
end`

/** KEYS: a key that does not exist. Changes it for client tracking to see. The first DEL lets that pass on a full Redis. */
export const SIGNAL = `
redis.call('DEL', KEYS[1])
redis.call('SET', KEYS[1], '')
redis.call('DEL', KEYS[1])`

/** KEYS: the entry. ARGV: a command's name, then its arguments after the key. */
export const COMMAND = `return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))`

/** KEYS: for each entry, its key and then its tags' indexes. ARGV: for each entry, its id and its number of tags. */
export const REMOVE_TAGGED = `${EXPIRE_INDEX}
local position, indexes = 1, {}
for i = 1, #ARGV, 2 do
  redis.call('UNLINK', KEYS[position])
  for tag = 1, tonumber(ARGV[i + 1]) do
    redis.call('ZREM', KEYS[position + tag], ARGV[i])
    indexes[KEYS[position + tag]] = true
  end
  position = position + 1 + tonumber(ARGV[i + 1])
end
for index in pairs(indexes) do expireIndex(index) end`
