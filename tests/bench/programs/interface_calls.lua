-- The twin of interface_calls.as.
local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Total, Tee, DeltaEncoder, DeltaDecoder = class(), class(), class(), class()

function Total.new() return setmetatable({ sum = 0 }, Total) end
function Total:accept(sample) self.sum = self.sum + sample end

function Tee.new(first, second) return setmetatable({ first = first, second = second }, Tee) end
function Tee:accept(sample)
  self.first:accept(sample)
  self.second:accept(sample)
end

function DeltaEncoder.new(next) return setmetatable({ next = next, previous = 0 }, DeltaEncoder) end
function DeltaEncoder:accept(sample)
  self.next:accept(sample - self.previous)
  self.previous = sample
end

function DeltaDecoder.new(next) return setmetatable({ next = next, level = 0 }, DeltaDecoder) end
function DeltaDecoder:accept(sample)
  self.level = self.level + sample
  self.next:accept(self.level)
end

local function play_sawtooth(sink, count)
  for i = 0, count - 1 do sink:accept(i * 7 % 1000) end
end

local sent, received = Total.new(), Total.new()
local codec = DeltaEncoder.new(DeltaEncoder.new(DeltaDecoder.new(DeltaDecoder.new(received))))
play_sawtooth(Tee.new(sent, codec), 2000000)
assert(sent.sum == received.sum, "the samples changed")
print("sum of samples: " .. received.sum)
