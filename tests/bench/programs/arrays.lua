-- The twin of arrays.as.
local rshift = require("bit").rshift

local function insert(heap, item)
  local at = #heap + 1
  while at > 1 do
    local parent = rshift(at, 1)
    if heap[parent] <= item then break end
    heap[at] = heap[parent]
    at = parent
  end
  heap[at] = item
end

local function remove_least(heap)
  local size = #heap - 1
  local least, item = heap[1], heap[size + 1]
  heap[size + 1] = nil
  if size == 0 then return least end
  local at, child = 1, 2
  while child <= size do
    if child < size and heap[child + 1] < heap[child] then child = child + 1 end
    if item <= heap[child] then break end
    heap[at] = heap[child]
    at, child = child, 2 * child
  end
  heap[at] = item
  return least
end

local function sort_shuffled(count, stride)
  local heap, sorted = {}, 0
  for i = 0, count - 1 do insert(heap, i * stride % count) end
  while heap[1] do
    if remove_least(heap) ~= sorted then error("out of order") end
    sorted = sorted + 1
  end
  return sorted
end

local total = 0
for stride = 7001, 7030 do total = total + sort_shuffled(20011, stride) end
print("sorted: " .. total)
