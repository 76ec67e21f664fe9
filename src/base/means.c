#include "base/means.h"

#include <string.h>

eon_named_mean *eon_find_mean(eon_means *means, const char *name) {
    for (int i = 0; i < means->count; i++) {
        if (strcmp(means->each[i].name, name) == 0) {
            return &means->each[i];
        }
    }
    return NULL;
}
