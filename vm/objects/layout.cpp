// Decides where each type's instances keep their slots.
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/class.h"
#include "vm/objects/placeholder.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

constexpr std::uint32_t kWord = sizeof(Word);

Layout inherited_part(const Type& type, const NativeClass* native) {
  Layout layout{.slots_end = sizeof(Object), .behavior = &ordinary_behavior()};
  if (type.base != nullptr) layout = layout_of(*type.base);
  if (native != nullptr && native->size != 0) {
    layout.slots_end = std::max(layout.slots_end, native->size);
    if (native->kind != Kind::Object) layout.kind = native->kind;
    if (native->behavior != nullptr) layout.behavior = native->behavior;
  }
  if (type.is_placeholder && type.kind == verifier::TypeKind::Class) layout.behavior = &placeholder_behavior();
  return layout;
}

void place_slots(Layout& layout, std::span<const verifier::Slot> declared, const NativeClass* native) {
  auto* slots = create_array<Layout::Slot>(declared.size());
  std::copy(layout.slots.begin(), layout.slots.end(), slots);
  const std::size_t inherited = layout.slots.size();
  for (std::size_t i = inherited; i < declared.size(); ++i) {
    const bool is_field = native != nullptr && i - inherited < native->field_offsets.size();
    const std::uint32_t offset = is_field ? native->field_offsets[i - inherited] : layout.slots_end;
    if (!is_field) layout.slots_end += kWord;
    slots[i] = {declared[i].type, offset, representation_of(*declared[i].type)};
  }
  layout.slots = {slots, declared.size()};
}

std::uint64_t name_lengths_of(const Type& type) {
  std::uint64_t lengths = type.kind == verifier::TypeKind::Catch ? ~std::uint64_t{0} : 0;
  for (const abc::Trait& trait : type.traits) {
    const std::string_view name = type.module->name(trait.name).local->text;
    const bool is_ascii = std::all_of(name.begin(), name.end(), [](char byte) { return (byte & 0x80) == 0; });
    lengths |= is_ascii ? std::uint64_t{1} << (name.size() % 64) : ~std::uint64_t{0};
  }
  return lengths;
}

// Null if a new instance is all zeros.
const Word* image_of(const Layout& layout, std::span<const verifier::Slot> declared) {
  const std::size_t count = layout.slots_end / kWord;
  auto* image = static_cast<Word*>(allocate(count * kWord));
  for (std::size_t i = 0; i < declared.size(); ++i) {
    const verifier::Slot& slot = declared[i];
    const Value initial = slot.trait != nullptr
                              ? runtime().constant(*slot.declarer->module, slot.trait->value, *slot.type)
                              : default_value(*slot.type);
    image[layout.slots[i].offset / kWord] = unbox(initial, layout.slots[i].representation);
  }
  return std::all_of(image, image + count, [](Word word) { return word == 0; }) ? nullptr : image;
}

}  // namespace

const Layout& layout_of(const Type& type) {
  Runtime::TypeData& data = runtime().data(type);
  if (data.layout != nullptr) return *data.layout;
  runtime().check_native_stack();

  const auto declared = linking([&] { return type.slots(); });
  const NativeClass* native = runtime().library.native_class(type);
  Layout layout = inherited_part(type, native);
  place_slots(layout, declared, native);
  layout.name_lengths |= name_lengths_of(type);
  layout.image = image_of(layout, declared);
  // Being dynamic is not inherited, so the values pointer comes last and a subclass's slots take its place.
  layout.values_offset = type.is_dynamic ? layout.slots_end : 0;
  layout.has_inline_values = type.builtin == verifier::Builtin::Object;
  layout.size = layout.slots_end + (type.is_dynamic ? kWord : 0);
  if (layout.has_inline_values) layout.size += kFirstValueCapacity * kWord;
  data.layout = create<Layout>(layout);
  return *data.layout;
}

}  // namespace avm2::vm
