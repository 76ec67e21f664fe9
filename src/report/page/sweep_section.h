/* The report's section on one swept key. */
#pragma once

#include "report/figures/sweeps.h"
#include "report/page/writer.h"

void eon_write_sweep(const eon_page_writer *writer, const eon_swept_key *sweep);
