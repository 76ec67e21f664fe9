#include "milp/model.h"

#include "base/order.h"

#include <stdarg.h>

static int add_variable(eon_model *model, eon_variable variable) {
    if (!EON_RESERVE(model->arena, model->variables, model->variable_capacity,
                     model->variable_count + 1)) {
        return 0;
    }
    model->variables[model->variable_count] = variable;
    return model->variable_count++;
}

int eon_model_integer(eon_model *model, double least, double most, const char *name, ...) {
    va_list arguments;
    va_start(arguments, name);
    const eon_variable variable = {eon_arena_vprint(model->arena, name, arguments), least, most,
                                   true, 0};
    va_end(arguments);
    return add_variable(model, variable);
}

int eon_model_real(eon_model *model, double least, double most, const char *name, ...) {
    va_list arguments;
    va_start(arguments, name);
    const eon_variable variable = {eon_arena_vprint(model->arena, name, arguments), least, most,
                                   false, 0};
    va_end(arguments);
    return add_variable(model, variable);
}

int eon_model_add_row(eon_model *model, eon_relation relation, double limit, const char *name,
                      ...) {
    if (!EON_RESERVE(model->arena, model->constraints, model->constraint_capacity,
                     model->constraint_count + 1)) {
        return 0;
    }
    va_list arguments;
    va_start(arguments, name);
    model->constraints[model->constraint_count] =
        (eon_model_row){eon_arena_vprint(model->arena, name, arguments), relation, limit};
    va_end(arguments);
    return model->constraint_count++;
}

void eon_model_add(eon_model *model, int constraint, int variable, double coefficient) {
    if (coefficient != 0 &&
        EON_RESERVE(model->arena, model->terms, model->term_capacity, model->term_count + 1)) {
        model->terms[model->term_count++] = (eon_term){constraint, variable, coefficient};
    }
}

int *eon_model_order_terms(const eon_model *model, bool by_variable) {
    int64_t *keys = EON_NEW(model->arena, int64_t, model->term_count);
    for (int i = 0; keys && i < model->term_count; i++) {
        keys[i] = by_variable ? model->terms[i].variable : model->terms[i].constraint;
    }
    return keys ? eon_order_by(keys, model->term_count, model->arena) : NULL;
}

bool eon_model_check_size(double variables, double terms, const char *remedy, eon_origin origin,
                          eon_error *error) {
    return terms <= EON_MAX_MODEL_TERMS ||
           eon_reject(error, origin,
                      "the ILP model is too large: about %.0f variables and %.0f coefficients, "
                      "where the limit is %d coefficients; %s",
                      variables, terms, EON_MAX_MODEL_TERMS, remedy);
}
