#include "features/snr/caveats.h"

#include "features/snr/full_load.h"
#include "input/text/roll.h"

#include <math.h>

enum {
    SHORTEST_SPAN_KM = 40,
    LEAST_SPAN_LOSS_DB = 8, /* as that length has at the usual loss */
    WIDEST_RAMAN_THZ = 13,
    FURTHEST_FROM_REFERENCE_THZ = 12, /* the S, C and L bands */
    MOST_SOURCES = 100,
};

void eon_warn_of_spans(const eon_snr_settings *settings, const eon_graph *graph, eon_origin origin,
                       eon_buffer *warnings) {
    const double shortest =
        fmax(1e3 * SHORTEST_SPAN_KM, LEAST_SPAN_LOSS_DB * M_LN10 / 10 / settings->fibre.alpha);
    eon_roll links = eon_roll_create(warnings->arena);
    for (const eon_link *link = graph->links; link < graph->links + graph->link_count; link++) {
        const eon_spans spans = eon_spans_of(settings, link->length);
        if (spans.count > 0 && spans.metres < shortest * (1 - 1e-9)) {
            eon_enrol(&links, graph->names[link->ends[0]], graph->names[link->ends[1]], origin);
        }
    }
    eon_report_roll(
        &links,
        eon_arena_print(warnings->arena,
                        "these links have spans under %.0f km, where the model %s nonlinear "
                        "noise, so a path that runs mostly on them gets too %s an SNR",
                        shortest / 1e3, settings->fibre.has_raman ? "overstates" : "understates",
                        settings->fibre.has_raman ? "low" : "high"),
        warnings);
}

void eon_warn_of_spectrum(const eon_snr_settings *settings, double lowest_hz, double highest_hz,
                          eon_origin origin, eon_buffer *warnings) {
    const bool has_raman = settings->fibre.has_raman;
    const double thz = (highest_hz - lowest_hz) / 1e12;
    if (thz > WIDEST_RAMAN_THZ + 1e-9) {
        eon_warn(
            warnings, origin,
            "the spectrum covers %.4g THz, and %s holds for up to %d; its SNR may be several dB "
            "off, so consider reach_km for each band in place of [snr]",
            thz,
            has_raman ? "the model of Raman scattering"
                      : "gn ignores Raman scattering, whose model isrs",
            WIDEST_RAMAN_THZ);
    } else if (!has_raman && thz > WIDEST_RAMAN_THZ / 2.0) {
        eon_warn(
            warnings, origin,
            "the spectrum covers %.4g THz, over which Raman scattering matters, and gn ignores "
            "it; model = isrs has it",
            thz);
    }
    if (fmax(highest_hz - EON_REFERENCE_HZ, EON_REFERENCE_HZ - lowest_hz) >
        1e12 * FURTHEST_FROM_REFERENCE_THZ) {
        eon_warn(warnings, origin,
                 "the spectrum runs from %.5g to %.5g THz, far from 1550 nm, but has the loss%s of "
                 "1550 nm; give values that hold there",
                 lowest_hz / 1e12, highest_hz / 1e12, has_raman ? "" : " and the dispersion");
    }
}

/* By link, as shares of what the mode tolerates: alone on the fibre or, if that is the check, in
 * the worst case, and in the lowest slots either way. */
static void find_burdens(const eon_snr_settings *settings, const eon_graph *graph,
                         const eon_named_mode *mode, int band, double *burdens) {
    const eon_lit_block block = eon_block_of(mode, band, 0);
    const eon_channel channel = eon_channel_of(settings, block);
    const eon_extent whole = eon_whole_extent(settings->layers);
    const double nonlinear =
        settings->check == EON_CHECK_WORST_CASE
            ? eon_full_nonlinear_noise(settings, &whole, block)
            : eon_nonlinear_noise(&settings->fibre, (eon_channels){&channel, 1}, 0);
    const double room = eon_admissible_noise(settings, mode) - settings->transceiver_noise;
    for (int link = 0; link < graph->link_count; link++) {
        const eon_spans spans = eon_spans_of(settings, graph->links[link].length);
        const double noise =
            eon_amplifier_noise(&channel) *
                (spans.count * exp(settings->fibre.alpha * spans.metres) + settings->node_gain) +
            nonlinear * spans.count * eon_nonlinear_share(&settings->fibre, spans.metres);
        burdens[link] = room > 0 ? noise / room : INFINITY;
    }
}

/* By the least burden with which each node can be left (Bellman and Ford). */
static void mark_reached(const eon_network *network, const double *burdens, int source,
                         bool *reached) {
    const eon_graph *graph = network->graph;
    double least[EON_MAX_NODES];
    for (int node = 0; node < graph->node_count; node++) {
        least[node] = node == source ? 0 : INFINITY;
    }
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int node = 0; node < graph->node_count; node++) {
            for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
                const double arriving = least[node] + burdens[arc->id / 2];
                const double leaving = network->regenerates[arc->head] ? 0 : arriving;
                if (arriving <= 1 && leaving < least[arc->head]) {
                    least[arc->head] = leaving;
                    reached[arc->head] = has_changed = true;
                }
            }
        }
    }
}

static void warn_of_rate(const eon_snr_settings *settings, const eon_network *network,
                         const eon_rate *rate, eon_origin origin, eon_buffer *warnings) {
    const eon_graph *graph = network->graph;
    const int nodes = graph->node_count;
    const int bands = settings->layers->band_count;
    const int sources =
        EON_MIN(nodes, EON_MIN(MOST_SOURCES, MOST_SOURCES * MOST_SOURCES / nodes + 1));
    eon_arena scratch = {0};
    double *burdens = EON_NEW(&scratch, double, graph->link_count);
    bool *reached = EON_NEW(&scratch, bool, (sources * nodes));
    int parts[EON_MAX_NODES];
    eon_graph_label_parts(graph, parts);
    for (int i = 0; !scratch.failed && i < rate->named_count * bands; i++) {
        if (rate->named[i / bands].by_band[i % bands].slots > 0) {
            find_burdens(settings, graph, &rate->named[i / bands], i % bands, burdens);
            for (int source = 0; source < sources; source++) {
                mark_reached(network, burdens, source, reached + source * nodes);
            }
        }
    }
    eon_roll pairs = eon_roll_create(warnings->arena);
    for (int i = 0; !scratch.failed && i < sources * nodes; i++) {
        if (!reached[i] && i / nodes < i % nodes && parts[i / nodes] == parts[i % nodes]) {
            eon_enrol(&pairs, graph->names[i / nodes], graph->names[i % nodes], origin);
        }
    }
    eon_report_roll(
        &pairs,
        eon_arena_print(
            warnings->arena,
            "even on an empty network, %g Gb/s lacks the SNR to join these pairs; unlike "
            "those beyond reach_km, they are offered, and count as blocked",
            rate->gbps),
        warnings);
    eon_arena_free(&scratch);
}

void eon_warn_of_hopeless_pairs(const eon_snr_settings *settings, const eon_network *network,
                                eon_origin origin, eon_buffer *warnings) {
    const eon_transmission *transmission = &network->transmission;
    const size_t before = warnings->length;
    warn_of_rate(settings, network, &transmission->rates[transmission->rate_count - 1], origin,
                 warnings);
    if (warnings->length == before && transmission->rate_count > 1) {
        warn_of_rate(settings, network, transmission->rates, origin, warnings);
    }
}
