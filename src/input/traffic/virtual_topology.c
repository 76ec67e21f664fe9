#include "input/traffic/virtual_topology.h"

#include "input/traffic/pair_table.h"

typedef struct {
    eon_protection *protection;
    const eon_network *network;
    eon_distances lengths;
    int *lines; /* [source][target]: where the lightpath is listed, or 0 */
    int degrees[2][EON_MAX_PROTECTED_NODES];
    eon_arena *arena;
    eon_error *error;
} reader;

static bool add(reader *self, eon_lightpath own, eon_origin origin) {
    const eon_graph *graph = self->network->graph;
    const char *source = graph->names[own.source];
    const char *target = graph->names[own.target];
    const int most = self->protection->virtual_degree;
    int *line = &self->lines[own.source * graph->node_count + own.target];
    const eon_cost *shortest = eon_distances_to(&self->lengths, own.target);
    if (!shortest) {
        return eon_out_of_memory(self->error);
    }
    if (own.source == own.target || *line != 0) {
        return eon_reject(self->error, origin, "the lightpath from %s to %s %s; remove it", source,
                          target, *line ? "is listed twice" : "goes nowhere");
    }
    if (eon_best_modulation(self->protection,
                            own.path.hops > 0
                                ? eon_path_stretch(self->network, own.source, own.path)
                                : (eon_length)shortest[own.source]) < 0) {
        return eon_reject(
            self->error, origin,
            "the lightpath from %s to %s is beyond the reach of every modulation; split it in two",
            source, target);
    }
    self->degrees[0][own.source]++;
    self->degrees[1][own.target]++;
    if (most > 0 && EON_MAX(self->degrees[0][own.source], self->degrees[1][own.target]) > most) {
        return eon_reject(
            self->error, origin,
            "the lightpath from %s to %s passes virtual_degree = %d; remove it, or that key",
            source, target, most);
    }
    *line = origin.line;
    self->protection->virtual_topology.lightpaths[self->protection->virtual_topology.count++] = own;
    return true;
}

static bool take_entry(void *state, const eon_pair_entry *entry) {
    return entry->amount == 0 ||
           add(state,
               (eon_lightpath){
                   .source = entry->source, .target = entry->target, .path = entry->path},
               entry->origin);
}

static bool add_reverses(reader *self, const char *file, eon_buffer *warnings) {
    const eon_plan listed = self->protection->virtual_topology;
    const int nodes = self->network->graph->node_count;
    int one_way = 0;
    for (const eon_lightpath *own = listed.lightpaths; own < listed.lightpaths + listed.count;
         own++) {
        one_way += self->lines[own->target * nodes + own->source] == 0;
    }
    if (one_way < listed.count) {
        if (one_way > listed.count / 2) {
            eon_warn(warnings, (eon_origin){file, 0},
                     "%d of the %d lightpaths go one way only, since others are listed with their "
                     "reverses",
                     one_way, listed.count);
        }
        return true;
    }
    eon_warn(warnings, (eon_origin){file, 0},
             "no lightpath is listed with its reverse, so each line stands for both directions");
    bool valid = true;
    for (const eon_lightpath *own = listed.lightpaths;
         valid && own < listed.lightpaths + listed.count; own++) {
        valid = add(self, eon_reversed(own, self->network, self->arena),
                    (eon_origin){file, self->lines[own->source * nodes + own->target]});
    }
    return valid;
}

bool eon_read_virtual_topology(eon_protection *protection, const eon_network *network,
                               const eon_config *config, const eon_value *file, eon_error *error) {
    const eon_graph *graph = network->graph;
    eon_arena *arena = config->arena;
    reader self = {protection,
                   network,
                   eon_distances_create(graph, eon_length_costs(graph, arena), arena),
                   EON_NEW(arena, int, graph->node_count * graph->node_count),
                   .arena = arena,
                   .error = error};
    protection->virtual_topology.lightpaths =
        EON_NEW(arena, eon_lightpath, graph->node_count * graph->node_count);
    static const eon_pair_form FORM = {.columns = "source, target and perhaps path",
                                       .is_never_mirrored = true};
    const char *path = eon_config_path(config, file);
    return (!arena->failed || eon_out_of_memory(error)) &&
           eon_read_pair_table(&(eon_pair_reader){&FORM, network, take_entry, &self}, config, file,
                               error) &&
           (protection->virtual_topology.count > 0 ||
            eon_reject(error, ((eon_origin){path, 0}),
                       "the file has no lightpaths; write one a line, as source,target")) &&
           add_reverses(&self, path, config->warnings);
}
