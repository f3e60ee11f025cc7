// The limits of size and nesting, and the budgets that bound what multiplies.
#include "verifier/cost.h"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/unit/verifier/support.h"
#include "verifier/explain/explanation.h"
#include "verifier/link/registry.h"
#include "verifier/program/walk.h"
#include "verifier/proof/frames_file.h"

namespace avm2::verifier {
namespace {

constexpr std::string_view kTooCostly = "checking it takes more time or memory than the limit for its size";

// In the pattern, {0} counts from 1, and {1} is one less.
std::string repeated(std::size_t count, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 1; i <= count; ++i) text += fmt::format(fmt::runtime(pattern), i, i - 1);
  return text;
}

// With the reserves spent, a small program shows what a large one would.
struct WithoutReserve : Loaded {
  WithoutReserve() : Loaded("returnvoid") {
    Budgets& budgets = registry_of(domain).budgets;
    budgets.linking.spend(Budget::kReserve);
    budgets.methods.spend(Budget::kReserve);
    modules.clear();
  }
};

// The cause of the first rejection; empty if there is none.
std::string refusal_of(const std::string& source, Loaded&& loaded = Loaded("returnvoid")) {
  try {
    loaded.add(source);
  } catch (const Rejection& rejection) {
    return rejection.diagnostic.cause;
  }
  for (const Verdict& verdict : verify_all(loaded.modules)) {
    if (verdict.rejection == nullptr) continue;
    return verdict.rejection->cause.empty() ? verdict.rejection->message() : verdict.rejection->cause;
  }
  return {};
}

bool is_affordable(const std::string& source) {
  const std::string cause = refusal_of(source, WithoutReserve());
  CHECK((cause.empty() || cause == kTooCostly));
  return cause.empty();
}

TEST_CASE("a class has at most 256 bases") {
  const auto chain = [](std::size_t count) {
    return "detached class C0\n" + repeated(count, "detached class C{0} extends C{1}\n");
  };
  CHECK(refusal_of(chain(255)) == "");
  CHECK(refusal_of(chain(256)) == "the number of its bases is 257, above the limit of 256");
}

TEST_CASE("a class has at most 1,024 interfaces, and diamonds count once") {
  const auto wide = [](std::size_t count) {
    return repeated(count, "detached interface I{0}\n") + "detached class A implements I1" + repeated(count, ", I{0}");
  };
  CHECK(refusal_of(wide(1024)) == "");
  CHECK(refusal_of(wide(1025)) == "the number of its interfaces is 1025, above the limit of 1024");

  Loaded diamonds("interface L0\ninterface R0\n" +
                  repeated(60, "interface L{0} implements L{1}, R{1}\ninterface R{0} implements L{1}, R{1}\n"));
  CHECK(diamonds.type("L60").interfaces.size() == 120);
}

TEST_CASE("vectors that a program makes as it runs nest at most 1,024 deep") {
  Loaded loaded("returnvoid");
  const Type* type = loaded.domain.types().string;
  for (int depth = 0; depth < 1024; ++depth) type = &loaded.domain.vector_of(*type);
  CHECK_THROWS_AS(loaded.domain.vector_of(*type), Rejection);
}

TEST_CASE("names and sets of namespaces have limits") {
  CHECK(refusal_of("var " + std::string(4096, 'a')) == "");
  CHECK(refusal_of("var " + std::string(4097, 'a')) ==
        "the length of a declared name is 4097, above the limit of 4096");
  CHECK(refusal_of("var namespace(\"" + std::string(4097, 'a') + "\")::x") ==
        "the length of its URI is 4097, above the limit of 4096");
  CHECK(refusal_of("findproperty [public" + repeated(4096, ", a.p{0}") + "]::x") ==
        "its size is 4097, above the limit of 4096");
}

TEST_CASE("members by subclasses are paid for") {
  Loaded loaded("class A {\n" + repeated(500, "var v{0}\n") + "}\n" + repeated(100, "class B{0} extends A\n"));
  Budget& budget = registry_of(loaded.domain).budgets.linking;
  REQUIRE(!budget.try_spend(100 * Budget::kReserve));
  budget.grant(100);
  const auto resolve_subclasses = [&](int count) {
    for (int i = 1; i <= count; ++i) loaded.type("B" + std::to_string(i)).resolve();
  };
  CHECK_NOTHROW(resolve_subclasses(5));
  CHECK_THROWS_AS(resolve_subclasses(100), Rejection);
}

TEST_CASE("members of one local name by open namespaces are paid for") {
  const auto lookups = [](std::size_t namesakes) {
    return "class A {\n" + repeated(namesakes, "var a.p{0}::x\n") + "}\n%open = [public" + repeated(800, ", b.p{0}") +
           "]\nfunction f(A) {\n" + repeated(20, "getlocal1; getproperty %open::x; pop\n") + "returnvoid }";
  };
  CHECK(is_affordable(lookups(5)));
  CHECK(!is_affordable(lookups(200)));
}

TEST_CASE("a deep stack through many blocks costs no more than a shallow one, but deep scopes are paid for") {
  CHECK(is_affordable(repeated(5000, "pushnull\n") + repeated(5000, "label\n")));
  CHECK(is_affordable(repeated(5000, "pushtrue; iftrue A{0}; pushnull; jump B{0}; A{0}: pushbyte 1; B{0}: nop\n")));
  CHECK(is_affordable(repeated(20, "getlocal0; pushscope\n") + repeated(2000, "label\n")));
  CHECK(!is_affordable(repeated(800, "getlocal0; pushscope\n") + repeated(800, "label\n")));
}

TEST_CASE("the message for a limit of ours does not only blame the file") {
  try {
    const Loaded loaded("var " + std::string(5000, 'x'));
    FAIL("it loads");
  } catch (const Rejection& rejection) {
    CHECK(rejection.diagnostic.message().ends_with(
        "bounds. This is a limit of avm2: the length of a declared name is 5000, above the limit of 4096."));
  }
}

std::string chain_of_copies(std::size_t length) {
  return repeated(length + 1, "pushnan; setlocal {0}\n") + "Top: label\n" +
         repeated(length, "getlocal {0}; setlocal {1}\n") + fmt::format("pushtrue; setlocal {}; jump Top", length);
}

TEST_CASE("a long chain of copies in a loop is paid for") {
  CHECK(is_affordable(chain_of_copies(50)));
  CHECK(!is_affordable(chain_of_copies(700)));
}

TEST_CASE("scopes by closures are paid for") {
  const auto closures = [](std::size_t depth) {
    return "method f0() { returnvoid }\n" +
           repeated(depth,
                    "method f{0}() {{" + repeated(20, "getlocal0; pushscope;") + "newfunction f{1}; returnvoid }}\n") +
           fmt::format("newfunction f{}", depth);
  };
  CHECK(is_affordable(closures(50)));
  CHECK(!is_affordable(closures(500)));
}

TEST_CASE("a method that costs too much is explained without being gone over, and spoils no other") {
  WithoutReserve loaded;
  loaded.add("function f() {\n" + chain_of_copies(700) + "}\nfunction g() {\n" + chain_of_copies(10) + "}");
  const std::vector<Verdict> verdicts = verify_all(loaded.modules);
  REQUIRE(verdicts.size() == 3);
  REQUIRE(verdicts[1].rejection != nullptr);
  const Explanation explanation = analyse(*verdicts[1].rejection);
  CHECK(explanation.cause == kTooCostly);
  CHECK(explanation.listing.empty());
  CHECK(verdicts[2].verified != nullptr);
}

TEST_CASE("frames are written and confirmed without a look at each of a hundred million registers") {
  const std::string source = repeated(50, "function f{0}() {{ local_count 100000000; label; returnvoid }}\n");
  Loaded verified(source);
  verify_all(verified.modules);
  Loaded fresh(source);
  CHECK(check_frames(fresh.modules, import_frames(fresh.modules, export_frames(verified.modules))).confirmed == 51);
}

TEST_CASE("a frames file may nest neither JSON nor vectors without end") {
  Loaded loaded("returnvoid");
  CHECK_THROWS_AS(import_frames(loaded.modules, std::string(100000, '[') + std::string(100000, ']')), FramesError);
  const auto with_type = [](const std::string& type) {
    return R"({"format": "avm2-frames", "version": 1, "modules": [{"methods": [{"method": 0, "blocks": [{"start": 0,
      "end": 1, "locals": [], "scopes": [], "stack": [{"facts": {"type": "*"}, "type": ")" +
           type + R"("}]}]}]}]})";
  };
  CHECK(import_frames(loaded.modules, with_type(repeated(1024, "vector ") + "int")).size() == 1);
  CHECK_THROWS_AS(import_frames(loaded.modules, with_type(repeated(1025, "vector ") + "int")), FramesError);
}

}  // namespace
}  // namespace avm2::verifier
