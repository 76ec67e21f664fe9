/* The links are gone through three times: for the names of the bands, for the size of the network,
 * and to equip them. */
#include "input/sections/layers.h"

#include "input/config/describe.h"
#include "input/equipment/links.h"
#include "input/equipment/reserved.h"
#include "input/sections/bands.h"
#include "input/sections/neighbours.h"

#include <string.h>

typedef struct {
    const eon_network *network;
    const eon_config *config;
    eon_layers *layers;
    int usual_slots[EON_MAX_BANDS]; /* as the config gives them, or 0 */
    bool has_sections;
    int *cores; /* by fibre, so far */
    int most_in_a_fibre;
    eon_core_set (
        *neighbours)[EON_MAX_CORES]; /* by a fibre's cores, less 1; NULL until the last pass */
    eon_error *error;
} builder;

/* Adds the bands that a link names, unless sections name them all. */
static bool gather_bands(builder *self, const eon_link_equipment *equipment, eon_origin origin) {
    eon_layers *layers = self->layers;
    for (const eon_stated_band *band = equipment->bands;
         band < equipment->bands + equipment->band_count; band++) {
        if (!band->name || eon_find_band(layers, band->name) >= 0) {
            continue;
        }
        if (self->has_sections) {
            eon_warn(self->config->warnings, (eon_origin){origin.file, 0},
                     "its band %.60s has no section [band.%.60s], and is not used", band->name,
                     band->name);
        } else if (layers->band_count == EON_MAX_BANDS) {
            return eon_reject(self->error, origin, "there are more than %d bands; use fewer",
                              EON_MAX_BANDS);
        } else {
            layers->bands[layers->band_count++].name =
                eon_arena_print(self->config->arena, "%s", band->name);
        }
    }
    return true;
}

/* The slots of one core of a link in a band, or -1 if nothing says. */
static int slots_of(const builder *self, const eon_link_equipment *equipment, int band, int core) {
    const int usual = self->usual_slots[band] > 0 ? self->usual_slots[band] : -1;
    for (const eon_stated_band *own = equipment->bands;
         own < equipment->bands + equipment->band_count; own++) {
        if (own->name ? eon_find_band(self->layers, own->name) == band
                      : self->layers->band_count == 1) {
            return own->count == 0 ? usual : own->slots[own->count > 1 ? core : 0];
        }
        if (!own->name) {
            return -1;
        }
    }
    return equipment->band_count == 0 ? usual : 0;
}

/* Gives one direction of a link one further fibre. */
static bool add_fibre(builder *self, int fibre, const eon_link_equipment *equipment,
                      const char *name, eon_origin origin) {
    eon_layers *layers = self->layers;
    const int cores = equipment->cores > 0 ? equipment->cores
                                           : eon_section_int(&self->config->plain, EON_KEY_CORES);
    const int first = self->cores[fibre];
    if ((self->cores[fibre] += cores) > EON_MAX_CORES) {
        return eon_reject(self->error, origin,
                          "the link %s has more than %d cores in all its fibres; use fewer", name,
                          EON_MAX_CORES);
    }
    layers->cores = EON_MAX(layers->cores, self->cores[fibre]);
    self->most_in_a_fibre = EON_MAX(self->most_in_a_fibre, cores);
    for (int i = 0; i < layers->band_count * cores; i++) {
        const int band = i / cores;
        const int slots = slots_of(self, equipment, band, i % cores);
        if (slots < 0) {
            return eon_reject(self->error, origin,
                              "the link %s does not say how many slots it has in band %s; write "
                              "its slots as in '%s 320', or leave them to [band.%s]",
                              name, layers->bands[band].name, layers->bands[band].name,
                              layers->bands[band].name);
        }
        layers->bands[band].slots = EON_MAX(layers->bands[band].slots, slots);
        if (self->neighbours) {
            eon_layers_equip(layers, fibre, band, first + i % cores, slots);
            layers->neighbours[fibre * layers->cores + first + i % cores] =
                self->neighbours[cores - 1][i % cores] << first;
        }
    }
    return true;
}

/* With shared spectrum, the two directions must agree, and one of them counts. */
static bool add_link(builder *self, const eon_stated_link *link,
                     const eon_link_equipment *equipment, const char *name) {
    const int arc = eon_graph_arc(self->network->graph, link->tail, link->head)->id;
    bool valid = true;
    for (int i = 0; valid && i < equipment->fibres * (link->is_one_way ? 1 : 2); i++) {
        const int own = arc ^ (i >= equipment->fibres);
        valid = (self->network->shared_spectrum && own % 2 == 1) ||
                add_fibre(self, eon_arc_fibre(self->network, own), equipment, name, link->origin);
    }
    return valid;
}

