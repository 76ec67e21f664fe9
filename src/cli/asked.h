/* A config in place of a database: where its results are, and which of them it asks for now. */
#pragma once

#include "cli/command.h"
#include "store/sql.h"

#define EON_ASKING_OPTIONS                                                                         \
    {"db", 0, "DB", "a config's database (default: results/NAME.db)"}, {                           \
        "set", 0, "SECTION.KEY=VALUE", "override a key of the config, as for run"                  \
    }

/* Whether the first operand is a config. */
bool eon_names_config(const eon_invocation *invocation);

/* The database that the first operand is or has. Rejects EON_ASKING_OPTIONS without a config, and
 * a config that has not been run. */
const char *eon_find_database(const eon_invocation *invocation, eon_error *error);

/* Marks, among the database's holdings, what the config asks for. Rejects a config that has no
 * results at all. It prints the names that are stored otherwise, and warns of what is missing;
 * `missing` is then that line, and otherwise NULL. */
bool eon_mark_asked(const eon_invocation *invocation, eon_database *database, const char **missing,
                    eon_error *error);
