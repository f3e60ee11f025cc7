// How we follow a test framework from inside the process. A printed report leaves much out: it may name only the
// failures, or go to a text field. So the methods through which the framework passes its results get a tap.
#pragma once

#include <span>
#include <string_view>

#include "shell/testing/unit/frameworks/follower.h"
#include "vm/value.h"

namespace avm2::shell::unit {

struct TappedCall {
  vm::Value receiver;
  vm::Value first;  // Null if the method has no such parameter.
  vm::Value second;
};

struct Tap {
  std::string_view class_name;  // As "package.Name". Empty for a method of that name in any class.
  std::string_view method;
  void (*notice)(Follower& follower, const TappedCall& call);  // Runs before the method. May throw vm::Thrown.
};

struct Framework {
  std::string_view main_class;  // A program that defines it uses the framework.
  std::span<const Tap> taps;
  bool needs_web_page = false;  // It refuses to run without ExternalInterface.
};

Framework flexunit4();
Framework asunit3();
Framework asunit4();
Framework munit();
Framework utest();

}  // namespace avm2::shell::unit