static eon_digest digest_of(const eon_stated_link *link) {
    eon_digest digest = eon_digest_start();
    for (int statement = 0; statement < EON_STATEMENT_COUNT; statement++) {
        const char *text = link->equipment.of[statement] ? link->equipment.of[statement] : "";
        eon_digest_add(&digest, text, strlen(text) + 1);
    }
    return digest;
}

/* Of each direction's fibres, in the order that gives their cores' numbers. NULL if memory ran out.
 */
static eon_digest *digest_arcs(const eon_topology *topology, eon_arena *arena) {
    eon_digest *arcs = EON_NEW(arena, eon_digest, 2 * topology->graph.link_count);
    for (int i = 0; arcs && i < topology->stated_count; i++) {
        const eon_stated_link *link = &topology->stated[i];
        const eon_digest own = digest_of(link);
        const int arc = eon_graph_arc(&topology->graph, link->tail, link->head)->id;
        for (int way = 0; way < (link->is_one_way ? 1 : 2); way++) {
            eon_digest_add(&arcs[arc ^ way], &own, sizeof own);
        }
    }
    return arcs;
}

static bool describe_links(const builder *self, eon_description *description) {
    const eon_topology *topology = self->config->topology;
    const eon_graph *graph = &topology->graph;
    const eon_digest *arcs = digest_arcs(topology, self->config->arena);
    if (!arcs) {
        return eon_out_of_memory(self->error);
    }
    for (int link = 0; self->network->shared_spectrum && link < graph->link_count; link++) {
        if (arcs[2 * link] != arcs[2 * link + 1]) {
            return eon_reject(self->error, ((eon_origin){topology->slots.file, 0}),
                              "the two directions of %s - %s differ, and have one spectrum; make "
                              "them alike, or use spectrum = per-direction",
                              graph->names[graph->links[link].ends[0]],
                              graph->names[graph->links[link].ends[1]]);
        }
    }
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, arcs, 2 * (size_t)graph->link_count * sizeof *arcs);
    eon_describe_digest(description, "link_contents", digest, self->config->arena);
    return true;
}

static bool go_through_links(builder *self, bool only_bands) {
    const eon_topology *topology = self->config->topology;
    const char **names = topology->graph.names;
    eon_link_equipment equipment = {.fibres = 1};
    bool valid = true;
    memset(self->cores, 0, (size_t)self->layers->fibre_count * sizeof *self->cores);
    for (int fibre = 0;
         valid && !only_bands && topology->stated_count == 0 && fibre < self->layers->fibre_count;
         fibre++) {
        valid = add_fibre(self, fibre, &equipment, "", EON_NO_ORIGIN);
    }
    for (int i = 0; valid && i < topology->stated_count; i++) {
        const eon_stated_link *link = &topology->stated[i];
        eon_arena scratch = {0};
        const char *name =
            eon_arena_print(&scratch, "%s - %s", names[link->tail], names[link->head]);
        valid = eon_read_link_equipment(&equipment, link, name, &scratch, self->error) &&
                (only_bands ? gather_bands(self, &equipment, link->origin)
                            : add_link(self, link, &equipment, name));
        valid = scratch.failed ? eon_out_of_memory(self->error) : valid;
        eon_arena_free(&scratch);
    }
    return valid;
}

static bool find_bands(builder *self) {
    eon_layers *layers = self->layers;
    if (!eon_read_bands(layers, self->config, self->error)) {
        return false;
    }
    self->has_sections = layers->band_count > 0;
    if (!go_through_links(self, true)) {
        return false;
    }
    if (layers->band_count == 0) {
        layers->bands[layers->band_count++].slots = self->network->grid.slots;
    }
    for (int band = 0; band < layers->band_count; band++) {
        self->usual_slots[band] = layers->bands[band].slots;
        layers->bands[band].slots = 0;
    }
    return true;
}

