// Gives a program a native function, calls into the program, and catches an error.
#include <avm2/runtime.h>

#include <iostream>

// Program::from_file reads a SWF in the same way.
constexpr const char* kShop = R"(
function total(item: String, count: int): Number {
  getlocal0; pushscope
  findpropstrict trace; pushstring "buying"; getlocal1; callpropvoid trace 2
  findpropstrict price; getlocal1; callproperty price 1
  getlocal2; multiply; returnvalue
}
)";

int main() {
  avm2::Runtime runtime({.output = [](std::string_view text) { std::cout << "trace: " << text; }});
  runtime.bind("price", [](const avm2::Arguments& arguments) {
    const std::string item = arguments[0].as_string();
    if (item != "apple") throw avm2::ScriptError("RangeError", "no " + item + " in stock", 404);
    return 0.25;
  });
  runtime.load(avm2::Program::from_text(kShop));

  const double cost = runtime.call("total", {"apple", 6}).as_number();
  std::cout << "cost: " << cost << '\n';
  try {
    runtime.call("total", {"pear", 1});
  } catch (const avm2::ScriptError& error) {
    std::cout << error.class_name() << ' ' << error.id() << ": " << error.message() << '\n' << error.stack_trace();
  }
}
