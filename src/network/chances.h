/* How likely each request is, as strategies may know it. */
#pragma once

/* A request's is rate_chances[rate] * pair_chances[rate][source * nodes + target]. */
typedef struct {
    const double *rate_chances;
    const double **pair_chances;
} eon_request_chances;
