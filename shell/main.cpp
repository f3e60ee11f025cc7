// The avm2 command.
#ifdef AVM2_MIMALLOC
#include <mimalloc-new-delete.h>
#endif

int main() { return 2; }
