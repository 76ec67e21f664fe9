#include "layered_study.h"

#include <math.h>
#include <string.h>

static const char BAND_NAMES[] = "CLS";

/* As a row of the topology has it. */
typedef struct {
    int ends[2];
    int cores;
    int slots[MOST_BANDS];
} stated_fibre;

typedef struct {
    stated_fibre each[MOST_LAYERED_FIBRES];
    int count;
} fibre_list;

static int unit_of(const layered_study *study) {
    return study->asked.has_narrow_rates ? 1 : 1 + study->asked.slots / 24;
}

int layered_width(const layered_study *study, double gbps, int modulation, int band) {
    const int width = (int)ceil(gbps / (MODULATIONS - modulation) / 12.5 - 1e-9) + study->guard;
    return width <= study->band_slots[band] ? width : 0;
}

static void shuffle(fixture *test, int *items, int count) {
    for (int i = 0; i < count; i++) {
        const int other = fixture_random(test, 0, i);
        items[i] = i == other ? i : items[other];
        items[other] = i;
    }
}

/* The first link has every band and core, so the network has too. */
static stated_fibre draw_fibre(fixture *test, const layered_study *study, int low, int high,
                               bool is_full) {
    stated_fibre fibre = {
        {low, high}, is_full ? study->cores : fixture_random(test, 1, study->cores), {0}};
    for (int band = 0; band < study->bands; band++) {
        const int kind = is_full ? 0 : fixture_random(test, 0, 3);
        fibre.slots[band] = kind < 2 ? study->band_slots[band]
                            : kind == 2 || band == 0
                                ? fixture_random(test, 1, study->band_slots[band])
                                : 0;
    }
    return fibre;
}

static void write_fibre(eon_buffer *text, const layered_study *study, const stated_fibre *fibre,
                        int km) {
    eon_buffer_print(text, "\nn%d,n%d,%d", fibre->ends[0], fibre->ends[1], km);
    for (int band = -1; study->asked.links_differ && band < study->bands; band++) {
        eon_buffer_print(text, ",%d", band < 0 ? fibre->cores : fibre->slots[band]);
    }
}

static void write_topology(fixture *test, const layered_study *study, fibre_list *fibres) {
    bool linked[RANDOM_MOST_NODES][RANDOM_MOST_NODES] = {{false}};
    const int nodes = fixture_random(test, 3, 6);
    eon_buffer text = {.arena = &test->arena};
    eon_buffer_print(&text, "source,target,km%s", study->asked.links_differ ? ",cores" : "");
    for (int band = 0; study->asked.links_differ && band < study->bands; band++) {
        eon_buffer_print(&text, ",slots_%c", BAND_NAMES[band]);
    }
    for (int i = 1; i < nodes + 4; i++) {
        const int high = i < nodes ? i : fixture_random(test, 1, nodes - 1);
        const int low = fixture_random(test, 0, high - 1);
        const int km = 100 * fixture_random(test, 1, 4);
        for (int cores = 0; !linked[low][high];) {
            stated_fibre fibre =
                draw_fibre(test, study, low, high, i == 1 || !study->asked.links_differ);
            fibre.cores = EON_MIN(fibre.cores, study->cores - cores);
            write_fibre(&text, study, &fibre, km);
            fibres->each[fibres->count++] = fibre;
            linked[low][high] = (cores += fibre.cores) == study->cores || fibres->count > 20 ||
                                fixture_random(test, 0, 2) > 0;
        }
    }
    fixture_write(test, "net.csv", eon_buffer_text(&text));
}

static int fibre_from(const eon_network *network, int tail, int head) {
    const int arc = eon_graph_arc(network->graph, tail, head)->id;
    return network->shared_spectrum ? arc / 2 : arc;
}

static bool are_neighbours(int a, int b, int cores) {
    if (cores == 7) {
        return a != b && (a == 6 || b == 6 || (a + 1) % 6 == b || (b + 1) % 6 == a);
    }
    return a != b && ((a + 1) % cores == b || (b + 1) % cores == a);
}

