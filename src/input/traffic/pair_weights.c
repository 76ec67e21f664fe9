#include "input/traffic/pair_weights.h"

#include "input/config/node_list.h"
#include "input/traffic/pair_table.h"

#include <math.h>
#include <strings.h>

typedef struct {
    const eon_config *config;
    eon_error *error;
    double *table;
} weigher;

/* The weights of a pair that is listed twice add up. */
static bool add_weight(void *state, const eon_pair_entry *entry) {
    const weigher *self = state;
    const eon_graph *graph = &self->config->topology->graph;
    if (!(entry->amount >= 0 && entry->amount <= 1e100)) {
        return eon_reject(self->error, entry->origin,
                          "the weight from %s to %s is %g; give a number from 0 up",
                          graph->names[entry->source], graph->names[entry->target], entry->amount);
    }
    if (entry->source != entry->target) {
        self->table[entry->source * graph->node_count + entry->target] += entry->amount;
    } else if (entry->amount > 0) {
        eon_warn(self->config->warnings, (eon_origin){entry->origin.file, 0},
                 "traffic from a node to itself is ignored");
    }
    return true;
}

static bool read_matrix(eon_pair_weights *weights, const eon_config *config, eon_error *error) {
    static const char *const WORDS[] = {"weight", "demand", "traffic", "value", "load",
                                        "gbps",   "erlang", "volume",  NULL};
    static const eon_pair_form FORM = {
        .amount = "weight", .columns = "source, target and weight", .amount_words = WORDS};
    const eon_value *matrix = &config->plain.values[EON_KEY_MATRIX];
    const int size = weights->node_count * weights->node_count;
    weigher self = {config, error, EON_NEW(config->arena, double, size)};
    if (!(self.table || eon_out_of_memory(error)) ||
        !eon_read_pair_table(&(eon_pair_reader){&FORM, NULL, add_weight, &self}, config, matrix,
                             error)) {
        return false;
    }
    int count = 0;
    for (int pair = 0; pair < size; pair++) {
        count += self.table[pair] > 0;
    }
    int *pairs = EON_NEW(config->memo->arena, int, count);
    double *values = EON_NEW(config->memo->arena, double, count);
    for (int pair = 0; pairs && values && pair < size; pair++) {
        if (self.table[pair] > 0) {
            pairs[weights->count] = pair;
            values[weights->count++] = self.table[pair];
        }
    }
    weights->pairs = pairs;
    weights->values = values;
    return count > 0 || eon_reject(error, matrix->origin,
                                   "the matrix has no traffic; give some pair a weight above 0");
}

/* Each hub weighs hub_share, and the other nodes share the rest. */
static bool read_hubs(eon_pair_weights *weights, const eon_config *config, eon_error *error) {
    const eon_value *hubs = &config->plain.values[EON_KEY_HUBS];
    const eon_value *share = &config->plain.values[EON_KEY_HUB_SHARE];
    bool *is_hub = EON_NEW(config->memo->arena, bool, weights->node_count);
    if (!is_hub) {
        return eon_out_of_memory(error);
    }
    if (!hubs->given || !share->given) {
        return eon_reject(error, hubs->given ? hubs->origin : share->origin,
                          "hubs and hub_share go together; give both");
    }
    const int count =
        eon_read_node_list(hubs, &config->topology->graph, is_hub, config->arena, error);
    const double hub = share->items[0];
    if (count < 0) {
        return false;
    }
    if (count == weights->node_count || count * hub > 1 + 1e-9 || (count == 1 && hub >= 1)) {
        return eon_reject(error, share->origin,
                          "%d hubs with a share of %g each leave nothing for other nodes; use "
                          "fewer hubs or a lower share",
                          count, hub);
    }
    weights->is_hub = is_hub;
    weights->of_hub = hub;
    weights->of_other = fmax(1 - count * hub, 0) / (weights->node_count - count);
    return true;
}

/* With hubs, a pair's chance is that of drawing its source, and then its target from the other
 * nodes (Wu, Zhou, Zhu and Chen). */
double *eon_pair_weights_table(const eon_pair_weights *weights, eon_arena *arena) {
    const int nodes = weights ? weights->node_count : 0;
    double *table = weights ? EON_NEW(arena, double, nodes *nodes) : NULL;
    for (int i = 0; table && i < weights->count; i++) {
        table[weights->pairs[i]] = weights->values[i];
    }
    for (int source = 0; table && weights->is_hub && source < nodes; source++) {
        const double own = weights->is_hub[source] ? weights->of_hub : weights->of_other;
        for (int target = 0; target < nodes; target++) {
            const double other = weights->is_hub[target] ? weights->of_hub : weights->of_other;
            table[source * nodes + target] = source == target ? 0 : own * other / (1 - own);
        }
    }
    return table;
}

static bool take_fingerprint(eon_pair_weights *weights) {
    eon_arena scratch = {0};
    const double *table = eon_pair_weights_table(weights, &scratch);
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, table,
                   table ? (size_t)(weights->node_count * weights->node_count) * sizeof *table : 0);
    weights->fingerprint = eon_digest_finish(digest);
    eon_arena_free(&scratch);
    return table != NULL;
}

static const char *key_of(const eon_config *config) {
    static const eon_key_id KEYS[] = {EON_KEY_MATRIX, EON_KEY_MATRIX_ORDER, EON_KEY_SYMMETRIC,
                                      EON_KEY_HUBS, EON_KEY_HUB_SHARE};
    eon_buffer key = {.arena = config->arena};
    eon_buffer_print(&key, "weights %p", (const void *)config->topology);
    for (int i = 0; i < EON_COUNT(KEYS); i++) {
        const eon_value *value = &config->plain.values[KEYS[i]];
        eon_buffer_join(&key, "\n", value->given ? value->text : "");
    }
    return eon_buffer_text(&key);
}

bool eon_read_pair_weights(const eon_pair_weights **weights, const eon_config *config,
                           eon_error *error) {
    const eon_value *matrix = &config->plain.values[EON_KEY_MATRIX];
    const eon_value *hubs = &config->plain.values[EON_KEY_HUBS];
    const bool has_hubs = hubs->given ? strcasecmp(hubs->text, "none") != 0
                                      : config->plain.values[EON_KEY_HUB_SHARE].given;
    if (matrix->given && has_hubs) {
        return eon_reject(error, matrix->origin,
                          "matrix and hubs both set the pairs' weights; keep one");
    }
    const char *key = key_of(config);
    *weights = eon_memo_find(config->memo, key);
    if (*weights || (!matrix->given && !has_hubs)) {
        return true;
    }
    eon_pair_weights read = {.node_count = config->topology->graph.node_count};
    if (!(has_hubs ? read_hubs : read_matrix)(&read, config, error)) {
        return false;
    }
    *weights = take_fingerprint(&read) ? EON_COPY(config->memo->arena, &read, 1) : NULL;
    return (*weights && eon_memo_keep(config->memo, key, *weights)) || eon_out_of_memory(error);
}
