#include "sim/metrics.h"

#include "base/words.h"
#include "sim/fragmentation.h"
#include "sim/pair_blocking.h"
#include "strategy/strategy.h"

#include <math.h>
#include <string.h>

/* Those of features, which lie above this folder. */
eon_measure eon_measure_port_bp, eon_measure_retunings, eon_measure_averted_spectrum,
    eon_measure_averted_ports;
eon_gauge eon_gauge_ports_in_use;
eon_measure eon_measure_crosstalk_bp;
eon_measure eon_measure_snr_bp, eon_measure_mean_snr_db, eon_measure_mean_margin_db;
eon_measure eon_measure_backup_bp, eon_measure_backup_overhead, eon_measure_cuts,
    eon_measure_unavailability, eon_measure_interrupted, eon_measure_restored;

/* clang-format off */
const eon_metric eon_metrics[] = {
    {"rbp", 1, .measure = eon_measure_rbp, .is_blocking = true,
     .brief = "RBP", .title = "Request blocking probability", .logarithmic = true},
    {"bbp", 1, .measure = eon_measure_bbp, .is_blocking = true, .weight = "bbp_weight",
     .brief = "BBP", .title = "Bandwidth blocking probability", .logarithmic = true},
    {"bitrate_bp", 1, .measure = eon_measure_bitrate_bp, .is_blocking = true, .weight = "bitrate_weight",
     .brief = "bit-rate blocking", .title = "Bit-rate blocking probability", .logarithmic = true},
    {"sfr", 1, .measure = eon_measure_sfr,
     .brief = "SFR", .title = "Spectrum fragmentation ratio"},
    {"utilization", 1, .measure = eon_measure_utilization,
     .brief = "utilisation", .title = "Spectrum utilisation"},
    {"mean_hops", 1, .measure = eon_measure_mean_hops, .mean = EON_MEAN_ON_READING,
     .needs = "an accepted request",
     .brief = "mean hops", .title = "Mean hops of accepted requests"},
    {"act_ns", 1, .measure = eon_measure_act_ns, .is_timing = true,
     .brief = "ACT (ns)", .title = "Computation time (ns)", .logarithmic = true},
    {"p99_ns", 1, .measure = eon_measure_p99_ns, .is_timing = true, .mean = EON_MEAN_ON_READING,
     .brief = "p99 (ns)", .title = "Computation time, 99th percentile (ns)", .logarithmic = true},
    {"wall_s", 1, .measure = eon_measure_wall_s, .is_timing = true, .mean = EON_NO_MEAN},
    {"accepted", 1, .measure = eon_measure_accepted, .is_count = true,
     .brief = "accepted", .title = "Requests accepted",
     .heading = "accepted", .key = "run.stop_after_blocks"},
    {"port_bp", 1, .measure = eon_measure_port_bp, .note = "the part of rbp that is for lack of ports",
     .brief = "port blocking", .title = "Blocking for lack of ports",
     .heading = "RBP for ports", .key = "wavebands.band_size"},
    {"ports_in_use", 1, .gauge = eon_gauge_ports_in_use, .needs = "wavebands",
     .note = "demultiplexers and multiplexers, as arrivals find them",
     .brief = "ports in use", .title = "Band ports in use", .replaces_sfr = true,
     .heading = "ports in use", .key = "wavebands.band_size"},
    {"retunings", 1, .measure = eon_measure_retunings, .is_count = true,
     .brief = "retunings", .title = "Retunings in a run", .heading = "retunings"},
    {"averted_spectrum", 1, .measure = eon_measure_averted_spectrum, .mean = EON_NO_MEAN, .is_count = true,
     .note = "the retunings, by the blocking that each averted"},
    {"averted_ports", 1, .measure = eon_measure_averted_ports, .mean = EON_NO_MEAN, .is_count = true},
    {"crosstalk_bp", 2, .measure = eon_measure_crosstalk_bp, .needs = "[crosstalk]",
     .brief = "crosstalk blocking", .title = "Blocking for crosstalk",
     .heading = "RBP for crosstalk"},
    {"violated", 2, .measure = eon_measure_violated, .needs = "[crosstalk] or [snr], and an accepted request",
     .brief = "violated", .title = "Lightpaths that ever passed their threshold",
     .heading = "violated"},
    {"snr_bp", 2, .measure = eon_measure_snr_bp, .needs = "[snr]",
     .brief = "SNR blocking", .title = "Blocking for SNR", .heading = "RBP for SNR"},
    {"mean_snr_db", 2, .measure = eon_measure_mean_snr_db, .needs = "[snr], and an accepted request",
     .brief = "SNR (dB)", .title = "Mean SNR at admission (dB)", .may_be_negative = true,
     .heading = "SNR (dB)"},
    {"mean_margin_db", 2, .measure = eon_measure_mean_margin_db, .needs = "[snr], and an accepted request",
     .brief = "margin (dB)", .title = "Mean SNR margin at admission (dB)", .may_be_negative = true,
     .heading = "margin (dB)"},
    {"backup_bp", 2, .measure = eon_measure_backup_bp,
     .brief = "backup blocking", .title = "Blocking for lack of a backup", .heading = "RBP for backup"},
    {"backup_overhead", 2, .measure = eon_measure_backup_overhead,
     .brief = "backup overhead", .title = "Backup over working slot-hops", .heading = "backup overhead"},
    {"cuts", 2, .measure = eon_measure_cuts, .needs = "[failures]", .is_count = true,
     .brief = "cuts", .title = "Links cut in a run", .heading = "cuts"},
    {"unavailability", 2, .measure = eon_measure_unavailability, .needs = "[failures], and an accepted request",
     .brief = "unavailability", .title = "Unavailability", .heading = "unavailability",
     .logarithmic = true, .replaces_sfr = true},
    {"interrupted", 2, .measure = eon_measure_interrupted, .needs = "[failures], and an accepted request",
     .brief = "interrupted", .title = "Connections that were ever down", .heading = "interrupted"},
    {"restored", 2, .measure = eon_measure_restored, .needs = "[failures], and a cut that hits a connection",
     .brief = "restored", .title = "Cuts of a connection that were covered", .heading = "restored"},
    {"moves", 2, .measure = eon_measure_moves, .is_count = true,
     .brief = "moves", .title = "Lightpaths moved in a run", .heading = "moves"},
    {"external_fragmentation", 2, .measure = eon_measure_external_fragmentation,
     .brief = "external fragmentation", .title = "External fragmentation"},
    {"entropy", 2, .measure = eon_measure_entropy,
     .brief = "entropy", .title = "Entropy of the free spectrum"},
    {"rss_fragmentation", 2, .measure = eon_measure_rss_fragmentation,
     .brief = "RSS fragmentation", .title = "Root-sum-of-squares fragmentation"},
    {"fairness", 2, .measure = eon_measure_fairness, .needs = "runs made by this release, with an accepted request and at most 1,024 nodes",
     .brief = "fairness", .title = "Jain's index of the pairs' acceptance", .may_be_negative = true},
};
/* clang-format on */

