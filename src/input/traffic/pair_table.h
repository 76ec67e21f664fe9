/* A file that says something of ordered pairs of nodes: traffic, demands, betas or lightpaths. It
 * is a list of source, target and more, a square matrix, or a topology's own demands. One reader
 * takes them all, and a form says what the columns mean. */
#pragma once

#include "input/config/config.h"

typedef struct {
    int source, target;
    double amount;    /* 1 in a list that has none */
    eonsim_path path; /* no hops if none is given */
    bool has_beta;
    double beta;
    bool is_in_matrix; /* where 0 only means that there is nothing */
    eon_origin origin;
} eon_pair_entry;

typedef struct {
    const char *amount;              /* as messages name it; NULL if a list has none */
    const char *columns;             /* all of them, likewise */
    const char *const *amount_words; /* that head its column */

    /* For an amount with a unit: those that head one of another kind, and what to do about that. */
    const char *const *other_words;
    const char *other_remedy;

    bool has_beta;
    bool is_directed_list; /* so one that goes one way is no surprise */
    bool is_never_mirrored;
} eon_pair_form;

typedef struct {
    const eon_pair_form *form;
    const eon_network *network; /* if it takes paths; else NULL */
    bool (*take)(void *state, const eon_pair_entry *entry);
    void *state;
} eon_pair_reader;

/* Passes on every entry of the file that the key names, in order, and then any that
 * `symmetric = yes` adds. The config must have its topology. */
bool eon_read_pair_table(const eon_pair_reader *reader, const eon_config *config,
                         const eon_value *file, eon_error *error);
