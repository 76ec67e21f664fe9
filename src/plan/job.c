#include "plan/job.h"

bool eon_job_has(const eon_plan_job *job, eon_method_id method) {
    for (int i = 0; i < job->method_count; i++) {
        if (job->methods[i] == method) {
            return true;
        }
    }
    return false;
}
