/* How broken up the free spectrum is, by three measures of the literature. They cost a look at
 * every fibre, so a run takes them at a sample of its arrivals. docs/model.md defines them. */
#pragma once

#include "sim/engine_host.h"
#include "sim/measures.h"

/* The first sample is at request 0, and each next one in the next part of the run. Its place there
 * varies, or it could fall in step with something that recurs. */
int64_t eon_next_sample(int64_t last, int64_t requests);

/* Adds the network's means, as it is now, to the tally. */
void eon_sample_fragmentation(const eon_engine_host *host);

eon_measure eon_measure_external_fragmentation, eon_measure_entropy, eon_measure_rss_fragmentation;