static bool check_size(const builder *self) {
    const eon_layers *layers = self->layers;
    const eon_value *values = self->config->plain.values;
    const eon_origin origin = values[EON_KEY_LINK_SLOTS].origin;
    for (const eon_band *band = layers->bands; band < layers->bands + layers->band_count; band++) {
        const int usual = self->usual_slots[band - layers->bands];
        if (band->slots == 0) {
            return eon_reject(
                self->error, origin,
                "no link has any slots%s%s; give it some in the topology, or remove it",
                band->name ? " in band " : "", band->name ? band->name : "");
        }
        if (usual > 0 && usual != band->slots && (band->name || values[EON_KEY_SLOTS].given)) {
            eon_warn(self->config->warnings, origin,
                     "links have up to %d slots%s%s as the topology says; the config's %d are only "
                     "for links that it gives none",
                     band->slots, band->name ? " in band " : "", band->name ? band->name : "",
                     usual);
        }
    }
    if (layers->bands->name && values[EON_KEY_SLOTS].given) {
        eon_warn(self->config->warnings, values[EON_KEY_SLOTS].origin,
                 "slots has no effect, as the topology gives each band its own");
    }
    const double in_a_fibre = (double)eon_layer_count(layers) * eon_widest_band(layers);
    return (in_a_fibre <= EON_MAX_SLOTS_OF_A_FIBRE &&
            in_a_fibre * layers->fibre_count <= EON_MAX_LAYERED_SLOTS) ||
           eon_reject(self->error, values[EON_KEY_CORES].origin,
                      "bands times cores times the widest band's slots is %.0f, on %d fibres; the "
                      "limits are %d on one and %d on all, so use fewer",
                      in_a_fibre, layers->fibre_count, EON_MAX_SLOTS_OF_A_FIBRE,
                      EON_MAX_LAYERED_SLOTS);
}

static bool equip(builder *self) {
    eon_arena *arena = self->config->arena;
    eon_layers_allocate(self->layers, arena);
    self->neighbours = eon_arena_allocate(arena, EON_MAX_CORES, sizeof *self->neighbours);
    bool valid = !arena->failed || eon_out_of_memory(self->error);
    for (int cores = 1; valid && cores <= self->most_in_a_fibre; cores++) {
        valid = eon_read_neighbours(self->neighbours[cores - 1], cores, self->most_in_a_fibre,
                                    self->config, self->error);
    }
    return valid && go_through_links(self, false);
}

static bool read_reserved(const builder *self, eon_description *description) {
    const eon_value *file = &self->config->plain.values[EON_KEY_RESERVED];
    eon_fingerprint fingerprint;
    if (!eon_read_reserved(self->layers, &fingerprint, self->network, self->config, self->error)) {
        return false;
    }
    eon_describe_setting(description, "reserved_contents",
                         eon_arena_print(self->config->arena, "%s", fingerprint.hex),
                         self->config->arena);
    return eon_network_slots(self->network) > 0 ||
           eon_reject(self->error, file->origin, "every slot is reserved; leave some free");
}

static bool states_nothing(const eon_topology *topology) {
    const eon_digest blank = digest_of(&(eon_stated_link){0});
    int halves = 0;
    for (int i = 0; i < topology->stated_count; i++) {
        halves +=
            (topology->stated[i].is_one_way ? 1 : 2) + (digest_of(&topology->stated[i]) != blank);
    }
    return halves == 2 * topology->graph.link_count;
}

bool eon_read_layers(eon_network *network, eon_layers **layers, eon_description *description,
                     eon_config *config, eon_error *error) {
    eon_value *values = config->plain.values;
    const bool from_file = eon_section_int(&config->plain, EON_KEY_LINK_SLOTS);
    if (!from_file && eon_section_int(&config->plain, EON_KEY_CORES) == 1 &&
        eon_config_count(config, "band") == 0 && !values[EON_KEY_RESERVED].given &&
        !values[EON_KEY_COUPLING].given && !eon_config_has_snr(config)) {
        return true;
    }
    builder self = {network, config, EON_NEW(config->arena, eon_layers, 1),
                    .cores = EON_NEW(config->arena, int, eon_fibre_count(network)), .error = error};
    if (config->arena->failed) {
        return eon_out_of_memory(error);
    }
    self.layers->fibre_count = eon_fibre_count(network);
    if (!find_bands(&self) || (from_file && !describe_links(&self, description)) ||
        !go_through_links(&self, false) || !check_size(&self) ||
        !eon_check_bands_apart(self.layers, config, error) || !equip(&self)) {
        return false;
    }
    if (from_file && states_nothing(config->topology)) {
        eon_warn(config->warnings, values[EON_KEY_LINK_SLOTS].origin,
                 "link_slots = file has no effect, as no link of the topology has slots, bands or "
                 "cores");
    }
    self.layers->core_switching =
        self.layers->cores > 1 && eon_section_int(&config->plain, EON_KEY_CORE_SWITCHING);
    network->layers = *layers = self.layers;
    network->grid.slots = eon_widest_band(self.layers);
    if (self.layers->bands->name) {
        values[EON_KEY_SLOTS].text = NULL; /* so that it is not stored */
        eon_describe_setting(description, "bands", eon_band_names(self.layers, config->arena),
                             config->arena);
    }
    return !values[EON_KEY_RESERVED].given || read_reserved(&self, description);
}
