/* How broken up the free spectrum is, by three measures of the literature. They cost a look at
 * every fibre, so a run takes them at a sample of its arrivals. docs/model.md defines them. */
#pragma once

#include "sim/engine_host.h"
#include "sim/measures.h"

/* A run is cut into parts, each with one sample. Its place there varies, or it could fall in step
 * with something that recurs. Ready for use when zeroed. */
typedef struct {
    int64_t next; /* the request to sample */
    int64_t part, start;
} eon_sampling;

/* Goes on to the next sample. Returns the requests that the last stands for. */
int64_t eon_sampling_advance(eon_sampling *sampling, const eon_scenario *scenario);

/* Adds the network's means, as it is now, to the tally. */
void eon_sample_fragmentation(const eon_engine_host *host, eon_sampling *sampling);

eon_measure eon_measure_external_fragmentation, eon_measure_entropy, eon_measure_rss_fragmentation;
