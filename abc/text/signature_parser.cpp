#include "abc/text/signature_parser.h"

#include "abc/text/vocabulary.h"

namespace avm2::abc::text {
namespace {

void parse_parameter(Context& context, Method& method) {
  Lexer& lexer = context.lexer;
  if (method.has(Method::NeedRest)) lexer.fail_expected("`)`, since `...` comes last");
  if (lexer.accept("...")) {
    method.flags |= Method::NeedRest;
    return;
  }
  Index name = 0;
  if (lexer.second_is(":")) {
    name = context.constants.identifier();
    lexer.next();
    method.flags |= Method::HasParameterNames;
  }
  method.parameter_names.push_back(name);
  method.parameter_types.push_back(context.constants.name());
  if (lexer.accept("=")) {
    method.defaults.push_back(context.constants.constant());
    method.flags |= Method::HasOptional;
  } else if (method.has(Method::HasOptional)) {
    lexer.fail_expected("a default value, since an earlier parameter has one");
  }
}

bool parse_attribute(Context& context, Method& method) {
  if (context.lexer.accept("name")) {
    method.name = context.constants.string();
    return true;
  }
  const auto flag = value_of(kMethodFlags, context.lexer.peek().text);
  if (!flag) return false;
  context.lexer.next();
  method.flags |= *flag;
  return true;
}

}  // namespace

Method parse_signature(Context& context) {
  Lexer& lexer = context.lexer;
  Method method;
  if (lexer.accept("(")) lexer.list(")", [&] { parse_parameter(context, method); });
  if (lexer.accept(":")) method.return_type = context.constants.name();
  while (!lexer.at("{") && !lexer.at_statement_end()) {
    if (!parse_attribute(context, method)) lexer.fail_expected("a method's flag, `{` or the end of the line");
  }
  return method;
}

}  // namespace avm2::abc::text
