// Accessors that only read or write a field. A subclass can override them, which it could not do with a variable.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

template <auto kMember>
struct Accessors;

template <class T, class Field, Field T::*kMember>
struct Accessors<kMember> {
  static Field get(T& self) { return self.*kMember; }
  static void set(T& self, Field value) { self.*kMember = value; }
};

template <auto kMember>
void add_getter(Declaration& declaration, const char* name) {
  declaration.getter<&Accessors<kMember>::get>(name);
}

template <auto kMember>
void add_accessors(Declaration& declaration, const char* name) {
  add_getter<kMember>(declaration, name);
  declaration.setter<&Accessors<kMember>::set>(name);
}

}  // namespace avm2::builtins
