-- The twin of getters.as, with methods for accessors.
local Box = {}
Box.__index = Box

function Box.new(x, y, size) return setmetatable({ x = x, y = y, size = size }, Box) end
function Box:left() return self.x end
function Box:set_left(value) self.x = value end
function Box:right() return self.x + self.size end
function Box:top() return self.y end
function Box:bottom() return self.y + self.size end

local function count_overlaps(boxes)
  local count = 0
  for i = 1, #boxes do
    local a = boxes[i]
    for j = 1, i - 1 do
      local b = boxes[j]
      if a:left() < b:right() and b:left() < a:right() and a:top() < b:bottom() and b:top() < a:bottom() then
        count = count + 1
      end
    end
  end
  return count
end

local boxes = {}
for i = 0, 1899 do boxes[i + 1] = Box.new(i * 389 % 1009, i * i % 997, 50 + i % 200) end
local overlaps = count_overlaps(boxes)
for _, box in ipairs(boxes) do box:set_left(box:left() + 25) end
assert(overlaps == count_overlaps(boxes), "moving changed the count")
print("overlaps: " .. overlaps)