static void equip(layered_study *study, const fibre_list *fibres) {
    int cores[MOST_LAYERED_FIBRES] = {0};
    for (int i = 0; i < fibres->count * 2; i += study->network->shared_spectrum ? 2 : 1) {
        const stated_fibre *own = &fibres->each[i / 2];
        const int fibre = fibre_from(study->network, own->ends[i % 2], own->ends[1 - i % 2]);
        const int first = cores[fibre];
        cores[fibre] += own->cores;
        for (int core = 0; core < own->cores; core++) {
            for (int band = 0; band < study->bands; band++) {
                study->slots[fibre][band][first + core] = own->slots[band];
            }
            for (int other = 0; other < own->cores; other++) {
                study->are_neighbours[fibre][first + core][first + other] =
                    are_neighbours(core, other, own->cores);
            }
        }
    }
}

typedef struct {
    int tail, head, first_slot, slots, band;
    int core; /* -1 for all */
} stated_reservation;

static void write_reserved(fixture *test, const layered_study *study, const fibre_list *fibres,
                           stated_reservation *all, int count) {
    eon_buffer text = {.arena = &test->arena};
    eon_buffer_print(&text, "source,target,first_slot,slots,band,core\n");
    for (stated_reservation *own = all; own < all + count; own++) {
        const int *ends = fibres->each[fixture_random(test, 0, fibres->count - 1)].ends;
        const int way = fixture_random(test, 0, 1);
        *own = (stated_reservation){ends[way], ends[1 - way],
                                    .band = fixture_random(test, 0, study->bands - 1),
                                    .core = fixture_random(test, -1, study->cores - 1)};
        own->slots = fixture_random(test, 1, study->band_slots[own->band] / 3);
        own->first_slot = fixture_random(test, 0, study->band_slots[own->band] - own->slots);
        eon_buffer_print(&text, "n%d,n%d,%d,%d,%c,%s\n", own->tail, own->head, own->first_slot,
                         own->slots, BAND_NAMES[own->band],
                         own->core < 0 ? "" : eon_arena_print(&test->arena, "%d", own->core));
    }
    fixture_write(test, "reserved.csv", eon_buffer_text(&text));
}

static void reserve(layered_study *study, const stated_reservation *own) {
    const int fibre = fibre_from(study->network, own->tail, own->head);
    for (int core = 0; core < study->cores; core++) {
        if (own->core < 0 || own->core == core) {
            memset(&study->is_reserved[fibre][own->band][core][own->first_slot], true,
                   (size_t)own->slots);
        }
    }
}

static void write_modulations(fixture *test, layered_study *study, eon_buffer *text) {
    for (int modulation = MODULATIONS - 1; modulation >= 0; modulation--) {
        study->threshold_db[modulation] = -27 + 2 * modulation + fixture_random(test, 0, 3);
        eon_buffer_print(text, "[modulation.m%d]\nbits_per_hz = %d\ncrosstalk_db = %d\nreach_km = ",
                         modulation, MODULATIONS - modulation, study->threshold_db[modulation]);
        for (int band = 0; band < study->bands; band++) {
            if (band == 0 || fixture_random(test, 0, 5) > 0) {
                study->reach_km[modulation][band] =
                    100 * (1 + modulation + fixture_random(test, 0, 3));
                eon_buffer_print(text, "%s%c %d", band > 0 ? ", " : "", BAND_NAMES[band],
                                 study->reach_km[modulation][band]);
            }
        }
        eon_buffer_print(text, "\nsnr_db = %g\n", study->physics.threshold_db[modulation]);
    }
}

static void write_physics(fixture *test, layered_study *study, eon_buffer *text) {
    layered_physics *physics = &study->physics;
    physics->launch_dbm = fixture_random(test, -1, 3);
    physics->is_fixed = fixture_random(test, 0, 2) == 0;
    physics->launch_dbm -= 4 * physics->is_fixed;
    physics->margin_db = fixture_random(test, 0, 2) == 0;
    physics->node_loss_db = 12 * fixture_random(test, 0, 1);
    physics->transceiver_db = 30 * fixture_random(test, 0, 1);
    physics->span_km = 10 * fixture_random(test, 7, 10);
    for (int modulation = 0; modulation < MODULATIONS; modulation++) {
        physics->threshold_db[modulation] =
            21 - 1.5 * modulation + fixture_random(test, -9, 9) / 10.0;
    }
    eon_buffer_print(text,
                     "[snr]\ncheck = %s\nlaunch_dbm = %d\nlaunch_rule = %s\nmargin_db = %d\n"
                     "node_loss_db = %d\nspan_km = %d\n%s",
                     study->asked.snr_check, physics->launch_dbm,
                     physics->is_fixed ? "fixed" : "density", physics->margin_db,
                     physics->node_loss_db, physics->span_km,
                     physics->transceiver_db > 0 ? "transceiver_snr_db = 30\n" : "");
    if (study->asked.has_raman) {
        eon_buffer_print(text, "model = isrs\nraman_slope = %g\n", RAMAN_SLOPE);
    }
}

