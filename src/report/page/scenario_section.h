/* The report's section on one simulated scenario. */
#pragma once

#include "report/page/writer.h"

/* All but its heading, from its rows of the summary. */
void eon_write_scenario(eon_page_writer *writer, const eon_table *rows, bool with_pictures);
