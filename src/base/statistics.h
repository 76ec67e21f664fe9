/* Means and confidence intervals of independent observations. */
#pragma once

#include <stdint.h>

/* Running moments (Welford, 1962). Ready for use when zeroed. */
typedef struct {
    int64_t count;
    double mean;
    double squares; /* of the deviations from the mean */
} eon_sample;

void eon_sample_add(eon_sample *sample, double value);

/* Half the width of the mean's 95% Student's t interval; NaN below two observations. */
double eon_sample_ci95(const eon_sample *sample);

/* The t that Student's distribution exceeds with probability 2.5%, to a relative 1e-9. */
double eon_student_t95(int64_t degrees_of_freedom);

/* The 95% upper limit on the probability of an event that independent trials never showed. */
double eon_unseen_bound95(double trials);
