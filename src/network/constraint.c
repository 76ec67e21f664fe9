#include "network/constraint.h"

void eon_impose(eon_network *network, const eon_constraint *constraint, const void *settings,
                eon_check check) {
    network->constraints[network->constraint_count++] =
        (eon_constraint_setting){constraint, settings, check};
}

const eon_constraint *eon_find_varying_constraint(const eon_network *network) {
    for (int i = 0; i < network->constraint_count; i++) {
        if (network->constraints[i].check != EON_CHECK_WORST_CASE) {
            return network->constraints[i].constraint;
        }
    }
    return NULL;
}

const eon_constraint_setting *eon_find_constraint(const eon_network *network,
                                                  eonsim_outcome cause) {
    for (int i = 0; i < network->constraint_count; i++) {
        if (network->constraints[i].constraint->cause == cause) {
            return &network->constraints[i];
        }
    }
    return NULL;
}

eon_constraints *eon_constraints_start(const eon_network *network, eon_cpu cpu, eon_arena *arena) {
    eon_constraints *all = EON_NEW(arena, eon_constraints, 1);
    for (; all && all->count < network->constraint_count; all->imposed = ++all->count) {
        const eon_constraint_setting *imposed = &network->constraints[all->count];
        all->each[all->count] = imposed->constraint;
        all->states[all->count] =
            imposed->constraint->start(network, imposed->settings, cpu, arena);
    }
    return all;
}

const eon_constraint *eon_constraint_of_cause(const eon_constraints *constraints,
                                              eonsim_outcome cause) {
    for (int i = 0; constraints && i < constraints->count; i++) {
        if (constraints->each[i]->cause == cause) {
            return constraints->each[i];
        }
    }
    return NULL;
}

void *eon_constraint_state(const eon_constraints *constraints, const eon_constraint *constraint) {
    for (int i = 0; constraints && i < constraints->count; i++) {
        if (constraints->each[i] == constraint) {
            return constraints->states[i];
        }
    }
    return NULL;
}

bool eon_constraints_are_idle(const eon_constraints *constraints) {
    bool idle = true;
    for (int i = 0; constraints && i < constraints->imposed; i++) {
        idle = idle && constraints->each[i]->is_idle(constraints->states[i]);
    }
    return idle;
}

int64_t eon_constraints_violations(const eon_constraints *constraints) {
    int64_t sum = -1;
    for (int i = 0; constraints && i < constraints->count; i++) {
        if (constraints->each[i]->violations) {
            sum = EON_MAX(sum, 0) + constraints->each[i]->violations(constraints->states[i]);
        }
    }
    return sum;
}

const eon_margin_counts *eon_constraints_margins(const eon_constraints *constraints) {
    for (int i = 0; constraints && i < constraints->count; i++) {
        if (constraints->each[i]->margins) {
            return constraints->each[i]->margins(constraints->states[i]);
        }
    }
    return NULL;
}

eon_constraints eon_constant_constraints(const eon_constraints *constraints) {
    eon_constraints constant = {0};
    for (int i = 0; constraints && i < constraints->count; i++) {
        const eon_constraint *own = constraints->each[i];
        if (own->is_constant && own->is_constant(constraints->states[i])) {
            constant.each[constant.count] = own;
            constant.states[constant.count++] = constraints->states[i];
        }
    }
    constant.imposed = constant.count;
    return constant;
}
