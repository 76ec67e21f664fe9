/* What the columns of a table of pairs mean, and who takes its entries. */
#pragma once

#include "base/error.h"
#include "network/network.h"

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
