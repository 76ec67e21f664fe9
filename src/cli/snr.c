#include "features/snr/snr.h"
#include "base/files.h"
#include "cli/common.h"
#include "features/snr/channels.h"
#include "features/snr/tables.h"
#include "input/sections/jobs.h"
#include "input/sections/network.h"
#include "input/traffic/path.h"
#include "report/figures/channel_chart.h"
#include "report/figures/gnuplot.h"
#include "report/tables/print.h"

#include <string.h>

/* One combination of the config's sweep. */
typedef struct {
    const eon_invocation *invocation;
    eon_network network;
    eon_description description;
    eon_table rows;
    const char *heading;
} job;

static bool read_size(const eon_invocation *invocation, const char *name, double *size,
                      eon_error *error) {
    const char *text = eon_option_value(invocation, name);
    return !text || (eon_parse_number(text, size) && *size >= 0.1 && *size <= 1e4) ||
           eon_reject(error, EON_NO_ORIGIN,
                      "--%s %.60s is no width; give a number from 0.1 to 10000, in %s", name, text,
                      *name == 'g' ? "GBd" : "GHz");
}

static const char *launch_of(const eon_snr_settings *settings, eon_arena *arena) {
    return eon_arena_print(arena, "%.2f dBm for each %s", 10 * log10(1e3 * settings->launch_watts),
                           settings->is_fixed ? "channel" : "50 GBd");
}

static bool tabulate_path(job *self, const char *nodes, eon_buffer *warnings, eon_error *error) {
    const eon_snr_settings *settings = eon_snr_settings_of(&self->network);
    const char *file = eon_option_value(self->invocation, "channels");
    eon_arena *arena = warnings->arena;
    eonsim_path path;
    eon_channels channels;
    eon_comb comb = {0};
    if (!eon_read_path(&path, nodes, &self->network, (int[]){-1, -1}, (eon_origin){"--path", 0},
                       arena, error)) {
        return false;
    }
    if (path.hops == 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--path needs two nodes or more, as in --path 'A B C'");
    }
    if (!read_size(self->invocation, "gbd", &comb.gbd, error) ||
        !read_size(self->invocation, "spacing", &comb.spacing_ghz, error) ||
        !(file ? eon_read_channels(&channels, settings, file, warnings, error)
               : eon_comb_channels(&channels, &comb, &self->network, path, arena, error))) {
        return false;
    }
    eon_length length = 0;
    int spans = 0;
    bool regenerates = false;
    for (int hop = 0; hop < path.hops; hop++) {
        regenerates = regenerates ||
                      (hop > 0 && eon_regenerates_between(&self->network, path.fibres + hop - 1));
        length += eon_fibre_link(&self->network, path.fibres[hop])->length;
        spans +=
            eon_spans_of(settings, eon_fibre_link(&self->network, path.fibres[hop])->length).count;
    }
    self->rows = eon_channel_table(&self->network, path, channels, arena);
    self->heading = eon_arena_print(
        arena, "%g km in %d span%s, with %d channel%s%s", eon_length_in_km(length), spans,
        spans == 1 ? "" : "s", channels.count, channels.count == 1 ? "" : "s",
        file ? "" : eon_arena_print(arena, " of %g GBd, %g GHz apart", comb.gbd, comb.spacing_ghz));
    if (regenerates) {
        self->heading = eon_arena_print(
            arena, "%s; each figure is of the worst stretch between regenerators", self->heading);
    }
    return true;
}

static bool read_job(void *place, const eon_loader *loader, eon_config *config, eon_error *error) {
    job *self = place;
    *self = (job){.invocation = self->invocation};
    if (!eon_config_has_snr(config)) {
        return eon_reject(error, config->plain.origin,
                          "there is no [snr]; add that section, and snr_db to each modulation");
    }
    if (!eon_read_topology(config, EON_FOR_RUN, error) ||
        !eon_read_network(&self->network, &self->description, config, NULL, error)) {
        return false;
    }
    eon_loader_describe(loader, config, EON_FOR_RUN, NULL, &self->description);
    const char *nodes = eon_option_value(self->invocation, "path");
    if (nodes) {
        return tabulate_path(self, nodes, config->warnings, error);
    }
    const eon_snr_settings *settings = eon_snr_settings_of(&self->network);
    self->rows = eon_reach_table(&self->network, config->arena);
    self->heading = eon_arena_print(
        config->arena, "reach under full load, at %s, with spans of %g km and a margin of %g dB",
        launch_of(settings, config->arena), eon_length_in_km(settings->span), settings->margin_db);
    return true;
}

