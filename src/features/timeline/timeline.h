/* Blocking and utilisation in intervals: equal parts of the traffic's period, each summed over all
 * periods, or else equal numbers of the measured requests. Its settings are an int, their number.
 */
#pragma once

#include "sim/extension.h"

extern const eon_extension eon_timeline;
