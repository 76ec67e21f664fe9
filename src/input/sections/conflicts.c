#include "input/sections/conflicts.h"

#include "input/sections/demands.h"
#include "input/sections/network.h"

static bool check_trials(const eon_conflict_job *job, const eon_section *plain, eon_error *error) {
    if (job->pairs.guard_slots == EON_SHARED_LINKS) {
        return eon_reject(
            error, plain->values[EON_KEY_GUARD_SLOTS].origin,
            "the conflict analysis assumes one guard for all; give guard_slots as a number");
    }
    for (int i = 0; i < job->share_count; i++) {
        if (job->pairs.k == 1 && job->first_path_shares[i] != 1) {
            return eon_reject(
                error, plain->values[EON_KEY_FIRST_PATH_SHARES].origin,
                "with k = 1 no other path can take the rest; raise k, or remove first_path_shares");
        }
    }
    for (int i = 0; i < job->size_count; i++) {
        if (!eon_check_total_slots((job->sizes[i] + job->pairs.guard_slots) * job->requests,
                                   plain->values[EON_KEY_TRIAL_REQUESTS].origin, error)) {
            return false;
        }
    }
    return (double)job->pairs.demand_count * job->pairs.k <= EON_MAX_CONFLICT_PATHS ||
           eon_reject(error, plain->values[EON_KEY_CONFLICTS_K].origin,
                      "%d pairs with k = %d make more than %d paths; lower k, or give traffic to "
                      "fewer pairs",
                      job->pairs.demand_count, job->pairs.k, EON_MAX_CONFLICT_PATHS);
}

bool eon_read_conflict_job(void *place, const eon_loader *loader, eon_config *config,
                           eon_error *error) {
    eon_conflict_job *job = place;
    const eon_section *plain = &config->plain;
    *job = (eon_conflict_job){
        .pairs = {.k = eon_section_int(plain, EON_KEY_CONFLICTS_K),
                  .path_order =
                      (eon_path_order)eon_section_int(plain, EON_KEY_CONFLICTS_PATH_ORDER),
                  .seed = (uint64_t)eon_section_number(plain, EON_KEY_TRIAL_SEED)},
        .requests = eon_section_int(plain, EON_KEY_TRIAL_REQUESTS),
        .trials = eon_section_int(plain, EON_KEY_TRIALS),
        .sizes = plain->values[EON_KEY_TRIAL_SLOTS].items,
        .size_count = plain->values[EON_KEY_TRIAL_SLOTS].count,
        .first_path_shares = plain->values[EON_KEY_FIRST_PATH_SHARES].items,
        .share_count = plain->values[EON_KEY_FIRST_PATH_SHARES].count,
    };
    if (!eon_read_static_network(&job->pairs, config, error) ||
        !eon_read_traffic_pairs(&job->pairs, &job->chances, config, error) ||
        !check_trials(job, plain, error)) {
        return false;
    }
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, job->chances, (size_t)job->pairs.demand_count * sizeof *job->chances);
    eon_describe_setting(&job->description, "pair_weights",
                         eon_arena_print(config->arena, "%.16s%.16s", eon_digest_finish(digest).hex,
                                         eon_fingerprint_demands(&job->pairs, config->arena)),
                         config->arena);
    eon_loader_describe(loader, config, EON_FOR_CONFLICTS, NULL, &job->description);
    return true;
}