static void write_strategies(fixture *test, layered_study *study, eon_buffer *text) {
    shuffle(test, study->band_order, study->bands);
    shuffle(test, study->core_order, study->cores);
    study->is_efficient = fixture_random(test, 0, 1);
    eon_buffer_print(text,
                     "[strategy.s]\n%sband_choice = %s\nband_order = ", study->asked.strategies,
                     study->is_efficient ? "efficient" : "first");
    for (int i = 0; i < study->bands; i++) {
        eon_buffer_print(text, "%s%c", i > 0 ? ", " : "", BAND_NAMES[study->band_order[i]]);
    }
    for (int i = 0; i < study->cores; i++) {
        eon_buffer_print(text, "%s%d", i > 0 ? ", " : "\ncore_order = ", study->core_order[i]);
    }
}

layered_study *random_layered_study(fixture *test, layered_request asked, int requests) {
    static const char *const REGENERATORS[] = {"none", "25%", "n1, n2"};
    static const int CORES[] = {1, 2, 3, 4, 7};
    layered_study *study = EON_NEW(&test->arena, layered_study, 1);
    study->asked = asked;
    study->bands = fixture_random(test, 1, MOST_BANDS);
    study->cores = CORES[fixture_random(test, asked.check || asked.core_switching,
                                        EON_COUNT(CORES) - study->bands)];
    study->guard = fixture_random(test, 0, 1);
    eon_buffer text = {.arena = &test->arena};
    for (int band = 0; band < study->bands; band++) {
        study->band_slots[band] =
            band == 0 ? asked.slots : fixture_random(test, asked.slots / 3, asked.slots);
        /* L lies just below C, and S far above. */
        study->physics.start_thz[band] =
            192 + (band == 1 ? -0.0125 * asked.slots - 0.02 : 4 * band);
        study->physics.noise_figure_db[band] = 5 + band;
        eon_buffer_print(&text, "[band.%c]\nslots = %d\nstart_thz = %.17g\nnoise_figure_db = %d\n",
                         BAND_NAMES[band], study->band_slots[band], study->physics.start_thz[band],
                         study->physics.noise_figure_db[band]);
    }
    fibre_list fibres = {.count = 0};
    stated_reservation reserved[4];
    write_topology(test, study, &fibres);
    write_reserved(test, study, &fibres, reserved, EON_COUNT(reserved));
    const char *spectrum = fixture_random(test, 0, 1) ? "shared" : "per-direction";
    eon_buffer_print(&text,
                     "[network]\ntopology = net.csv\ncores = %d\ncore_switching = %d\nguard_slots "
                     "= %d\nspectrum = %s\nregenerators = %s\n%s",
                     study->cores, asked.core_switching, study->guard, spectrum,
                     REGENERATORS[fixture_random(test, 0, 2)],
                     asked.links_differ ? "link_slots = file\nreserved = reserved.csv\n" : "");
    if (asked.check) {
        eon_buffer_print(&text, "[crosstalk]\ncoupling_db = %d\ncheck = %s\n", COUPLING_DB,
                         asked.check);
    }
    if (asked.snr_check) {
        write_physics(test, study, &text);
    }
    write_modulations(test, study, &text);
    study->rates[0] = 25 * unit_of(study);
    study->rates[1] = 60 * unit_of(study);
    eon_buffer_print(&text,
                     "[traffic]\nunreachable = block\nloads = %d\nbitrates_gbps = %d, "
                     "%d\n[run]\nrequests = %d\nwarmup = 0\n[output]\nlog_requests = all\n",
                     fixture_random(test, 14, 30) * study->cores * study->bands, study->rates[0],
                     study->rates[1], requests);
    write_strategies(test, study, &text);
    study->experiment = fixture_load(test, eon_buffer_text(&text));
    study->network = &study->experiment->scenario.network;
    equip(study, &fibres);
    for (int i = 0; asked.links_differ && i < EON_COUNT(reserved); i++) {
        reserve(study, &reserved[i]);
    }
    return study;
}
