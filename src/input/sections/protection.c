#include "input/sections/protection.h"

#include "input/config/describe.h"
#include "input/sections/demands.h"
#include "input/sections/modes.h"
#include "input/traffic/demand_file.h"
#include "input/traffic/virtual_topology.h"

#include <math.h>
#include <string.h>

static bool read_modulations(eon_protection *protection, const eon_network *network,
                             const eon_config *config, eon_error *error) {
    eon_modulation *all = EON_NEW(config->arena, eon_modulation, config->labelled_count);
    eon_origin origin = config->plain.origin;
    for (const eon_section *section = config->labelled;
         all && section < config->labelled + config->labelled_count; section++) {
        if (strcmp(section->kind, "modulation") == 0) {
            if (section->values[EON_KEY_MODULATION_REACH].bands) {
                return eon_reject(error, section->values[EON_KEY_MODULATION_REACH].origin,
                                  "a plan has one band; give reach_km as one number");
            }
            if (!eon_require_bits_per_hz(section, error)) {
                return false;
            }
            const double reach = eon_section_number(section, EON_KEY_MODULATION_REACH);
            all[protection->modulation_count++] = (eon_modulation){
                section->label,
                network->grid.slot_width_ghz * eon_section_number(section, EON_KEY_BITS_PER_HZ),
                reach < 0 ? EON_UNLIMITED : eon_length_from_km(reach)};
            origin = section->values[EON_KEY_MODULATION_REACH].origin;
        }
    }
    protection->modulations = all;
    if (protection->modulation_count < 1 || protection->modulation_count > EON_MAX_MODES) {
        return eon_reject(error, origin,
                          "protection needs from 1 to %d modulations; write each as "
                          "[modulation.QPSK], with bits_per_hz and reach_km",
                          EON_MAX_MODES);
    }
    const eon_graph *graph = network->graph;
    for (const eon_link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (eon_best_modulation(protection, link->length) < 0) {
            return eon_reject(error, origin,
                              "the link %s - %s is %g km long, beyond the reach of every "
                              "modulation; add one that reaches, or split the link",
                              graph->names[link->ends[0]], graph->names[link->ends[1]],
                              eon_length_in_km(link->length));
        }
    }
    return true;
}

static bool read_schemes(eon_protection *protection, const eon_value *value, eon_error *error) {
    for (int i = 0; i < value->count; i++) {
        const eon_scheme scheme = (eon_scheme)value->items[i];
        for (int j = 0; j < i; j++) {
            if (protection->schemes[j] == scheme) {
                return eon_reject(error, value->origin, "scheme repeats %s; list it once",
                                  eon_scheme_names[scheme]);
            }
        }
        protection->schemes[protection->scheme_count++] = scheme;
    }
    return true;
}

static bool check_beta(const eon_graph *graph, int source, int target, double beta,
                       eon_origin origin, eon_error *error) {
    return (beta >= 0 && beta <= 1) ||
           eon_reject(error, origin,
                      "beta from %s to %s is %g; give the share that a cut may take, from 0 to 1",
                      graph->names[source], graph->names[target], beta);
}

typedef struct {
    const eon_graph *graph;
    eon_buffer *warnings;
    eon_error *error;
    double *betas;
} beta_table;

static bool take_beta(void *state, const eon_pair_entry *entry) {
    const beta_table *self = state;
    double *beta = &self->betas[entry->source * self->graph->node_count + entry->target];
    if (*beta > 0 && *beta != entry->amount) {
        eon_warn(self->warnings, entry->origin,
                 "this pair has another beta above, and the last is used");
    }
    *beta = entry->amount;
    return check_beta(self->graph, entry->source, entry->target, entry->amount, entry->origin,
                      self->error);
}

/* Sets `betas` to [source][target]. */
static bool read_betas(const double **betas, const eon_graph *graph, const eon_config *config,
                       eon_error *error) {
    static const char *const WORDS[] = {"beta", "β", "share", "weight", "value", NULL};
    static const eon_pair_form FORM = {
        .amount = "beta", .columns = "source, target and beta", .amount_words = WORDS};
    const eon_value *beta = &config->plain.values[EON_KEY_BETA];
    const eon_value *file = &config->plain.values[EON_KEY_BETA_MATRIX];
    const int pairs = graph->node_count * graph->node_count;
    beta_table table = {graph, config->warnings, error, EON_NEW(config->arena, double, pairs)};
    if (beta->given && file->given) {
        return eon_reject(error, file->origin,
                          "beta and beta_matrix both give the shares; keep one");
    }
    for (int pair = 0; table.betas && pair < pairs; pair++) {
        table.betas[pair] = file->given ? NAN : beta->items[0];
    }
    *betas = table.betas;
    return (table.betas || eon_out_of_memory(error)) &&
           (!file->given || eon_read_pair_table(&(eon_pair_reader){&FORM, NULL, take_beta, &table},
                                                config, file, error));
}

