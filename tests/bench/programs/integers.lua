-- The twin of integers.as.
local function coprime_pairs_by_euclid(limit)
  local count = 0
  for n = 1, limit do
    for m = 1, n do
      local a, b = n, m
      while a ~= b do
        if a > b then a = a - b else b = b - a end
      end
      if a == 1 then count = count + 1 end
    end
  end
  return count
end

local function totient_sum(limit)
  local sum = 0
  for n = 1, limit do
    local rest, totient, factor = n, n, 2
    while rest > 1 do
      if rest % factor == 0 then
        totient = totient - totient / factor
        while rest % factor == 0 do rest = rest / factor end
      end
      factor = factor + 1
    end
    sum = sum + totient
  end
  return sum
end

local count = coprime_pairs_by_euclid(1800)
assert(count == totient_sum(1800), "the two counts differ")
print("coprime pairs: " .. count)
