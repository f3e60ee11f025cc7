#include "shell/testing/unit/source/runner.h"

#include <fmt/core.h>

namespace avm2::shell::unit {
namespace {

// The gaps are for the imports and the constructor's body. Names are written in full, as a test class may have
// the name of one of the framework's.
constexpr std::string_view kMainClass = R"(package {{
  import flash.display.Sprite;
  import flash.system.System;
{}
  public class Avm2TestRunner extends flash.display.Sprite {{
    public function Avm2TestRunner() {{
{}
    }}

    private function exit(event:*):void {{ flash.system.System.exit(0); }}
  }}
}}
)";

// ASUnit can run a single method, but then skips [After]. So it gets a runner that sees fewer methods.
constexpr std::string_view kPickingRunner = R"(
import asunit.framework.IResult;
import asunit.framework.TestIterator;
import asunit.runners.TestRunner;
import flash.utils.getQualifiedClassName;

class PickingRunner extends asunit.runners.TestRunner {{
  public function PickingRunner(result:asunit.framework.IResult = null) {{ super(result); }}

  override protected function createTestIterator(test:*, name:String):asunit.framework.TestIterator {{
    return new PickingIterator(test);
  }}
}}

class PickingIterator extends asunit.framework.TestIterator {{
  private static const PICKED:Object = {{ {} }};

  public function PickingIterator(test:Object) {{ super(test); }}

  override protected function getTestMethods(test:Object):Array {{
    const names:Array = PICKED[getQualifiedClassName(test).replace("::", ".")];
    return super.getTestMethods(test).filter(function (method:Object, ...rest):Boolean {{
      return names == null || names.indexOf(method.name) >= 0;
    }});
  }}
}}
)";

std::string imports_of(const std::vector<ChosenClass>& classes) {
  std::string imports;
  for (const ChosenClass& each : classes) {
    if (each.summary->name.find('.') != std::string::npos) imports += "  import " + each.summary->name + ";\n";
  }
  return imports;
}

void append_item(std::string& list, const std::string& item) { list += (list.empty() ? "" : ", ") + item; }

std::string methods_of(const ChosenClass& chosen) {
  std::string list;
  for (const std::string& method : chosen.methods) append_item(list, '"' + method + '"');
  return '[' + list + ']';
}

}  // namespace

std::string flexunit4_runner(const std::vector<ChosenClass>& classes) {
  std::string requests;
  for (const ChosenClass& each : classes) {
    const std::string& name = each.summary->name;
    append_item(requests, each.methods.empty()
                              ? name
                              : fmt::format("org.flexunit.runner.Request.methods({}, {})", name, methods_of(each)));
  }
  return fmt::format(kMainClass, "  import org.flexunit.runner.*;\n" + imports_of(classes),
                     fmt::format(R"(
      const core:* = new org.flexunit.runner.FlexUnitCore();
      if ("visualDisplayRoot" in core) core.visualDisplayRoot = this;
      core.addEventListener("testsComplete", exit);
      core.run({});)",
                                 requests));
}

std::string asunit4_runner(const std::vector<ChosenClass>& classes) {
  std::string variables;
  std::string picked;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    const std::string& name = classes[i].summary->name;
    variables += fmt::format("  public var test{}:{};\n", i, name);
    if (!classes[i].methods.empty()) append_item(picked, fmt::format("\"{}\": {}", name, methods_of(classes[i])));
  }
  const std::string pick = "      asunit.framework.RunnerFactory.DEFAULT_TEST_RUNNER = PickingRunner;";
  const std::string main_class =
      fmt::format(kMainClass, "  import asunit.core.AsUnitCore;\n  import asunit.framework.RunnerFactory;\n",
                  (picked.empty() ? "" : pick) + R"(
      const core:* = new asunit.core.AsUnitCore();
      core.addEventListener("complete", exit);
      core.start(Avm2TestSuite, null, this);)");
  return main_class + imports_of(classes) + "[Suite]\nclass Avm2TestSuite {\n" + variables + "}\n" +
         (picked.empty() ? "" : fmt::format(kPickingRunner, picked));
}

// ASUnit 3 skips tearDown if it is given one method, and not every test class takes any. So each class runs whole.
std::string asunit3_runner(const std::vector<ChosenClass>& classes) {
  std::string body = "      const suite:* = new asunit.framework.TestSuite();\n";
  for (const ChosenClass& each : classes) body += fmt::format("      suite.addTest(new {}());\n", each.summary->name);
  return fmt::format(kMainClass,
                     "  import asunit.framework.TestSuite;\n  import asunit.textui.TestRunner;\n" + imports_of(classes),
                     body + R"(      const runner:* = addChild(new asunit.textui.TestRunner());
      suite.addEventListener("complete", exit, false, -1);
      runner.doRun(suite);)");
}

}  // namespace avm2::shell::unit
