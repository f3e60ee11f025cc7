// The definitions that a program can see. One thread at a time may use a domain; separate domains share nothing.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "abc/file.h"
#include "abc/program.h"
#include "verifier/diagnostic.h"
#include "verifier/module.h"

namespace avm2::verifier {

class VerifiedMethod;

// The source of the builtin declarations. A domain asks only for what a program names, which keeps start-up short.
class Library {
 public:
  virtual ~Library() = default;

  // A file with one script that defines the name, or null. A file that defines several names comes back, the same
  // object, for each. Its methods are native. Must be safe on several threads.
  [[nodiscard]] virtual std::shared_ptr<const abc::File> find(std::string_view package,
                                                              std::string_view name) const = 0;
};

// The four vector classes are in the package __AS3__.vec, named "Vector.<int>", "Vector.<uint>", "Vector.<Number>" and
// "Vector.<*>". Each other Vector.<T> is made on demand as a subclass of the last, with no members of its own.
struct CoreTypes {
  const Type* any = nullptr;
  const Type* undefined = nullptr;
  const Type* null = nullptr;
  const Type* object = nullptr;
  const Type* class_ = nullptr;
  const Type* function = nullptr;
  const Type* boolean = nullptr;
  const Type* int32 = nullptr;
  const Type* uint32 = nullptr;
  const Type* number = nullptr;
  const Type* string = nullptr;
  const Type* namespace_ = nullptr;
  const Type* array = nullptr;
};

enum class RuleSet : std::uint8_t { Flash, Notes2008 };

struct DomainOptions {
  RuleSet rules = RuleSet::Flash;
};

// The script that defines a name.
struct Definition {
  const Type* script = nullptr;  // Null if there is none, or more than one.
  bool is_ambiguous = false;
};

class Domain {
 public:
  explicit Domain(const Library& library, DomainOptions options = {});
  ~Domain();

  // Links the file's classes and adds its definitions; an earlier definition of a name wins. Throws Rejection.
  const Module& load(std::shared_ptr<const abc::File> file, std::string origin,
                     int swf_version = abc::kLatestSwfVersion);

  // Verifies the method the first time it is asked for, and records the scope types that it gives to the functions and
  // classes that it creates. Throws Rejection, at each call, if the method is bad.
  const VerifiedMethod& verify(const Method& method);

  Definition find_definition(const Name& name);
  const Type* find_type(QualifiedName name);  // Null if there is none.
  const Type& vector_of(const Type& element);

  NameTable& names();
  [[nodiscard]] const CoreTypes& types() const;
};

}  // namespace avm2::verifier
