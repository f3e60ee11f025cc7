// The library's way to the private parts of the public classes.
#pragma once

#include <memory>
#include <utility>

namespace avm2::embed {

// Each such class has a private struct `Impl`, and a shared pointer `impl_` from which it can be made.
struct Access {
  template <class Public>
  static const auto& inside(const Public& outside) {
    return *outside.impl_;
  }

  template <class Public, class... Parts>
  static Public make(Parts&&... parts) {
    return Public(std::make_shared<const typename Public::Impl>(std::forward<Parts>(parts)...));
  }
};

}  // namespace avm2::embed
