-- The twin of static_calls.as.
local function choose(n, k)
  if k == 0 or k == n then return 1 end
  return choose(n - 1, k - 1) + choose(n - 1, k)
end

local function into_odd_parts(n, smallest)
  if n == 0 then return 1 end
  if smallest > n then return 0 end
  return into_odd_parts(n - smallest, smallest) + into_odd_parts(n, smallest + 2)
end

local function into_distinct_parts(n, smallest)
  if n == 0 then return 1 end
  if smallest > n then return 0 end
  return into_distinct_parts(n - smallest, smallest + 1) + into_distinct_parts(n, smallest + 1)
end

local subsets = 0
for size = 0, 23 do subsets = subsets + choose(23, size) end
assert(subsets == 2 ^ 23, "wrong number of subsets")
local partitions = into_odd_parts(90, 1)
assert(partitions == into_distinct_parts(90, 1), "the two counts differ")
print("subsets: " .. subsets .. ", partitions: " .. partitions)
