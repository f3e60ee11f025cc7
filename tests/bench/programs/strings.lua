-- The twin of strings.as.
local byte, find, sub = string.byte, string.find, string.sub
local SYMBOLS = { "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I" }
local VALUES = { 1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1 }

local function write(number)
  local text, i = "", 1
  while number > 0 do
    while number >= VALUES[i] do text, number = text .. SYMBOLS[i], number - VALUES[i] end
    i = i + 1
  end
  return text
end

local function read(text)
  local number, at, i = 0, 1, 1
  while at <= #text do
    local symbol = SYMBOLS[i]
    while sub(text, at, at + #symbol - 1) == symbol do number, at = number + VALUES[i], at + #symbol end
    i = i + 1
  end
  return number
end

local function hash(text)
  local result = 0
  for i = 1, #text do result = (result * 31 + byte(text, i)) % 1000003 end
  return result
end

local function round_trip(count)
  local entries = {}
  for number = 1, count do entries[number] = number .. "=" .. write(number) end
  local line = table.concat(entries, ","):lower()
  for entry in line:gmatch("[^,]+") do
    local sign = find(entry, "=", 1, true)
    local numeral = sub(entry, sign + 1):upper()
    if read(numeral) ~= tonumber(sub(entry, 1, sign - 1)) then error("misread " .. entry) end
  end
  return line
end

local total = 0
for count = 3960, 3999 do total = total + hash(round_trip(count)) end
print("sum of hashes: " .. total)
