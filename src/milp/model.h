/* A mixed-integer linear programme, whose aim is the least value of one integer variable. It is
 * plain data: milp/export.h writes it, and milp/solve.h solves it. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

/* More would take gigabytes to solve, with no hope of an answer. */
enum {
    EON_MAX_MODEL_TERMS = 5000000
};

typedef struct {
    const char *name;
    double least;
    double most;
    bool is_integer;
    double cost; /* for milp/lp.h alone */
} eon_variable;

typedef enum {
    EON_AT_MOST,
    EON_EQUAL,
    EON_AT_LEAST,
} eon_relation;

/* The sum of its terms stands in that relation to its limit. */
typedef struct {
    const char *name;
    eon_relation relation;
    double limit;
} eon_model_row;

typedef struct {
    int constraint;
    int variable;
    double coefficient;
} eon_term;

/* Ready for use as (eon_model){.arena = arena}. Running out of memory shows in the arena. */
typedef struct {
    eon_arena *arena;
    int objective;
    eon_variable *variables;
    eon_model_row *constraints;
    eon_term *terms;
    int variable_count, constraint_count, term_count;
    size_t variable_capacity, constraint_capacity, term_capacity;
} eon_model;

/* These return the new item's number. In a model that may be exported, bounds are finite, and a
 * name is unique and has only letters, digits and underscores: never a user's text. */
EON_PRINTF(4)
int eon_model_integer(eon_model *model, double least, double most, const char *name, ...);
EON_PRINTF(4)
int eon_model_real(eon_model *model, double least, double most, const char *name, ...);
EON_PRINTF(4)
int eon_model_add_row(eon_model *model, eon_relation relation, double limit, const char *name, ...);

/* In any order, but a variable at most once in a constraint. */
void eon_model_add(eon_model *model, int constraint, int variable, double coefficient);

/* The terms' numbers, by variable or else by constraint; or NULL. */
int *eon_model_order_terms(const eon_model *model, bool by_variable);

/* Rejects a model that would have too many terms. `remedy` says what to do instead. */
bool eon_model_check_size(double variables, double terms, const char *remedy, eon_origin origin,
                          eon_error *error);