static bool take_demands(eon_plan_job *job, const eon_demand_list *list, const eon_config *config,
                         eon_error *error) {
    const eon_graph *graph = list->network->graph;
    const double *betas = NULL;
    eon_service *demands = EON_NEW(config->arena, eon_service, list->count);
    if (!(demands || eon_out_of_memory(error)) || !read_betas(&betas, graph, config, error)) {
        return false;
    }
    eon_digest digest = eon_digest_start();
    double gbps = 0;
    for (size_t i = 0; i < list->count; i++) {
        const eon_pair_entry *own = &list->demands[i];
        const double beta =
            own->has_beta ? own->beta : betas[own->source * graph->node_count + own->target];
        if (isnan(beta)) {
            return eon_reject(error, config->plain.values[EON_KEY_BETA_MATRIX].origin,
                              "beta_matrix has nothing from %s to %s; give it a row and a column "
                              "for each of the %d nodes, or set traffic.symmetric = yes if it has "
                              "the other direction",
                              graph->names[own->source], graph->names[own->target],
                              graph->node_count);
        }
        if (!check_beta(graph, own->source, own->target, beta, own->origin, error)) {
            return false;
        }
        demands[i] = (eon_service){own->source, own->target, own->amount, beta, own->origin};
        eon_digest_add(&digest, &demands[i], offsetof(eon_service, origin));
        gbps += own->amount;
    }
    job->protection.demands = demands;
    job->problem.demand_count = (int)list->count;
    if (config->plain.values[EON_KEY_BETA_MATRIX].given) {
        eon_digest shares = eon_digest_start();
        eon_digest_add(&shares, betas,
                       (size_t)(graph->node_count * graph->node_count) * sizeof *betas);
        eon_describe_digest(&job->description, "beta_contents", shares, config->arena);
    }
    eon_describe_digest(&job->description, "demand_contents", digest, config->arena);
    bool fits = true;
    for (int i = 0; fits && i < job->protection.modulation_count; i++) {
        fits = eon_check_total_slots(2 * gbps * graph->node_count /
                                         job->protection.modulations[i].slot_gbps,
                                     config->plain.origin, error);
    }
    return fits;
}

static bool read_demands(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    eon_demand_list list = eon_demand_list_create(job->problem.network, config->warnings, error);
    list.in_gbps = true;
    list.most = EON_MAX_PROTECTED_DEMANDS;
    return (values[EON_KEY_DEMAND_FILE].given
                ? eon_read_demand_file(&list, config, &values[EON_KEY_DEMAND_FILE])
                : eon_list_all_pairs(&list, &values[EON_KEY_UNIFORM_GBPS])) &&
           take_demands(job, &list, config, error);
}

static bool read_limit(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_value *degree = &config->plain.values[EON_KEY_VIRTUAL_DEGREE];
    const eon_value *file = &config->plain.values[EON_KEY_VIRTUAL_TOPOLOGY];
    eon_protection *protection = &job->protection;
    protection->virtual_degree = EON_MAX((int)degree->items[0], 0);
    protection->limit_origin = file->given ? file->origin : degree->origin;
    if (file->given &&
        !eon_read_virtual_topology(protection, job->problem.network, config, file, error)) {
        return false;
    }
    if (file->given) {
        const eon_problem lightpaths = {.network = job->problem.network,
                                        .demands = protection->virtual_topology.lightpaths,
                                        .demand_count = protection->virtual_topology.count};
        eon_describe_setting(&job->description, "virtual_topology_contents",
                             eon_fingerprint_demands(&lightpaths, config->arena), config->arena);
    }
    return true;
}

bool eon_read_protection(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_graph *graph = job->problem.network->graph;
    if (graph->node_count > EON_MAX_PROTECTED_NODES ||
        graph->link_count > 10 * EON_MAX_PROTECTED_NODES) {
        return eon_reject(
            error, values[EON_KEY_TOPOLOGY].origin,
            "protection is planned for up to %d nodes and %d links; use a smaller network",
            EON_MAX_PROTECTED_NODES, 10 * EON_MAX_PROTECTED_NODES);
    }
    if (job->problem.guard_slots == EON_SHARED_LINKS) {
        return eon_reject(error, values[EON_KEY_GUARD_SLOTS].origin,
                          "protection takes one guard for all; give guard_slots as a number");
    }
    job->problem.objective = EON_OBJECTIVE_MAX;
    return read_schemes(&job->protection, &values[EON_KEY_SCHEME], error) &&
           read_modulations(&job->protection, job->problem.network, config, error) &&
           read_demands(job, config, error) && read_limit(job, config, error);
}
