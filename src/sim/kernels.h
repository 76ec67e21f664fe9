/* The choice among the builds of the engine (base/kernel.h). */
#pragma once

#include "base/cpu.h"
#include "sim/engine.h"

/* The fastest engine for that many slots that needs no more than that processor. */
const eon_engine *eon_engine_for(eon_cpu cpu, int slots);
