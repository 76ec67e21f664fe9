#include "report/page/page.h"

#include "base/version.h"
#include "base/warnings.h"
#include "base/words.h"
#include "input/topology/topology.h"
#include "report/figures/curves.h"
#include "report/figures/gnuplot.h"
#include "report/figures/overlays.h"
#include "report/page/html.h"
#include "report/page/layer_pictures.h"
#include "report/page/margin_picture.h"
#include "report/page/network_picture.h"
#include "report/page/plan_page.h"
#include "report/page/rate_picture.h"
#include "report/page/spectrum_picture.h"
#include "report/tables/bound_tables.h"
#include "report/tables/compare.h"
#include "report/tables/findings.h"
#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "report/tables/summary.h"
#include "store/bounds.h"

#include <string.h>

/* A page must stay light enough to open. */
enum {
    MOST_PICTURED_SCENARIOS = 12,
    MOST_PICTURED_STRATEGIES = 8,
};

/* One scenario's part of the page. */
typedef struct {
    eon_buffer *page;
    eon_arena *arena;
    eon_buffer *warnings;
    eon_database *database;
    const char *name;
    eon_table facts;
    eon_table rows;     /* of the summary */
    eon_table pictured; /* those at the middle load */
} section;

static const char *escaped(const section *self, const char *text) {
    return eon_html_escape(text, self->arena);
}

static void write_lines(const section *self, const char *lines, const char *opening,
                        const char *closing) {
    char **pieces = NULL;
    const int count = eon_split(lines, '\n', &pieces, self->arena);
    for (int i = 0; i < count - 1; i++) {
        eon_buffer_print(self->page, "%s%s%s\n", opening, escaped(self, pieces[i]), closing);
    }
}

/* Or says why it cannot, which for a figure of NULL the error has. */
static bool draw(const section *self, const eon_figure *figure, eon_error *error) {
    eon_buffer image = {.arena = self->arena};
    const eon_chart chart = figure ? eon_chart_of_curves(figure, self->arena) : (eon_chart){0};
    if (!figure || !eon_gnuplot_draw(&chart, EON_IMAGE_SVG, &image, error)) {
        eon_buffer_print(self->page, "<p>There are no curves: %s</p>\n",
                         escaped(self, error->message));
        eon_warn(self->warnings, EON_NO_ORIGIN, "the report has no curves: %s", error->message);
        return false;
    }
    eon_html_image(self->page, &image, figure->metric->title);
    return true;
}

