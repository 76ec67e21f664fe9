/* The report's sections on plans and on conflict analyses. */
#pragma once

#include "report/page/writer.h"

void eon_write_static_sections(const eon_page_writer *page_writer);