const int eon_metric_count = EON_COUNT(eon_metrics);

const eon_metric *eon_metric_named(const char *name) {
    for (int i = 0; i < eon_metric_count; i++) {
        if (strcmp(eon_metrics[i].name, name) == 0) {
            return &eon_metrics[i];
        }
    }
    return NULL;
}

static bool is_free_name(const char *name) {
    const size_t length = strlen(name);
    return length <= EON_MAX_MEAN_NAME && *name >= 'a' && *name <= 'z' &&
           strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_") == length &&
           !eon_metric_named(name) && !strstr(name, "_ci95") &&
           strncmp(name, "blocked", strlen("blocked")) != 0 &&
           eon_find_word(name, EON_WORDS("id", "scenario", "strategy", "load", "replication",
                                         "replications", "study_id", "warmup", "logged", "requests",
                                         "precision", "stopped_by", "spectrum", "max_slot", "ports",
                                         "mufi")) < 0;
}

bool eon_record_own(eon_tally *tally, const char *name, double value, eon_error *error) {
    eon_named_mean *mean = eon_find_mean(&tally->own, name);
    if (!isfinite(value)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "the metric '%.60s' got %g; record only finite numbers", name, value);
    }
    if (!mean) {
        if (!is_free_name(name) || tally->own.count == EON_MAX_MEANS) {
            return eon_reject(error, EON_NO_ORIGIN,
                              "'%.60s' cannot name a metric; use up to %d, each of up to %d small "
                              "letters, digits "
                              "and underscores, and none that is a column of the results",
                              name, EON_MAX_MEANS, EON_MAX_MEAN_NAME);
        }
        mean = &tally->own.each[tally->own.count++];
        *mean = (eon_named_mean){.count = 0};
        memcpy(mean->name, name, strlen(name));
    }
    mean->count++;
    mean->sum += value;
    return true;
}

