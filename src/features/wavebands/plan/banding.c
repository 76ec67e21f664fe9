#include "features/wavebands/plan/banding.h"

void eon_list_lit(const eon_banded_plan *plan, int cut, eon_plan *lit) {
    for (lit->count = 0; lit->count < plan->plan.count; lit->count++) {
        lit->lightpaths[lit->count] = plan->plan.lightpaths[lit->count];
    }
    for (size_t i = 0; i < plan->backup_count; i++) {
        if (!plan->shares || eon_crosses(plan->backups[i].working.path, cut)) {
            lit->lightpaths[lit->count++] = plan->backups[i].spare;
        }
    }
}
