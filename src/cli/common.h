/* Options and steps that several commands have. */
#pragma once

#include "cli/command.h"
#include "input/sections/study.h"
#include "report/tables/metric.h"
#include "report/tables/printer.h"
#include "sweep/sweep.h"

#define EON_CONFIG_OPTIONS                                                                         \
    {"output", 'o', "DB", "the database (default: results/NAME.db for NAME.ini)"},                 \
        {"set", 0, "SECTION.KEY=VALUE", "override a key of the config; may be repeated"}, {        \
        "quiet", 'q', NULL, "show no progress"                                                     \
    }

#define EON_STUDY_OPTIONS                                                                          \
    EON_CONFIG_OPTIONS, {                                                                          \
        "jobs", 'j', "N", "worker threads (default: one for each usable CPU)"                      \
    }

#define EON_EXPORT_OPTIONS                                                                         \
    {"csv", 0, NULL, "print CSV, with every column in full"}, {                                    \
        "json", 0, NULL, "print the same as a JSON array of objects"                               \
    }

#define EON_LATEX_OPTION                                                                           \
    { "latex", 0, NULL, "print the tables for LaTeX, rounded as on the screen" }

#define EON_METRIC_OPTION                                                                          \
    {                                                                                              \
        "metric", 0, "NAME",                                                                       \
            "a mean of the summary, such as rbp (default: bbp, or accepted with "                  \
            "stop_after_blocks)"                                                                   \
    }

void eon_print_warnings(const eon_buffer *warnings);

const char *eon_default_database(const char *config_path, eon_arena *arena);

/* From the first operand and EON_CONFIG_OPTIONS. */
eon_study_source eon_source_of(const eon_invocation *invocation, const char *purpose);
const char *eon_database_path_of(const eon_invocation *invocation);

/* A study, and how to run it. */
typedef struct {
    eon_study study;
    eon_sweep_options options; /* without its listener */
    const char *database_path;
} eon_study_job;

/* From the first operand and EON_STUDY_OPTIONS. Prints the config's warnings. After a success,
 * the study must be freed. */
bool eon_read_study_job(eon_study_job *job, const eon_invocation *invocation, const char *purpose,
                        eon_error *error);

/* Whether EON_EXPORT_OPTIONS ask for an export. */
bool eon_wants_export(const eon_invocation *invocation);
bool eon_export(const eon_invocation *invocation, const eon_table *table, eon_error *error);

/* Rejects EON_LATEX_OPTION beside an export. */
bool eon_choose_printer(eon_printer *printer, const eon_invocation *invocation, eon_error *error);
