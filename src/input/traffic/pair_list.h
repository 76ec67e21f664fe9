/* Inside pair_table.h: a sheet with one pair a row, in the form's order or under a header. */
#pragma once

#include "input/config/config.h"
#include "input/text/sheet.h"
#include "input/traffic/pair_form.h"

bool eon_read_pair_list(const eon_pair_reader *reader, const eon_config *config,
                        const eon_sheet *sheet, eon_error *error);
