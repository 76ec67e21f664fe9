#include "sweep/stage.h"

#include "input/sections/study.h"

#include <stdlib.h>

typedef struct eon_staged {
    struct eon_staged *next;
    int combination;
    int runs;
    eon_experiment *experiment;
} staged;

static staged *find(const eon_stage *stage, int combination) {
    staged *found = stage->first;
    while (found && found->combination != combination) {
        found = found->next;
    }
    return found;
}

static void clear(eon_stage *stage, bool even_in_use) {
    for (staged **link = &stage->first; *link;) {
        staged *own = *link;
        if (own->runs > 0 && !even_in_use) {
            link = &own->next;
            continue;
        }
        *link = own->next;
        eon_study_close(own->experiment);
        free(own);
    }
}

bool eon_stage_has(const eon_stage *stage, int combination) {
    return find(stage, combination) != NULL;
}

const eon_scenario *eon_stage_enter(eon_stage *stage, int combination, eon_error *error) {
    staged *own = find(stage, combination);
    if (!own) {
        clear(stage, false);
        eon_experiment *experiment = eon_study_open(stage->study, combination, error);
        if (!experiment || !((own = malloc(sizeof *own)) || eon_out_of_memory(error))) {
            eon_study_close(experiment);
            return NULL;
        }
        *own = (staged){stage->first, combination, 0, experiment};
        stage->first = own;
    }
    own->runs++;
    return &own->experiment->scenario;
}

void eon_stage_leave(eon_stage *stage, int combination) {
    staged *own = find(stage, combination);
    if (own) {
        own->runs--;
    }
}

void eon_stage_free(eon_stage *stage) {
    clear(stage, true);
}
