#include "input/equipment/reserved.h"

#include "input/equipment/table.h"
#include "input/text/roll.h"

enum {
    SOURCE,
    TARGET,
    FIRST_SLOT,
    SLOTS,
    BAND,
    CORE,
};

typedef struct {
    int fibre;
    int first_slot;
    int slots;
    int band; /* -1 for all, as the next */
    int core;
} reservation;

static bool read_fibre(int *fibre, const eon_named_table *table, const eon_row *row,
                       const eon_network *network, eon_arena *arena) {
    const eon_arc *arc = eon_table_arc(table, row, SOURCE, network->graph, arena);
    *fibre = arc ? eon_arc_fibre(network, arc->id) : 0;
    return arc;
}

static bool read_row(reservation *own, const eon_named_table *table, const eon_row *row,
                     const eon_network *network, eon_buffer *warnings) {
    eon_arena *arena = warnings->arena;
    const eon_layers *layers = network->layers;
    const char *band = eon_table_field(table, row, BAND);
    *own = (reservation){.band = eon_find_band(layers, band), .core = -1};
    if (*band && own->band < 0) {
        return eon_reject(table->error, row->origin, "there is no band '%.60s'; %s%s", band,
                          layers->bands->name ? "use one of "
                                              : "add a section for it, or leave that field empty",
                          eon_band_names(layers, arena));
    }
    if (!read_fibre(&own->fibre, table, row, network, arena) ||
        !eon_table_integer(table, row, FIRST_SLOT, 0, EON_MAX_SLOTS, &own->first_slot) ||
        !eon_table_integer(table, row, SLOTS, 1, EON_MAX_SLOTS, &own->slots) ||
        !eon_table_integer(table, row, CORE, 0, layers->cores - 1, &own->core)) {
        return false;
    }
    if (own->band >= 0 && !(eon_cores_with(layers, own->band, own->fibre) &
                            (own->core < 0 ? UINT64_MAX : (eon_core_set)1 << own->core))) {
        eon_warn(warnings, row->origin,
                 "the link lacks this band or core, so this line has no effect");
    }
    const int most = own->band < 0 ? eon_widest_band(layers) : layers->bands[own->band].slots;
    return own->first_slot + own->slots <= most ||
           eon_reject(table->error, row->origin,
                      "slots %d to %d pass the last one, %d; slots count from 0, within their band",
                      own->first_slot, own->first_slot + own->slots - 1, most - 1);
}

static void reserve(eon_layers *layers, const reservation *own) {
    for (int band = 0; band < layers->band_count; band++) {
        for (int core = 0; core < layers->cores; core++) {
            if ((own->band < 0 || own->band == band) && (own->core < 0 || own->core == core)) {
                eon_layers_reserve(layers, eon_layer_of(layers, band, core), own->fibre,
                                   own->first_slot, own->slots);
            }
        }
    }
}

bool eon_read_reserved(eon_layers *layers, eon_fingerprint *fingerprint, const eon_network *network,
                       const eon_config *config, eon_error *error) {
    const eon_column_form forms[] = {
        [SOURCE] = {"source", eon_source_words, EON_WORDS("slot"), false},
        [TARGET] = {"target", eon_target_words, EON_WORDS("slot"), false},
        [FIRST_SLOT] = {"first_slot", EON_WORDS("first", "start"), NULL, false},
        [SLOTS] = {"slots", EON_WORDS("slots", "width", "size", "count"),
                   EON_WORDS("first", "start", "last", "GHz"), false},
        [BAND] = {"band", EON_WORDS("band"), EON_WORDS("bandwidth"), true},
        [CORE] = {"core", EON_WORDS("core"), NULL, true},
        {0},
    };
    eon_text text;
    eon_named_table table;
    eon_origin *origins = EON_NEW(config->arena, eon_origin, layers->fibre_count);
    if (!(origins || eon_out_of_memory(error)) ||
        !eon_read_named_file(&text, config, &config->plain.values[EON_KEY_RESERVED], error) ||
        !eon_named_table_read(&table, forms, &text, config->warnings, error)) {
        return false;
    }
    eon_digest sum = 0; /* so that the order of the lines does not count */
    for (const eon_row *row = table.rows; row < table.end; row++) {
        reservation own;
        if (!read_row(&own, &table, row, network, config->warnings)) {
            return false;
        }
        eon_digest digest = eon_digest_start();
        eon_digest_add(&digest, &own, sizeof own);
        sum += digest * (digest >> 64 | 1);
        origins[own.fibre] = row->origin;
        reserve(layers, &own);
    }
    eon_roll one_way = eon_roll_create(config->arena);
    for (int fibre = 0; !network->shared_spectrum && fibre < layers->fibre_count; fibre++) {
        if (origins[fibre].file && !origins[fibre ^ 1].file) {
            eon_enrol(&one_way, network->graph->names[eon_fibre_tail(network, fibre)],
                      network->graph->names[eon_fibre_head(network, fibre)], origins[fibre]);
        }
    }
    eon_report_roll(&one_way, "these have slots reserved in this direction only", config->warnings);
    *fingerprint = eon_digest_finish(sum);
    return true;
}
