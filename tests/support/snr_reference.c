#include "snr_reference.h"

#include <math.h>
#include <string.h>

#define SLOT_HZ 12.5e9
#define ALPHA (0.2 / (10 * M_LOG10E) / 1e3)
#define GAMMA 1.27e-3
#define BETA2 (-2.129998493e-26)
#define BETA3 1.440476923e-40
#define RAMAN (RAMAN_SLOPE * 1e-15)
#define CENTRE_HZ 193.414489e12

typedef struct {
    double f, b, p; /* Hz from 1550 nm, Bd and W */
} channel;

/* The first is the one whose noise is wanted. */
typedef struct {
    channel each[1 + MOST_BANDS * MOST_BAND_SLOTS];
    int count;
} channel_list;

static double linear(double db) {
    return pow(10, db / 10);
}

static double frequency_of(const layered_study *study, int band, double slot) {
    return 1e12 * study->physics.start_thz[band] + slot * SLOT_HZ - CENTRE_HZ;
}

static channel channel_of(const layered_study *study, const layered_lightpath *own) {
    const double baud = 1e9 * own->gbps / (MODULATIONS - own->modulation);
    return (channel){
        frequency_of(study, own->band, own->first_slot + (own->slots - study->guard) / 2.0), baud,
        1e-3 * linear(study->physics.launch_dbm) * (study->physics.is_fixed ? 1 : baud / 50e9)};
}

/* The hop at which it runs in that core of that fibre, or -1. */
static int hop_in(const layered_lightpath *own, int fibre, int core) {
    int hop = own->path.hops - 1;
    while (hop >= 0 && (own->path.fibres[hop] != fibre || own->cores[hop] != core)) {
        hop--;
    }
    return hop;
}

static void add_live(channel_list *list, const layered_reference *state,
                     const layered_lightpath *own, int hop) {
    for (const layered_lightpath *other = state->live; other < state->live + state->live_count;
         other++) {
        if (other != own && hop_in(other, own->path.fibres[hop], own->cores[hop]) >= 0) {
            list->each[list->count++] = channel_of(state->study, other);
        }
    }
}

/* A channel in each slot, outside the block of `except` unless that is NULL. */
static void add_full(channel_list *list, const layered_study *study, int fibre, int core,
                     const layered_lightpath *except) {
    const double densest = study->physics.is_fixed ? 1e9 * study->rates[0] / MODULATIONS : 50e9;
    for (int band = 0; band < study->bands; band++) {
        int end = study->slots[fibre][band][core];
        while (end > 0 && study->is_reserved[fibre][band][core][end - 1]) {
            end--;
        }
        for (int slot = 0; slot < end; slot++) {
            if (!except || band != except->band || slot < except->first_slot ||
                slot >= except->first_slot + except->slots) {
                list->each[list->count++] =
                    (channel){frequency_of(study, band, slot + 0.5), SLOT_HZ,
                              1e-3 * linear(study->physics.launch_dbm) * SLOT_HZ / densest};
            }
        }
    }
}

static double gn(const channel_list *list, double effective) {
    const channel *i = list->each;
    const double x = M_PI * M_PI * -BETA2 * i->b / ALPHA;
    double sum = 0;
    for (const channel *k = i; k < i + list->count; k++) {
        sum += (k == i ? 1 : 2) * 4.0 / 27 * GAMMA * GAMMA * effective * effective * ALPHA /
               (M_PI * -BETA2) * pow(k->p / k->b, 2) *
               (asinh(x * (k->f - i->f + k->b / 2)) - asinh(x * (k->f - i->f - k->b / 2)));
    }
    return sum;
}

static double f_of(double (*fn)(double), double y, double t) {
    return (t - ALPHA * ALPHA) / ALPHA * fn(y / ALPHA) +
           (4 * ALPHA * ALPHA - t) / (2 * ALPHA) * fn(y / (2 * ALPHA));
}

static double total_power(const channel_list *list) {
    double total = 0;
    for (int k = 0; k < list->count; k++) {
        total += list->each[k].p;
    }
    return total;
}

static double isrs(const channel_list *list) {
    const channel *i = list->each;
    const double total = total_power(list);
    double mean = 0;
    for (const channel *k = i; k < i + list->count; k++) {
        mean += k->p * k->f / total;
    }
    const double phi = 1.5 * M_PI * M_PI * (BETA2 + 2 * M_PI * BETA3 * i->f);
    double eta =
        4.0 / 9 * GAMMA * GAMMA * M_PI / (3 * ALPHA * ALPHA * i->b * i->b * phi) *
        f_of(asinh, phi * i->b * i->b / M_PI, pow(2 * ALPHA - total * RAMAN * (i->f - mean), 2));
    for (const channel *k = i + 1; k < i + list->count; k++) {
        const double between =
            2 * M_PI * M_PI * (k->f - i->f) * (BETA2 + M_PI * BETA3 * (i->f + k->f));
        eta += 32.0 / 27 * pow(k->p / i->p, 2) * GAMMA * GAMMA /
               (3 * ALPHA * ALPHA * k->b * between) *
               f_of(atan, between * i->b, pow(2 * ALPHA - total * RAMAN * (k->f - mean), 2));
    }
    return eta * i->p * i->p;
}

static double raman_gain(const channel_list *list, double f, double effective) {
    const double z = total_power(list) * RAMAN * effective;
    double sum = 0;
    for (int k = 0; k < list->count; k++) {
        sum += list->each[k].p * exp(-z * list->each[k].f);
    }
    return total_power(list) * exp(-z * f) / sum;
}

