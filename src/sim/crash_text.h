/* Where a run was when its plug-in crashed. */
#pragma once

#include "sim/engine_host.h"

/* `run_name` may be NULL. */
void eon_describe_crash(const eon_engine_host *host, const char *run_name, char *text, size_t size);
