/* A command of the program, and its parsed command line. Each command is one file, and one line in
 * main.c. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

#include <stdio.h>

enum {
    EON_MAX_OPTIONS = 20
};

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* its name in the help; NULL for a flag */
    const char *help;
} eon_command_option;

typedef struct {
    const char **items;
    int count;
} eon_strings;

typedef struct {
    const struct eon_command *command;
    eon_arena *arena; /* freed when the command ends */
    eon_strings operands;
    eon_strings options[EON_MAX_OPTIONS]; /* by place in the command's list; "" for a flag */
    int signal;                           /* set by a command that one stopped */
} eon_invocation;

typedef struct eon_command {
    const char *name;
    const char *operands; /* as the help shows them */
    int fewest_operands;
    int most_operands;
    const char *summary;
    const char *description;
    eon_command_option options[EON_MAX_OPTIONS];
    bool (*run)(eon_invocation *invocation, eon_error *error);
} eon_command;

/* argv[0] is the command's name. Sets `wants_help` and stops at --help. */
bool eon_command_parse(eon_invocation *invocation, int argc, char **argv, bool *wants_help,
                       eon_error *error);

void eon_command_print_help(FILE *out, const eon_command *command);

/* Every value given for an option of the command, in order. */
eon_strings eon_option_values(const eon_invocation *invocation, const char *name);

/* The last of them, or NULL. */
const char *eon_option_value(const eon_invocation *invocation, const char *name);

/* Leaves `number` as it is if the option was not given. */
bool eon_option_integer(const eon_invocation *invocation, const char *name, int least, int most,
                        int *number, eon_error *error);

extern const eon_command eon_run_command, eon_show_command, eon_compare_command,
    eon_capacity_command, eon_bounds_command, eon_plot_command, eon_report_command,
    eon_merge_command, eon_forget_command, eon_topology_command, eon_plan_command,
    eon_conflicts_command, eon_snr_command, eon_list_command;