static double link_noise(const layered_reference *state, const layered_lightpath *own, int hop,
                         bool in_the_worst_case) {
    const layered_study *study = state->study;
    const int fibre = own->path.fibres[hop];
    const double km = eon_length_in_km(eon_fibre_link(study->network, fibre)->length);
    const double spans = ceil(km / study->physics.span_km);
    const double effective = (1 - exp(-ALPHA * 1e3 * km / spans)) / ALPHA;
    channel_list list;
    const channel i = list.each[0] = channel_of(study, own);
    list.count = 1;
    if (in_the_worst_case) {
        add_full(&list, study, fibre, own->cores[hop], own);
    } else {
        add_live(&list, state, own, hop);
    }
    const double nonlinear = study->asked.has_raman ? isrs(&list) : gn(&list, effective);
    if (in_the_worst_case) {
        list.count = 0;
        add_full(&list, study, fibre, own->cores[hop], NULL);
    }
    const double gain = exp(ALPHA * 1e3 * km / spans) /
                        (study->asked.has_raman ? raman_gain(&list, i.f, effective) : 1);
    const double node = study->physics.node_loss_db > 0 ? linear(study->physics.node_loss_db) : 0;
    return spans * nonlinear + (spans * gain + node) *
                                   linear(study->physics.noise_figure_db[own->band]) *
                                   6.62607015e-34 * (i.f + CENTRE_HZ) * i.b / i.p;
}

/* The stretch that starts with that hop, as a lightpath of its own. */
static layered_lightpath stretch_from(const layered_study *study, const layered_lightpath *own,
                                      int first) {
    layered_lightpath part = *own;
    part.path.hops = 0;
    for (int hop = first; hop < own->path.hops &&
                          (hop == first || !study->network->regenerates[own->path.nodes[hop]]);
         hop++) {
        part.path.nodes[part.path.hops] = own->path.nodes[hop];
        part.path.fibres[part.path.hops] = own->path.fibres[hop];
        part.cores[part.path.hops++] = own->cores[hop];
    }
    return part;
}

static bool touches(const layered_study *study, const layered_lightpath *a,
                    const layered_lightpath *b) {
    const bool overlap = a->band == b->band &&
                         a->first_slot < b->first_slot + b->slots - study->guard &&
                         b->first_slot < a->first_slot + a->slots - study->guard;
    bool found = false;
    for (int i = 0; i < a->path.hops * study->cores; i++) {
        const int fibre = a->path.fibres[i / study->cores];
        const int own = a->cores[i / study->cores];
        const int core = i % study->cores;
        const bool leaks = study->asked.check && overlap && study->are_neighbours[fibre][own][core];
        found = found || ((core == own || leaks) && hop_in(b, fibre, core) >= 0);
    }
    return found;
}

/* Of the stretches that `toucher` touches or, if that is NULL, of all. */
static double worst_snr_db(const layered_reference *state, const layered_lightpath *own,
                           bool in_the_worst_case, const layered_lightpath *toucher) {
    const layered_study *study = state->study;
    double worst = 0;
    for (int first = 0; first < own->path.hops;) {
        const layered_lightpath part = stretch_from(study, own, first);
        const bool counts = !toucher || touches(study, &part, toucher);
        double noise =
            study->physics.transceiver_db > 0 ? linear(-study->physics.transceiver_db) : 0;
        for (int hop = first; counts && hop < first + part.path.hops; hop++) {
            noise += link_noise(state, own, hop, in_the_worst_case);
        }
        if (counts && study->asked.check) {
            noise += linear(layered_crosstalk_db(state, &part, in_the_worst_case));
        }
        worst = counts ? fmax(worst, noise) : worst;
        first += part.path.hops;
    }
    return -10 * log10(worst);
}

double reference_snr_db(const layered_reference *state, const layered_lightpath *lightpath,
                        bool in_the_worst_case) {
    return worst_snr_db(state, lightpath, in_the_worst_case, NULL);
}

double reference_new_snr_db(layered_reference *state, const layered_lightpath *lightpath) {
    layered_establish(state, lightpath);
    const double db = reference_snr_db(state, &state->live[state->live_count - 1], false);
    layered_release(state, state->live_count - 1);
    return db;
}

static double needed_db(const layered_study *study, const layered_lightpath *own) {
    return study->physics.threshold_db[own->modulation] + study->physics.margin_db;
}

static bool applies(const char *check, checks which) {
    return check && (which == ALL_CHECKS ||
                     (which == WORST_CASE_CHECKS && strcmp(check, "worst-case") == 0));
}

eonsim_outcome reference_admission(layered_reference *state, const layered_lightpath *lightpath,
                                   checks which) {
    const layered_study *study = state->study;
    const char *check = study->asked.snr_check;
    if (applies(study->asked.check, which) && !layered_admits(state, lightpath)) {
        return EONSIM_BLOCKED_CROSSTALK;
    }
    if (!applies(check, which)) {
        return EONSIM_ACCEPTED;
    }
    bool passes = (strcmp(check, "worst-case") == 0
                       ? reference_snr_db(state, lightpath, true)
                       : reference_new_snr_db(state, lightpath)) >= needed_db(study, lightpath);
    layered_establish(state, lightpath);
    for (size_t i = 0; passes && strcmp(check, "all") == 0 && i < state->live_count - 1; i++) {
        passes = worst_snr_db(state, &state->live[i], false, lightpath) >=
                 needed_db(study, &state->live[i]);
    }
    layered_release(state, state->live_count - 1);
    return passes ? EONSIM_ACCEPTED : EONSIM_BLOCKED_SNR;
}
