// The conversions of intrinsic assignment. Values pass through the widest type, so they are rounded
// only once.
#include "core/status.h"
#include "core/view.h"

#include <stdint.h>
#include <string.h>

#define INTEGER_KINDS(X) X(1, int8_t) X(2, int16_t) X(4, int32_t) X(8, int64_t) X(16, __int128)
#define REAL_KINDS(X) X(4, float) X(8, double) X(10, long double) X(16, _Float128)

#define LOAD(KIND, Type)                                                                           \
  if (kind == KIND) {                                                                              \
    Type value;                                                                                    \
    memcpy(&value, from, sizeof value);                                                            \
    return value;                                                                                  \
  }
#define STORE(KIND, Type)                                                                          \
  if (kind == KIND) memcpy(to, &(Type){(Type)value}, sizeof(Type));

static __int128 load_integer(const void *from, int kind) {
  INTEGER_KINDS(LOAD)
  fatal("integers of kind %d are not supported", kind);
}

static _Float128 load_real(const void *from, int kind) {
  REAL_KINDS(LOAD)
  fatal("reals of kind %d are not supported", kind);
}

static void store_integer(void *to, int kind, __int128 value) { INTEGER_KINDS(STORE) }
static void store_real(void *to, int kind, _Float128 value) { REAL_KINDS(STORE) }

static void convert_text(char *to, ElementType to_type, const char *from, ElementType from_type) {
  size_t width = (size_t)to_type.kind, from_width = (size_t)from_type.kind;
  for (size_t i = 0; i < to_type.size / width; i++) {
    uint32_t code = ' ';
    if (i < from_type.size / from_width)
      code = from_width == 1 ? (unsigned char)from[i] : (uint32_t)load_integer(from + 4 * i, 4);
    store_integer(to + i * width, to_type.kind, width == 1 && code > UINT8_MAX ? '?' : code);
  }
}

static bool is_whole(ElementType type) {
  return type.base == TYPE_INTEGER || type.base == TYPE_LOGICAL;
}

void convert_element(void *to, ElementType to_type, const void *from, ElementType from_type) {
  if (to_type.base == TYPE_OTHER || from_type.base == TYPE_OTHER) {
    // A parent type comes first in its extensions.
    memcpy(to, from, to_type.size < from_type.size ? to_type.size : from_type.size);
  } else if (to_type.base == TYPE_CHARACTER && from_type.base == TYPE_CHARACTER) {
    convert_text(to, to_type, from, from_type);
  } else if (to_type.base == TYPE_CHARACTER || from_type.base == TYPE_CHARACTER) {
    fatal(
        "the compiler passed a character expression to a coindexed assignment without its length");
  } else if (is_whole(to_type)) {
    store_integer(to, to_type.kind,
                  is_whole(from_type) ? load_integer(from, from_type.kind)
                                      : (__int128)load_real(from, from_type.kind));
  } else {
    store_real(to, to_type.kind,
               is_whole(from_type) ? (_Float128)load_integer(from, from_type.kind)
                                   : load_real(from, from_type.kind));
    if (to_type.base == TYPE_COMPLEX)
      store_real((char *)to + to_type.size / 2, to_type.kind,
                 from_type.base == TYPE_COMPLEX
                     ? load_real((const char *)from + from_type.size / 2, from_type.kind)
                     : 0);
  }
}
