-- The twin of closures.as.
local function range(count)
  return function(visit)
    for i = 0, count - 1 do visit(i) end
  end
end

local function filter(sequence, keeps)
  return function(visit)
    sequence(function(item) if keeps(item) then visit(item) end end)
  end
end

local function map(sequence, change)
  return function(visit)
    sequence(function(item) visit(change(item)) end)
  end
end

local function sum(sequence)
  local total = 0
  sequence(function(item) total = total + item end)
  return total
end

local function sum_of_odd_squares(count)
  local odd = filter(range(2 * count), function(n) return n % 2 == 1 end)
  return sum(map(odd, function(n) return n * n end))
end

local grand_total = 0
for n = 1, 2800 do
  local squares = sum_of_odd_squares(n)
  assert(squares == n * (4 * n * n - 1) / 3, "wrong sum")
  grand_total = grand_total + squares
end
print("total: " .. grand_total)
