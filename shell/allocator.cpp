// Makes mimalloc the allocator of the avm2 executable. The library's own operator new aborts when memory runs out, so
// these replace it with ones that throw.
#include <mimalloc.h>

#include <new>

void* operator new(std::size_t size) {
  void* block = mi_malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

// Arenas ask for their blocks in this way.
void* operator new(std::size_t size, std::align_val_t alignment) {
  void* block = mi_malloc_aligned(size, static_cast<std::size_t>(alignment));
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* operator new[](std::size_t size) { return operator new(size); }
void operator delete(void* block) noexcept { mi_free(block); }
void operator delete[](void* block) noexcept { mi_free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { mi_free(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { mi_free(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { mi_free(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept { mi_free(block); }