/* Rounded, under headings in words, and without the columns that are empty. */
static eon_table readable(const eon_table *rows) {
    static const struct {
        const char *column, *heading;
        int decimals; /* -1 to leave it as it is */
    } FORMS[] = {
        {"band", "band", -1},
        {"modulation", "modulation", -1},
        {"gbps", "worst at Gb/s", -1},
        {"threshold_db", "needs (dB)", 2},
        {"span_snr_db", "one span (dB)", 2},
        {"spans", "spans", -1},
        {"reach_km", "reach (km)", -1},
        {"stated_reach_km", "limited to (km)", -1},
        {"thz", "THz", 5},
        {"gbd", "GBd", 2},
        {"dbm", "dBm", 2},
        {"snr_ase_db", "amplifiers", 2},
        {"snr_nli_db", "nonlinear", 2},
        {"snr_crosstalk_db", "crosstalk", 2},
        {"snr_transceiver_db", "transceivers", 2},
        {"snr_db", "SNR (dB)", 2},
    };
    eon_table table = {.arena = rows->arena, .row_count = rows->row_count};
    for (int i = 0; i < EON_COUNT(FORMS); i++) {
        bool is_added = false;
        for (int row = 0; row < rows->row_count; row++) {
            const eon_cell cell = eon_table_cell(rows, row, FORMS[i].column);
            if (cell.type != EON_CELL_NULL &&
                (is_added = is_added || eon_table_add_empty_column(&table, FORMS[i].heading))) {
                eon_table_set_last(&table, row,
                                   FORMS[i].decimals < 0
                                       ? cell
                                       : eon_string(eon_arena_print(rows->arena, "%.*f",
                                                                    FORMS[i].decimals, cell.real)));
            }
        }
    }
    return table;
}

static bool check_options(const eon_invocation *invocation, eon_error *error) {
    static const char *const OF_A_PATH[] = {"gbd", "spacing", "channels", "output"};
    const char *image = eon_option_value(invocation, "output");
    for (int i = 0; i < EON_COUNT(OF_A_PATH); i++) {
        if (eon_option_value(invocation, OF_A_PATH[i]) && !eon_option_value(invocation, "path")) {
            return eon_reject(error, EON_NO_ORIGIN,
                              "--%s is for the channels of a path; add --path 'A B C'",
                              OF_A_PATH[i]);
        }
    }
    if (eon_option_value(invocation, "channels") &&
        (eon_option_value(invocation, "gbd") || eon_option_value(invocation, "spacing"))) {
        return eon_reject(
            error, EON_NO_ORIGIN,
            "--channels gives each its own width and place; leave out --gbd and --spacing");
    }
    return !image || eon_find_word(eon_file_ending(image), eon_image_endings) >= 0 ||
           eon_reject(error, EON_NO_ORIGIN, "the figure must be FILE.svg, FILE.pdf or FILE.png");
}

static bool draw(const eon_table *rows, const char *path, eon_error *error) {
    eon_chart chart;
    eon_buffer image = {.arena = rows->arena};
    return eon_chart_of_channels(&chart, rows, rows->arena, error) &&
           eon_gnuplot_draw(
               &chart, (eon_image_format)eon_find_word(eon_file_ending(path), eon_image_endings),
               &image, error) &&
           eon_write_file(path, &image, error);
}

static void print_legend(bool of_a_path) {
    fputs(of_a_path
              ? "\nEach kind of noise is given as the SNR, in dB, that it would leave alone.\n"
              : "\nEach row is for the worst place in the band, and the worst of the bit rates.\n",
          stdout);
}

static bool snr(eon_invocation *invocation, eon_error *error) {
    const eon_study_source source = eon_source_of(invocation, NULL);
    const char *image = eon_option_value(invocation, "output");
    eon_buffer warnings = {.arena = invocation->arena};
    eon_table all = eon_table_create(EON_WORDS("scenario"), invocation->arena);
    job own = {.invocation = invocation};
    eon_jobs jobs = {0};
    bool done = check_options(invocation, error) &&
                eon_jobs_open(&jobs, &source, read_job, &own, &warnings, error);
    for (int i = 0; done && i < jobs.count && (done = eon_jobs_select(&jobs, i, error)); i++) {
        if (!eon_wants_export(invocation)) {
            const eon_table table = readable(&own.rows);
            printf("%s%s: %s\n\n", i > 0 ? "\n" : "", own.description.name, own.heading);
            eon_print_aligned(stdout, &table);
        }
        eon_table_add_column(&own.rows, "scenario", eon_string(own.description.name));
        eon_table_append(&all, &own.rows);
    }
    eon_jobs_close(&jobs);
    if (!done) {
        return false;
    }
    eon_print_warnings(&warnings);
    if (!eon_wants_export(invocation)) {
        print_legend(eon_option_value(invocation, "path"));
    }
    return (!eon_wants_export(invocation) || eon_export(invocation, &all, error)) &&
           (!image || draw(&all, image, error));
}

const eon_command eon_snr_command = {
    .name = "snr",
    .operands = "CONFIG",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "give each modulation's reach, or the SNR of each channel on a path",
    .description =
        "Prints how far each modulation reaches on a full fibre, by the config's [snr].\n"
        "With --path, it fills that path with channels, and prints the SNR of each, in all\n"
        "and by kind of noise. It simulates nothing, and writes no database.",
    .options =
        {
            {"path", 0, "NODES", "the path, such as 'A B C'"},
            {"gbd", 0, "N", "its channels' symbol rate (default: that of the lowest bit rate)"},
            {"spacing", 0, "GHZ", "their spacing (default: that of a block, with its guard)"},
            {"channels", 0, "FILE", "or a table of channels: thz, gbd and perhaps dbm"},
            {"output", 'o', "FILE", "a figure of the channels: .svg, .pdf or .png"},
            {"set", 0, "SECTION.KEY=VALUE", "override a key of the config; may be repeated"},
            EON_EXPORT_OPTIONS,
        },
    .run = snr,
};
