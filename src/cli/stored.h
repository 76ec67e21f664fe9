/* The stored results that a command line chooses. */
#pragma once

#include "cli/asked.h"
#include "store/results.h"

#define EON_STORED_OPERAND "DB|CONFIG"

#define EON_STORED_HELP                                                                            \
    "\n\nGiven a config, it takes just what that asks for now, under the config's names."

#define EON_RUN_FILTER_OPTIONS                                                                     \
    {"scenario", 0, "NAME", "only this scenario; may be repeated"},                                \
        {"strategy", 0, "NAME", "only this strategy; may be repeated"},                            \
        {"load", 0, "ERLANG", "only these loads, as in 500, 500,600 or 500:800:100"},              \
        EON_ASKING_OPTIONS

#define EON_FILTER_OPTIONS                                                                         \
    EON_RUN_FILTER_OPTIONS, {                                                                      \
        "method", 0, "NAME", "only the plans of this method; may be repeated"                      \
    }

/* Whether any of those options is given, but for EON_ASKING_OPTIONS. */
bool eon_has_filter(const eon_invocation *invocation);

/* Keeps the rows that they choose. Rejects a name or load that no row has. */
bool eon_filter_rows(const eon_invocation *invocation, eon_table *rows, eon_error *error);

/* Opens the database of the first operand, calls `use` with the results that the options choose,
 * and closes it. */
typedef bool eon_results_user(const eon_invocation *invocation, eon_database *database,
                              const eon_stored_results *results, eon_error *error);
bool eon_with_results(const eon_invocation *invocation, eon_results_user *use, eon_error *error);
