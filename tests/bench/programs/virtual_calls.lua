-- The twin of virtual_calls.as.
local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Constant, Variable, Sum, Product = class(), class(), class(), class()

function Constant.new(value) return setmetatable({ value = value }, Constant) end
function Constant:at() return self.value end
function Constant:derivative() return Constant.new(0) end

function Variable.new() return setmetatable({}, Variable) end
function Variable:at(x) return x end
function Variable:derivative() return Constant.new(1) end

function Sum.new(left, right) return setmetatable({ left = left, right = right }, Sum) end
function Sum:at(x) return self.left:at(x) + self.right:at(x) end
function Sum:derivative() return Sum.new(self.left:derivative(), self.right:derivative()) end

function Product.new(left, right) return setmetatable({ left = left, right = right }, Product) end
function Product:at(x) return self.left:at(x) * self.right:at(x) end
function Product:derivative()
  return Sum.new(Product.new(self.left:derivative(), self.right), Product.new(self.left, self.right:derivative()))
end

local function integrate(term, slices)
  local sum = 0
  for i = 0, slices - 1 do sum = sum + term:at((i + 0.5) / slices) end
  return sum / slices
end

local polynomial = Constant.new(1)
for i = 1, 8 do polynomial = Product.new(polynomial, Sum.new(Variable.new(), Constant.new(i))) end
local area = integrate(polynomial:derivative(), 70000)
assert(math.abs(area - (polynomial:at(1) - polynomial:at(0))) < 0.01, "wrong area")
print("area: " .. math.floor(area + 0.5))