static void write_curves(const section *self) {
    const eon_metric *metrics[] = {eon_main_metric(self->database, &self->rows, self->arena),
                                   eon_metric_named("sfr"), eon_metric_named("act_ns"),
                                   eon_metric_named("utilization")};
    for (const eon_metric *own = eon_metrics; own < eon_metrics + eon_metric_count; own++) {
        if (own->replaces_sfr && !isnan(eon_table_number(&self->rows, 0, own->name))) {
            metrics[1] = own;
        }
    }
    eon_buffer_print(self->page, "<h3>Against load</h3>\n<p class=\"aside\">Bars are 95%% "
                                 "confidence intervals.</p>\n<div class=\"grid\">\n");
    eon_error error;
    bool is_drawn = true;
    for (int i = 0; is_drawn && i < EON_COUNT(metrics); i++) {
        eon_figure *figure = eon_figure_against_load(&self->rows, metrics[i], self->arena, &error);
        is_drawn = draw(self,
                        figure && eon_figure_add_bounds(figure, self->database, self->arena, &error)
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
    const eon_table bounds = eon_results_bounds(self->database, self->name, self->arena);
    if (bounds.row_count > 0) {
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
    eon_buffer_print(self->page, "<h3>%s at %g Erlang</h3>\n", subject,
                     eon_table_number(&self->pictured, 0, "load"));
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
         *name &&
         draw(self,
              eon_figure_of_series(self->database, &self->pictured, eon_metric_named(*name),
                                   EON_AGAINST_TIME, self->arena, &error),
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
        eon_warn(self->warnings, EON_NO_ORIGIN, "the report has no network: %s", error.message);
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
        eon_buffer_print(self->page,
                         "<figure><figcaption>%s <span>%.0f%% on average</span></figcaption>\n",
                         escaped(self, point.strategy),
                         100 * eon_table_number(&self->pictured, row, "utilization"));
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
    const char *bands = eon_table_text(&self->facts, 0, "bands");
    const bool has_bands = strchr(bands, ',');
    eon_spectrum_drawing drawing = {
        .slots = eon_slots_across(bands, (int)eon_table_number(&self->facts, 0, "slots")),
        .narrowest_block = (int)eon_table_number(&self->facts, 0, "narrowest_block"),
        .cores = cores_of(self)};
    eon_table spectra[MOST_PICTURED_STRATEGIES];
    for (int row = 0; row < self->pictured.row_count; row++) {
        const eon_point_key point = eon_point_of_row(&self->pictured, row);
        spectra[row] = cores_of(self) > 0
                           ? eon_bands_side_by_side(self->database, point, bands, self->arena)
                           : eon_results_spectrum(self->database, point, self->arena);
        eon_survey_spectrum(&drawing, &spectra[row], self->arena);
    }
    write_heading(self, "The spectrum");
    eon_buffer_print(
        self->page,
        "<p class=\"aside\">After the last request of replication 1. A row is a fibre "
        "(the first %d at most), with slot 0 on the left.%s%s%s%s</p>\n",
        EON_MIN(EON_FINAL_SPECTRUM_FIBRES, EON_FINAL_SPECTRUM_CORES / EON_MAX(cores_of(self), 1)),
        cores_of(self) > 1 ? " Each core has a panel between black lines, with core 0 at the top."
                           : "",
        has_bands ? " The bands lie side by side, each with its slots: " : "",
        has_bands ? escaped(self, bands) : "", has_bands ? "." : "");
    eon_draw_spectrum_legend(self->page, &drawing);
    eon_buffer_print(self->page, "<div class=\"stack\">\n");
    for (int row = 0; row < self->pictured.row_count; row++) {
        if (spectra[row].row_count > 0) {
            eon_buffer picture = {.arena = self->arena};
            const double fragments = eon_draw_spectrum(&picture, &drawing, &spectra[row]);
            eon_buffer_print(
                self->page,
                "<figure><figcaption>%s <span>%.1f%% fragments</span></figcaption>\n%s</figure>\n",
                escaped(self, eon_table_text(&self->pictured, row, "strategy")), 100 * fragments,
                eon_buffer_text(&picture));
        }
    }
    eon_buffer_print(self->page, "</div>\n");
}

static void write_settings(const section *self) {
    const eon_table settings = eon_results_settings(self->database, self->name, "", self->arena);
    const eon_table strategies = eon_results_strategies(self->database, self->name, self->arena);
    eon_buffer_print(self->page, "<h3>Settings</h3>\n<div class=\"grid\">\n");
    eon_html_table(self->page, &settings);
    eon_html_table(self->page, &strategies);
    eon_buffer_print(self->page, "</div>\n");
}

/* The middle load among those at which something was blocked, where differences show best. */
static eon_table rows_to_picture(const eon_table *rows) {
    int middle = 0;
    while (middle < rows->row_count - 1 && eon_table_number(rows, middle, "blocked") == 0) {
        middle++;
    }
    middle = (middle + rows->row_count - 1) / 2;
    const double load = eon_table_number(rows, middle, "load");
    while (middle > 0 && eon_table_number(rows, middle - 1, "load") == load) {
        middle--;
    }
    return eon_table_group(rows, middle, "load");
}

static void write_section(section *self, bool with_pictures) {
    eon_buffer_print(self->page, "<h2>%s</h2>\n<p class=\"aside\">%s</p>\n",
                     escaped(self, self->name),
                     escaped(self, eon_scenario_headline(self->database, self->name, self->arena)));
    write_lines(self, eon_scenario_notes(self->database, &self->rows, self->arena), "<p>", "</p>");
    eon_buffer_print(self->page, "<h3>Findings</h3>\n<ul class=\"findings\">\n");
    write_lines(self, eon_findings(self->database, &self->rows, self->arena), "<li>", "</li>");
    eon_buffer_print(self->page, "</ul>\n");
    if (with_pictures) {
        write_curves(self);
        self->pictured = rows_to_picture(&self->rows);
        write_rates(self);
        if (self->pictured.row_count > MOST_PICTURED_STRATEGIES) {
            self->pictured.row_count = MOST_PICTURED_STRATEGIES;
            eon_warn(self->warnings, EON_NO_ORIGIN,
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
    write_tables(self);
    write_settings(self);
}

void eon_write_page(eon_buffer *page, const char *title, eon_database *database,
                    const eon_stored_results *results, eon_buffer *warnings) {
    const eon_table *summary = &results->summary;
    title = eon_html_escape(title, page->arena);
    eon_buffer_print(
        page,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
        "style-src 'unsafe-inline'\">\n"
        "<title>%s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n<h1>%s</h1>\n"
        "<p class=\"aside\">Reported by eonsim " EON_VERSION ".%s</p>\n",
        title, eon_page_style, eon_cause_styles(page->arena), title,
        summary->row_count == 0
            ? ""
            : " BBP and RBP are bandwidth and request blocking, SFR the spectrum fragmentation "
              "ratio, and ACT the average computation time.");
    for (int first = 0, count = 0; first < summary->row_count; count++) {
        section part = {.page = page,
                        .arena = page->arena,
                        .warnings = warnings,
                        .database = database,
                        .name = eon_table_text(summary, first, "scenario"),
                        .rows = eon_table_group(summary, first, "scenario")};
        part.facts = eon_results_scenario(database, part.name, page->arena);
        if (count == MOST_PICTURED_SCENARIOS) {
            eon_warn(warnings, EON_NO_ORIGIN,
                     "only the first %d scenarios have pictures; choose others with --scenario",
                     count);
        }
        write_section(&part, count < MOST_PICTURED_SCENARIOS);
        first += part.rows.row_count;
    }
    eon_write_static_sections(page, database, results, warnings);
    eon_buffer_print(page, "</body>\n</html>\n");
}
