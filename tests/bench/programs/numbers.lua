-- The twin of numbers.as.
local function escape_steps(side, size)
  local total = 0
  for row = 1, size do
    for column = -size, size do
      local x, y, steps = side * 1.5 * column / size, side * row / size, 0
      while steps < 200 and x * x + y * y < 4 do
        x, y = x * x - y * y - 0.8, 2 * x * y + 0.156
        steps = steps + 1
      end
      total = total + steps
    end
  end
  return total
end

local upper = escape_steps(1, 340)
assert(upper == escape_steps(-1, 340), "the halves differ")
print("steps in each half: " .. upper)
