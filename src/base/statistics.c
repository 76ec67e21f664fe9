#include "base/statistics.h"

#include <math.h>

static const double NORMAL_975 = 1.959963984540054;

void eon_sample_add(eon_sample *sample, double value) {
    const double deviation = value - sample->mean;
    sample->count++;
    sample->mean += deviation / (double)sample->count;
    sample->squares += deviation * (value - sample->mean);
}

double eon_sample_ci95(const eon_sample *sample) {
    if (sample->count < 2) {
        return NAN;
    }
    const double count = (double)sample->count;
    return eon_student_t95(sample->count - 1) * sqrt(sample->squares / (count - 1) / count);
}

/* P(|T| < t), by the finite series of Abramowitz and Stegun 26.7.3 and 26.7.4. */
static double central_probability(double t, int degrees) {
    const double angle = atan(t / sqrt(degrees));
    const double cosine = cos(angle);
    const int odd = degrees % 2;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = odd; power <= degrees - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return odd ? (angle + sin(angle) * sum) * M_2_PI : sin(angle) * sum;
}

/* Fisher's expansion about the normal quantile, Abramowitz and Stegun 26.7.5. */
static double expansion(double degrees) {
    const double z = NORMAL_975;
    const double z2 = z * z;
    const double g1 = (z2 + 1) / 4;
    const double g2 = ((5 * z2 + 16) * z2 + 3) / 96;
    const double g3 = (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
    const double g4 = ((((79 * z2 + 776) * z2 + 1482) * z2 - 1920) * z2 - 945) / 92160;
    return z * (1 + (g1 + (g2 + (g3 + g4 / degrees) / degrees) / degrees) / degrees);
}

double eon_student_t95(int64_t degrees_of_freedom) {
    if (degrees_of_freedom > 60) {
        return expansion((double)degrees_of_freedom);
    }
    double low = NORMAL_975;
    double high = 13;
    while (high - low > 1e-12) {
        const double middle = (low + high) / 2;
        if (central_probability(middle, (int)degrees_of_freedom) < 0.95) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return high;
}

double eon_unseen_bound95(double trials) {
    return -expm1(log(0.05) / trials);
}
