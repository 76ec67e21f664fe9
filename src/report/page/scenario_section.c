#include "report/page/scenario_section.h"

#include "input/topology/topology.h"
#include "report/figures/overlays.h"
#include "report/page/html.h"
#include "report/page/layer_pictures.h"
#include "report/page/margin_picture.h"
#include "report/page/network_picture.h"
#include "report/page/rate_picture.h"
#include "report/page/replay.h"
#include "report/tables/bound_tables.h"
#include "report/tables/compare.h"
#include "report/tables/findings.h"
#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "report/tables/settings.h"
#include "report/tables/summary.h"

#include <string.h>

/* A page must stay light enough to open. */
enum {
    MOST_PICTURED_STRATEGIES = 8
};

typedef struct {
    eon_page_writer *writer;
    eon_buffer *page;
    eon_arena *arena;
    eon_database *database;
    const char *name;
    eon_table facts;
    eon_table rows;     /* of the summary */
    eon_table pictured; /* those at the middle load */
} section;

static const char *escaped(const section *self, const char *text) {
    return eon_html_escape(text, self->arena);
}

static void write_curves(const section *self) {
    const eon_metric *metrics[EON_CHARTED_METRICS];
    eon_charted_metrics(metrics, self->writer, &self->rows);
    eon_buffer_print(self->page, "<h3>Against load</h3>\n<p class=\"aside\">Bars are 95%% "
                                 "confidence intervals.</p>\n<div class=\"grid\">\n");
    eon_error error;
    bool is_drawn = true;
    for (int i = 0; is_drawn && i < EON_COUNT(metrics); i++) {
        eon_figure *figure = eon_figure_against_load(&self->rows, metrics[i], self->arena, &error);
        is_drawn =
            eon_write_figure(self->writer,
                             figure && eon_figure_add_bounds(figure, &self->writer->results->bounds,
                                                             self->arena, &error)
                                 ? figure
                                 : NULL,
                             &error);
    }
    eon_buffer_print(self->page, "</div>\n");
}

static void write_tables(const section *self) {
    const eon_metric *metric = eon_main_metric(self->database, &self->rows, self->arena);
    const eon_table summary = eon_readable_summary(self->database, &self->rows, self->arena);
    const eon_table comparison =
        eon_compare(self->database, &self->rows, NULL, metric, self->arena);
    eon_buffer_print(
        self->page,
        "<h3>Tables</h3>\n<details%s><summary>Results, ± 95%% confidence intervals</summary>\n",
        summary.row_count <= 40 ? " open" : "");
    eon_html_table(self->page, &summary);
    eon_buffer_print(self->page, "</details>\n");
    if (comparison.row_count > 0) {
        const eon_table readable = eon_readable_comparison(&comparison, metric, self->arena);
        eon_buffer_print(self->page, "<details><summary>Paired differences from %s</summary>\n",
                         escaped(self, eon_table_text(&comparison, 0, "baseline")));
        eon_html_table(self->page, &readable);
        eon_buffer_print(self->page, "</details>\n");
    }
    const eon_table *all = &self->writer->results->bounds;
    if (eon_table_find(all, "scenario", self->name) >= 0) {
        const eon_table bounds =
            eon_table_group(all, eon_table_find(all, "scenario", self->name), "scenario");
        const eon_table readable = eon_readable_blocking_bounds(&bounds, self->arena);
        eon_buffer_print(
            self->page,
            "<details open><summary>Bounds and estimates</summary>\n<p class=\"aside\">%s</p>\n",
            eon_bounds_legend);
        eon_html_table(self->page, &readable);
        eon_buffer_print(self->page, "</details>\n");
    }
}

static void write_heading(const section *self, const char *subject) {
    eon_buffer_print(self->page, "<h3>%s at %s Erlang</h3>\n", subject,
                     eon_format_load(eon_table_number(&self->pictured, 0, "load"), self->arena));
}

static void write_rates(const section *self) {
    write_heading(self, "Blocking by rate and cause");
    eon_draw_rates(self->page, self->database, &self->pictured);
}

static void write_timeline(const section *self) {
    eon_error error;
    write_heading(self, "The timeline");
    eon_buffer_print(self->page, "<div class=\"grid\">\n");
    for (const char *const *name = EON_WORDS("bbp", "utilization");
         *name && eon_write_figure(self->writer,
                                   eon_figure_of_series(self->database, &self->pictured,
                                                        eon_metric_named(*name), EON_AGAINST_TIME,
                                                        self->arena, &error),
                                   &error);
         name++) {
    }
    eon_buffer_print(self->page, "</div>\n");
}

static void write_networks(const section *self) {
    const char *topology = eon_table_text(&self->facts, 0, "topology");
    eon_text text = {0};
    eon_topology parsed;
    eon_buffer told_already = {.arena = self->arena};
    eon_error error;
    if (!eon_text_decode(&text, self->name, topology, strlen(topology), self->arena, &error) ||
        !eon_topology_parse(&parsed, &text, &(eon_topology_options){0}, &told_already, &error)) {
        eon_warn(self->writer->warnings, EON_NO_ORIGIN, "the report has no network: %s",
                 error.message);
        return;
    }
    eon_network_drawing drawing = {
        .graph = &parsed.graph,
        .regenerators =
            eon_results_setting(self->database, self->name, "network.regenerators", self->arena)};
    drawing.spots = eon_lay_out(&parsed.graph, &drawing.size, self->arena);
    write_heading(self, "Link utilisation");
    eon_draw_network_legend(self->page);
    eon_buffer_print(self->page, "<div class=\"grid\">\n");
    for (int row = 0; drawing.spots && row < self->pictured.row_count; row++) {
        const eon_point_key point = eon_point_of_row(&self->pictured, row);
        const eon_table fibres = eon_results_fibres(self->database, point, self->arena);
        eon_buffer_print(
            self->page, "<figure><figcaption>%s <span>%.3f on average</span></figcaption>\n",
            escaped(self, point.strategy), eon_table_number(&self->pictured, row, "utilization"));
        eon_draw_network(self->page, &drawing, &fibres);
        eon_buffer_print(self->page, "</figure>\n");
    }
    eon_buffer_print(self->page, "</div>\n");
}

