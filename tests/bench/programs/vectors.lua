-- The twin of vectors.as.
local function zeros(first, last)
  local list = {}
  for i = first, last do list[i] = 0 end
  return list
end

local function ways_to_pay(amount, first_coin, last_coin, step)
  local ways = zeros(0, amount)
  ways[0] = 1
  for coin = first_coin, last_coin, step do
    for i = coin, amount do
      local sum = ways[i] + ways[i - coin]
      ways[i] = sum < 1000003 and sum or sum - 1000003
    end
  end
  return ways[amount]
end

local function new_grid(size)
  local grid = {}
  for i = 1, size do grid[i] = zeros(1, size) end
  return grid
end

local function spread(from, to)
  local last = #from - 1
  for y = 2, last do
    local above, row, below, target = from[y - 1], from[y], from[y + 1], to[y]
    for x = 2, last do target[x] = (above[x] + below[x] + row[x - 1] + row[x + 1]) * 0.25 end
  end
end

local ways = ways_to_pay(20000, 1, 400, 1)
assert(ways == ways_to_pay(20000, 400, 1, -1), "the order of the coins mattered")

local plate, spare = new_grid(101), new_grid(101)
plate[51][51] = 1e9
for _ = 1, 500 do
  spread(plate, spare)
  spread(spare, plate)
end
assert(math.abs(plate[51][21] - plate[81][51]) < 0.001, "the heat spread unevenly")
print("ways: " .. ways .. ", heat: " .. math.floor(plate[51][51]))
