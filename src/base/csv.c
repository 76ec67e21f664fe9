#include "base/csv.h"

#include <csv.h>
#include <string.h>

const char *eon_csv_quote(const char *field, eon_arena *arena) {
    const size_t size = csv_write(NULL, 0, field, strlen(field));
    char *quoted = EON_NEW(arena, char, size + 1);
    if (!quoted) {
        return "";
    }
    csv_write(quoted, size, field, strlen(field));
    return quoted;
}