/* 0 without layers. */
static int cores_of(const section *self) {
    return (int)fmax(eon_table_number(&self->facts, 0, "cores"), 0);
}

static void write_spectra(const section *self) {
    eon_spectrum_drawing drawing = {
        .bands = eon_place_bands(eon_table_text(&self->facts, 0, "bands"),
                                 (int)eon_table_number(&self->facts, 0, "slots"), self->arena),
        .narrowest_block = (int)eon_table_number(&self->facts, 0, "narrowest_block"),
        .cores = cores_of(self)};
    eon_table spectra[MOST_PICTURED_STRATEGIES] = {0};
    for (int row = 0; row < self->pictured.row_count; row++) {
        const eon_point_key point = eon_point_of_row(&self->pictured, row);
        spectra[row] =
            cores_of(self) > 0
                ? eon_bands_side_by_side(self->database, point, &drawing.bands, self->arena)
                : eon_results_spectrum(self->database, point, self->arena);
        eon_survey_spectrum(&drawing, &spectra[row], self->arena);
    }
    write_heading(self, "The spectrum");
    eon_buffer_print(
        self->page,
        "<p class=\"aside\">After the last request of replication 1. A row is a fibre "
        "(the first %d at most); point at one for its ends.%s</p>\n",
        EON_MIN(EON_FINAL_SPECTRUM_FIBRES, EON_FINAL_SPECTRUM_CORES / EON_MAX(cores_of(self), 1)),
        cores_of(self) > 1 ? " Each core has a panel of them, between black lines." : "");
    eon_draw_spectrum_legend(self->page, &drawing);
    eon_buffer_print(self->page, "<div class=\"stack\">\n");
    for (int row = 0; row < self->pictured.row_count; row++) {
        if (spectra[row].row_count > 0) {
            eon_buffer picture = {.arena = self->arena};
            const double fragments = eon_draw_spectrum(&picture, &drawing, &spectra[row]);
            eon_buffer_print(
                self->page,
                "<figure><figcaption>%s <span>fragments %.4f</span></figcaption>\n%s</figure>\n",
                escaped(self, eon_table_text(&self->pictured, row, "strategy")), fragments,
                eon_buffer_text(&picture));
        }
    }
    eon_buffer_print(self->page, "</div>\n");
    write_heading(self, "Replay");
    eon_write_replay(self->writer, &self->pictured, &drawing, spectra);
}

static void write_settings(const section *self) {
    const eon_table settings = eon_readable_settings(self->database, self->name, self->arena);
    const eon_table strategies = eon_readable_strategies(self->database, &self->rows, self->arena);
    eon_buffer_print(self->page, "<h3>Settings</h3>\n<div class=\"grid\">\n");
    eon_html_table(self->page, &settings);
    eon_html_table(self->page, &strategies);
    eon_buffer_print(self->page, "</div>\n");
}

static void write_pictures(section *self) {
    self->pictured = eon_rows_to_picture(&self->rows);
    if (self->pictured.row_count < self->rows.row_count) {
        write_curves(self);
    }
    write_rates(self);
    if (self->pictured.row_count > MOST_PICTURED_STRATEGIES) {
        self->pictured.row_count = MOST_PICTURED_STRATEGIES;
        eon_warn(self->writer->warnings, EON_NO_ORIGIN,
                 "only the first %d strategies have pictures; choose others with --strategy",
                 MOST_PICTURED_STRATEGIES);
    }
    if (cores_of(self) > 0) {
        write_heading(self, "Use by band, core and modulation");
        eon_draw_use(self->page, self->database, &self->pictured);
    }
    if (!isnan(eon_table_number(&self->pictured, 0, "mean_margin_db"))) {
        write_heading(self, "Margins of SNR");
        eon_draw_margins(self->page, self->database, &self->pictured);
    }
    if (*eon_results_setting(self->database, self->name, "output.timeline", self->arena)) {
        write_timeline(self);
    }
    write_networks(self);
    write_spectra(self);
}

void eon_write_scenario(eon_page_writer *writer, const eon_table *rows, bool with_pictures) {
    eon_database *database = writer->database;
    eon_arena *arena = writer->arena;
    const char *name = eon_table_text(rows, 0, "scenario");
    section self = {writer,       writer->page, arena,
                    database,     name,         eon_results_scenario(database, name, arena),
                    .rows = *rows};
    eon_buffer_print(self.page, "<p class=\"aside\">%s</p>\n",
                     escaped(&self, eon_scenario_headline(database, name, arena)));
    eon_write_lines(writer, eon_scenario_notes(database, rows, arena), "<p>", "</p>");
    eon_buffer_print(self.page, "<h3>Findings</h3>\n<ul class=\"findings\">\n");
    eon_write_lines(writer, eon_findings(database, rows, arena), "<li>", "</li>");
    eon_buffer_print(self.page, "</ul>\n");
    if (with_pictures) {
        write_pictures(&self);
    }
    write_tables(&self);
    write_settings(&self);
}
