/* Deleting results. */
#pragma once

#include "store/sql.h"

/* Deletes rows of eon_holdings_list in one transaction, with all that describes only them. What is
 * left keeps its names and ids. */
void eon_forget(eon_database *database, const eon_table *holdings, eon_arena *arena);
