// The driver puts this before each file of the checking runtime. The program's calls of these
// functions go through library.c, and the runtime's own must not.
#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size) __asm__("__real_memcpy");
void *memmove(void *to, const void *from, size_t size) __asm__("__real_memmove");
void *memset(void *to, int byte, size_t size) __asm__("__real_memset");
int memcmp(const void *left, const void *right, size_t size) __asm__("__real_memcmp");
