-- The twin of fields.as.
local sqrt, floor = math.sqrt, math.floor

local function advance(first, time)
  local a, b = first, first.next
  while b do
    local dx, dy = b.x - a.x, b.y - a.y
    local pull = time * (1 - 1 / sqrt(dx * dx + dy * dy))
    a.speed_x = a.speed_x + dx * pull
    a.speed_y = a.speed_y + dy * pull
    b.speed_x = b.speed_x - dx * pull
    b.speed_y = b.speed_y - dy * pull
    a, b = b, b.next
  end
  local bead = first
  while bead do
    bead.x = bead.x + bead.speed_x * time
    bead.y = bead.y + bead.speed_y * time
    bead = bead.next
  end
end

local chain
for i = 0, 199 do chain = { x = i, y = i % 5 / 4, speed_x = 0, speed_y = 0, next = chain } end
for _ = 1, 20000 do advance(chain, 0.001) end
local momentum, link = 0, chain
while link do momentum, link = momentum + link.speed_x + link.speed_y, link.next end
assert(math.abs(momentum) < 1e-6, "momentum was not conserved")
print("the first bead is at " .. floor(chain.x * 1000) .. ", " .. floor(chain.y * 1000))
