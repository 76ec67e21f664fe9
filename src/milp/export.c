#include "milp/export.h"

#include <math.h>

static void write_lp_constraints(eon_buffer *text, const eon_model *model, const int *order) {
    static const char *const RELATIONS[] = {"<=", "=", ">="};
    enum {
        TERMS_A_LINE = 4 /* Some readers take only 255 characters. */
    };
    for (int row = 0, at = 0; row < model->constraint_count; row++) {
        const eon_model_row *constraint = &model->constraints[row];
        int count = 0;
        eon_buffer_print(text, " %s:", constraint->name);
        for (; at < model->term_count && model->terms[order[at]].constraint == row; at++, count++) {
            const eon_term *term = &model->terms[order[at]];
            eon_buffer_print(text, "%s %c %.17g %s",
                             count > 0 && count % TERMS_A_LINE == 0 ? "\n  " : "",
                             term->coefficient < 0 ? '-' : '+', fabs(term->coefficient),
                             model->variables[term->variable].name);
        }
        if (count == 0) {
            eon_buffer_print(text, " 0 %s", model->variables[model->objective].name);
        }
        eon_buffer_print(text, " %s %.17g\n", RELATIONS[constraint->relation], constraint->limit);
    }
}

void eon_model_write_lp(eon_buffer *text, const eon_model *model) {
    const eon_variable *end = model->variables + model->variable_count;
    const int *order = eon_model_order_terms(model, false);
    if (!order) {
        return;
    }
    eon_buffer_print(text, "\\ Written by eonsim plan.\nMinimize\n objective: %s\nSubject To\n",
                     model->variables[model->objective].name);
    write_lp_constraints(text, model, order);
    eon_buffer_print(text, "Bounds\n");
    for (const eon_variable *variable = model->variables; variable < end; variable++) {
        eon_buffer_print(text, " %.17g <= %s <= %.17g\n", variable->least, variable->name,
                         variable->most);
    }
    eon_buffer_print(text, "Generals\n");
    for (const eon_variable *variable = model->variables; variable < end; variable++) {
        if (variable->is_integer) {
            eon_buffer_print(text, " %s\n", variable->name);
        }
    }
    eon_buffer_print(text, "End\n");
}

static void write_mps_columns(eon_buffer *text, const eon_model *model, const int *order) {
    bool among_integers = false;
    for (int column = 0, at = 0; column < model->variable_count; column++) {
        const eon_variable *variable = &model->variables[column];
        if (variable->is_integer != among_integers) {
            among_integers = variable->is_integer;
            eon_buffer_print(text, " MARKER 'MARKER' '%s'\n", among_integers ? "INTORG" : "INTEND");
        }
        const int first = at;
        for (; at < model->term_count && model->terms[order[at]].variable == column; at++) {
            const eon_term *term = &model->terms[order[at]];
            eon_buffer_print(text, " %s %s %.17g\n", variable->name,
                             model->constraints[term->constraint].name, term->coefficient);
        }
        if (column == model->objective || at == first) {
            eon_buffer_print(text, " %s objective %d\n", variable->name,
                             column == model->objective);
        }
    }
    eon_buffer_print(text, "%s", among_integers ? " MARKER 'MARKER' 'INTEND'\n" : "");
}

void eon_model_write_mps(eon_buffer *text, const eon_model *model) {
    const int *order = eon_model_order_terms(model, true);
    if (!order) {
        return;
    }
    /* FREE is for CBC's reader, which would otherwise guess the format line by line. */
    eon_buffer_print(text, "* Written by eonsim plan.\nNAME eonsim FREE\nROWS\n N objective\n");
    for (int row = 0; row < model->constraint_count; row++) {
        eon_buffer_print(text, " %c %s\n", "LEG"[model->constraints[row].relation],
                         model -> constraints[row].name);
    }
    eon_buffer_print(text, "COLUMNS\n");
    write_mps_columns(text, model, order);
    eon_buffer_print(text, "RHS\n");
    for (int row = 0; row < model->constraint_count; row++) {
        if (model->constraints[row].limit != 0) {
            eon_buffer_print(text, " limits %s %.17g\n", model->constraints[row].name,
                             model->constraints[row].limit);
        }
    }
    eon_buffer_print(text, "BOUNDS\n");
    for (int column = 0; column < model->variable_count; column++) {
        const eon_variable *variable = &model->variables[column];
        if (variable->least != 0) {
            eon_buffer_print(text, " LO bounds %s %.17g\n", variable->name, variable->least);
        }
        eon_buffer_print(text, " UP bounds %s %.17g\n", variable->name, variable->most);
    }
    eon_buffer_print(text, "ENDATA\n");
}