void eon_choose_gauges(eon_tally *tally, const eonsim_context *context, eon_arena *arena) {
    tally->gauges = EON_NEW(arena, eon_gauge_sum, eon_metric_count);
    for (int i = 0; tally->gauges && i < eon_metric_count; i++) {
        if (eon_metrics[i].gauge && !isnan(eon_metrics[i].gauge(context))) {
            tally->gauges[tally->gauge_count++].read = eon_metrics[i].gauge;
        }
    }
}

static double mean_of(const eon_tally *tally, eon_gauge *gauge) {
    for (int i = 0; i < tally->gauge_count; i++) {
        if (tally->gauges[i].read == gauge) {
            return tally->gauges[i].sum / eon_tally_requests(tally);
        }
    }
    return NAN;
}

static void tabulate(const eon_tally *tally, eon_result *result, eon_arena *arena) {
    const eon_extensions *extensions = tally->extensions;
    eon_run_table tables[2 + EON_MAX_EXTENSIONS] = {eon_tabulate_pairs(tally, arena),
                                                    eon_tabulate_hops(tally, arena)};
    int count = 2;
    for (int i = 0; i < extensions->count; i++) {
        if (extensions->each[i]->tabulate) {
            tables[count++] = extensions->each[i]->tabulate(extensions->states[i], arena);
        }
    }
    result->tables = EON_COPY(arena, tables, count);
    result->table_count = result->tables ? count : 0;
}

void eon_measure_all(const eon_tally *tally, eon_result *result, eon_arena *arena) {
    const int fibres = eon_fibre_count(tally->network);
    result->counts = eon_tally_counts(tally);
    result->rate_counts =
        EON_COPY(arena, tally->rate_counts, tally->network->transmission.rate_count);
    result->use = EON_COPY(arena, tally->use, eon_use_count(tally->network));
    const eon_margin_counts *margins = eon_constraints_margins(tally->context->constraints);
    result->margins =
        margins ? EON_COPY(arena, margins, tally->network->layers->modulation_count) : NULL;
    result->own = EON_COPY(arena, &tally->own, 1);
    tabulate(tally, result, arena);
    result->period = tally->end - tally->start;
    result->metrics = EON_NEW(arena, double, eon_metric_count);
    result->fibre_utilization = EON_NEW(arena, double, fibres);
    for (int i = 0; !arena->failed && i < eon_metric_count; i++) {
        const eon_metric *metric = &eon_metrics[i];
        result->metrics[i] = metric->gauge ? mean_of(tally, metric->gauge) : metric->measure(tally);
    }
    for (int fibre = 0; !arena->failed && fibre < fibres; fibre++) {
        result->fibre_utilization[fibre] = eon_tally_utilization(tally, fibre);
    }
}

eon_table eon_list_metrics(const eon_result *result, eon_arena *arena) {
    static const char *const COLUMNS[] = {"name", "value", NULL};
    const eon_counts *counts = &result->counts;
    eon_table all = eon_table_create(COLUMNS, arena);
    eon_table_add(&all,
                  EON_CELLS(eon_string("requests"), eon_integer(eon_counts_requests(counts))));
    eon_table_add(&all, EON_CELLS(eon_string("blocked"), eon_integer(eon_counts_blocked(counts))));
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        const char *name = eon_cause_column(cause, arena);
        eon_table_add(&all, EON_CELLS(eon_string(name), eon_integer(counts->by_outcome[cause])));
    }
    for (int i = 0; i < eon_metric_count; i++) {
        if (!eon_metrics[i].is_timing && !isnan(result->metrics[i])) {
            eon_table_add(&all,
                          EON_CELLS(eon_string(eon_metrics[i].name), eon_real(result->metrics[i])));
        }
    }
    for (int i = 0; i < result->own->count; i++) {
        const eon_named_mean *own = &result->own->each[i];
        eon_table_add(&all,
                      EON_CELLS(eon_string(own->name), eon_real(own->sum / (double)own->count)));
    }
    return all;
}
