#include "base/plain_locale.h"

/* The C library has this one ready, so nothing is allocated. */
locale_t eon_use_plain_locale(void) {
    return uselocale(newlocale(LC_ALL_MASK, "C", NULL));
}
