#include "vm/calls/scopes.h"

#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/placeholder.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

struct Search {
  Value found = Value::hole();
  bool is_local = false;
  std::uint32_t index = 0;
  bool passed_with = false;
};

// As has_property, but a Proxy gets the name as a QName.
bool with_scope_has(Value scope, const Name& name) {
  Object* link = cast<Object>(scope);
  if (link == nullptr) return has_property(scope, name);
  if (find_binding(link->type(), name)) return true;
  while (link != nullptr && !link->behavior().has(*link, name)) link = link->prototype();
  return link != nullptr;
}

// The global object is left out: its declarations are found through the domain, where an earlier script's may win.
Search search_inner_scopes(const Scopes& scopes, const Name& name) {
  Search search;
  const auto holds_name = [&](Value scope, const Type* type) {
    search.passed_with = search.passed_with || type == nullptr;
    const bool holds = type != nullptr ? static_cast<bool>(find_binding(*type, name)) : with_scope_has(scope, name);
    if (holds) search.found = scope;
    return holds;
  };
  search.is_local = true;
  for (search.index = static_cast<std::uint32_t>(scopes.local.size()); search.index-- > 0;) {
    const bool is_global = search.index == 0 && scopes.outer == nullptr && !scopes.is_with[0];
    if (!is_global && holds_name(scopes.local[search.index], scopes.local_type(search.index))) return search;
  }
  search.is_local = false;
  search.index = 0;
  for (const Scope* scope = scopes.outer; scope != nullptr && scope->outer != nullptr; scope = scope->outer) {
    if (holds_name(scope->value, scope->type)) break;
    ++search.index;
  }
  return search;
}

// A placeholder comes last, and no cache keeps it: a file that is loaded later may define the name.
Value find_dynamic_global(Value global, const Name& name, bool strict) {
  if (Object* placeholder = find_placeholder(name); placeholder != nullptr && !has_property(global, name)) {
    return placeholder;
  }
  if (strict && !has_property(global, name)) {
    throw_error(kReferenceError, ErrorCode::UndefinedVariable, {to_string(name)});
  }
  return global;
}

bool have_same_types(const Scope* left, const Scope* right) {
  for (; left != right; left = left->outer, right = right->outer) {
    if (left == nullptr || right == nullptr || left->type != right->type) return false;
  }
  return true;
}

}  // namespace

const Type* Scopes::receiver_type_of(const verifier::Method& method) {
  return method.owner != nullptr && method.owner->declaration != nullptr ? method.owner : nullptr;
}

const Type* Scopes::local_type(std::size_t index) const {
  if (is_with[index]) return nullptr;
  if (index == 0 && receiver_type != nullptr) return receiver_type;
  return local[index].is_cell() ? local[index].as()->shape->type : &type_of(local[index]);
}

Value Scopes::global() const {
  if (outer != nullptr) return outermost(*outer).value;
  if (local.empty()) throw_error(kVerifyError, ErrorCode::FindWithoutScope);
  return local[0];
}

const Scope* Scopes::capture() const {
  Namespace* xml_namespace = runtime().default_xml_namespace();
  const Scope* scope = outer;
  for (std::size_t i = 0; i < local.size(); ++i) scope = create<Scope>(scope, local[i], local_type(i), xml_namespace);
  if (scope == nullptr || scope->xml_namespace == xml_namespace) return scope;
  return create<Scope>(scope->outer, scope->value, scope->type, xml_namespace);
}

Value find_property(const Scopes& scopes, const Name& name, bool strict) {
  const Value global = scopes.global();
  if (const Value found = search_inner_scopes(scopes, name).found; !found.is_hole()) return found;
  if (Object* script = runtime().find_definition(name)) return script;
  return find_dynamic_global(global, name, strict);
}

Object& require_definition(const Name& name) {
  Object* global = runtime().find_definition(name);
  if (global == nullptr) global = find_placeholder(name);
  if (global == nullptr) throw_error(kReferenceError, ErrorCode::UndefinedVariable, {to_string(name)});
  return *global;
}

void set_default_xml_namespace(Value uri) {
  CallFrame& frame = *runtime().stack.top;
  const verifier::Method& method = *frame.routine->method;
  if (!method.declaration->has(abc::Method::SetsDxns)) {
    throw_error(kVerifyError, ErrorCode::DxnsWithoutFlag, {to_string(method)});
  }
  String& text = *to_string(uri);
  frame.xml_namespace = Namespace::create(text, text.length() == 0 ? &text : Value::undefined());
}

bool ScopeCache::matches(const Scopes& scopes) const {
  if (scopes.local.size() != local_count_) return false;
  for (std::size_t i = 0; i < local_count_; ++i) {
    if (scopes.local_type(i) != local_types_[i]) return false;
  }
  return have_same_types(scopes.outer, outer_);
}

Value ScopeCache::find(const Scopes& scopes, bool strict) {
  if (place_ == Place::Nowhere || !matches(scopes)) return learn(scopes, strict);
  if (place_ == Place::Script) return script_;
  if (place_ == Place::Local) return scopes.local[index_];
  if (place_ == Place::Global) return find_global(scopes.global(), strict);
  return step_outward(*scopes.outer, index_).value;
}

Value ScopeCache::learn(const Scopes& scopes, bool strict) {
  const Value global = scopes.global();
  const Search search = search_inner_scopes(scopes, name_);
  // This may run a script, which may come back here, so the cache is filled afterwards.
  Object* script = search.found.is_hole() ? runtime().find_definition(name_) : nullptr;

  place_ = Place::Nowhere;
  if (!search.passed_with && scopes.local.size() <= kMaxLocal) {
    local_count_ = static_cast<std::uint32_t>(scopes.local.size());
    for (std::size_t i = 0; i < local_count_; ++i) local_types_[i] = scopes.local_type(i);
    outer_ = scopes.outer;
    index_ = search.index;
    script_ = script;
    place_ = search.is_local ? Place::Local : Place::Outer;
    if (search.found.is_hole()) place_ = script != nullptr ? Place::Script : Place::Global;
  }
  if (!search.found.is_hole()) return search.found;
  return script != nullptr ? script : find_dynamic_global(global, name_, strict);
}

Value ScopeCache::find_global(Value global, bool strict) {
  if (is_known_global(global, runtime().prototype_epoch)) return global;
  if (Object* script = runtime().find_definition(name_)) return script;
  Object* object = cast<Object>(global);
  if (object != nullptr && name_.is_dynamic() && object->find_dynamic(Key::of(*name_.text)) != nullptr) {
    global_shape_ = object->shape;
    global_shape_->is_cached = true;
    epoch_ = runtime().prototype_epoch;
  }
  return find_dynamic_global(global, name_, strict);
}

}  // namespace avm2::vm
