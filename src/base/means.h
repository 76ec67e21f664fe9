/* A few running means, by name. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    EON_MAX_MEANS = 16,
    EON_MAX_MEAN_NAME = 40,
};

typedef struct {
    char name[EON_MAX_MEAN_NAME + 1];
    int64_t count;
    double sum;
} eon_named_mean;

/* Ready for use when zeroed. */
typedef struct {
    int count;
    eon_named_mean each[EON_MAX_MEANS];
} eon_means;

/* NULL if there is none of that name. */
eon_named_mean *eon_find_mean(eon_means *means, const char *name);
