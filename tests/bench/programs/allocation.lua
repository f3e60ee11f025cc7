-- The twin of allocation.as.
local function with_key(tree, key)
  if not tree then return { left = false, key = key, right = false } end
  if key < tree.key then return { left = with_key(tree.left, key), key = tree.key, right = tree.right } end
  return { left = tree.left, key = tree.key, right = with_key(tree.right, key) }
end

local function sum_of_keys(tree)
  return tree and sum_of_keys(tree.left) + tree.key + sum_of_keys(tree.right) or 0
end

local function build(count, stride)
  local tree = false
  for i = 0, count - 1 do tree = with_key(tree, i * stride % count) end
  return tree
end

local total = 0
for stride = 12361, 12364 do total = total + sum_of_keys(build(20011, stride)) end
assert(total == 4 * 20011 * 20010 / 2, "keys were lost")
print("sum of keys: " .. total)
