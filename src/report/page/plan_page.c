#include "report/page/plan_page.h"

#include "report/figures/across_scenarios.h"
#include "report/page/html.h"
#include "report/page/spectrum_picture.h"
#include "report/tables/conflict_tables.h"
#include "report/tables/plan_tables.h"
#include "report/tables/settings.h"
#include "store/conflicts.h"
#include "store/plans.h"

/* A page must stay light enough to open. */
enum {
    MOST_PICTURED_PLANS = 60,
    MOST_PICTURED_BLOCKS = 500000,
    MOST_LISTED_ROWS = 1000,
};

typedef struct {
    const eon_page_writer *whole;
    eon_buffer *page;
    eon_arena *arena;
    eon_database *database;
    eon_buffer *warnings;
    int pictures;
    double blocks; /* in all the pictures, roughly */
} writer;

static void write_heading(const writer *self, const char *scenario) {
    eon_buffer_print(self->page, "<h2>%s</h2>\n", eon_html_escape(scenario, self->arena));
}

static void write_settings(const writer *self, const char *scenario) {
    const eon_table settings = eon_readable_settings(self->database, scenario, self->arena);
    eon_buffer_print(self->page, "<details><summary>Settings</summary>\n");
    eon_html_table(self->page, &settings);
    eon_buffer_print(self->page, "</details>\n");
}

static void write_spectra(writer *self, const eon_table *plans) {
    eon_table *spectra = EON_NEW(self->arena, eon_table, plans->row_count);
    eon_spectrum_drawing drawing = {0};
    int slots = 0;
    self->pictures += plans->row_count;
    self->blocks += 5 * plans->row_count * eon_table_number(plans, 0, "demand_count");
    if (!spectra || self->pictures > MOST_PICTURED_PLANS || self->blocks > MOST_PICTURED_BLOCKS) {
        eon_warn(self->warnings, EON_NO_ORIGIN,
                 "not every plan has a picture; choose fewer with --scenario and --method");
        return;
    }
    for (int row = 0; row < plans->row_count; row++) {
        spectra[row] = eon_results_plan_spectrum(
            self->database, (int64_t)eon_table_number(plans, row, "id"), self->arena);
        slots = (int)fmax(slots, eon_table_number(plans, row, "max_slot"));
        eon_survey_spectrum(&drawing, &spectra[row], self->arena);
    }
    drawing.bands = eon_place_bands("", slots, self->arena);
    eon_buffer_print(self->page,
                     "<h3>The spectrum</h3>\n<p class=\"aside\">A row is a fibre, or a conflict "
                     "graph's vertex. Point at a row for its name.%s</p>\n",
                     isnan(eon_table_number(plans, 0, "ports"))
                         ? ""
                         : " The fibres of one link lie side by side in its row.");
    eon_draw_spectrum_legend(self->page, &drawing);
    eon_buffer_print(self->page, "<div class=\"grid\">\n");
    for (int row = 0; row < plans->row_count; row++) {
        eon_buffer_print(self->page,
                         "<figure><figcaption>%s <span>%.0f slots%s</span></figcaption>\n",
                         eon_html_escape(eon_plan_name(plans, row, self->arena), self->arena),
                         eon_table_number(plans, row, "max_slot"),
                         eon_plan_omits_backups(plans, row) ? ", without backups" : "");
        eon_draw_spectrum(self->page, &drawing, &spectra[row]);
        eon_buffer_print(self->page, "</figure>\n");
    }
    eon_buffer_print(self->page, "</div>\n");
}

static void write_comparison(const writer *self, const eon_table *plans) {
    double most = 1;
    for (int row = 0; row < plans->row_count; row++) {
        most = fmax(most, eon_table_number(plans, row, "max_slot"));
    }
    eon_buffer_print(self->page, "<table class=\"rates\">\n");
    for (int row = 0; row < plans->row_count; row++) {
        const double slots = eon_table_number(plans, row, "max_slot");
        eon_buffer_print(self->page,
                         "<tr><td>%s</td><td>%.0f slots</td><td class=\"bars\"><i "
                         "class=\"for-spectrum\" style=\"width:%.1f%%\"></i></td></tr>\n",
                         eon_html_escape(eon_plan_name(plans, row, self->arena), self->arena),
                         slots, 100 * slots / most);
    }
    eon_buffer_print(self->page, "</table>\n");
}

static void write_details(const writer *self, const eon_table *plans, int row) {
    const eon_plan_record record = eon_results_plan_details(
        self->database, (int64_t)eon_table_number(plans, row, "id"), self->arena);
    for (int part = 0; part < EON_PART_COUNT; part++) {
        if (record.parts[part].row_count > 0 && record.parts[part].row_count <= MOST_LISTED_ROWS) {
            const eon_table readable = eon_readable_part(&record.parts[part], self->arena);
            eon_buffer_print(self->page, "<details><summary>The %s of %s</summary>\n",
                             eon_part_names[part],
                             eon_html_escape(eon_plan_name(plans, row, self->arena), self->arena));
            eon_html_table(self->page, &readable);
            eon_buffer_print(self->page, "</details>\n");
        }
    }
}

static void write_plans(writer *self, const eon_table *plans) {
    const char *scenario = eon_table_text(plans, 0, "scenario");
    const eon_table readable = eon_readable_plans(plans, self->arena);
    const eon_table bounds = eon_readable_bounds(plans, self->arena);
    write_heading(self, scenario);
    eon_buffer_print(self->page,
                     "<p class=\"aside\">%.0f demands. Every plan has passed the checker.</p>\n",
                     eon_table_number(plans, 0, "demand_count"));
    eon_html_table(self->page, &readable);
    eon_write_explanation(self->whole, eon_explain_plans(plans, self->arena));
    if (bounds.row_count > 0) {
        eon_buffer_print(self->page, "<p>" EON_BOUNDS_HEADING "</p>\n");
        eon_html_table(self->page, &bounds);
        eon_write_explanation(self->whole, eon_explain_bounds(plans, self->arena));
    }
    if (*eon_table_text(plans, 0, "scheme")) {
        write_comparison(self, plans);
    }
    write_spectra(self, plans);
    for (int row = 0; self->pictures <= MOST_PICTURED_PLANS && row < plans->row_count; row++) {
        write_details(self, plans, row);
    }
    write_settings(self, scenario);
}

static void write_figure(const writer *self, const char *title, const eon_figure *figure,
                         eon_error *error) {
    eon_buffer_print(self->page, "<h2>%s</h2>\n<div class=\"grid\">\n", title);
    eon_write_figure(self->whole, figure, error);
    eon_buffer_print(self->page, "</div>\n");
}

static void write_conflicts(const writer *self, const eon_table *conflicts, int row) {
    const char *scenario = eon_table_text(conflicts, row, "scenario");
    const eon_table matrix = eon_readable_matrix(conflicts, row, self->arena);
    const eon_table trials = eon_results_trials(self->database, scenario, self->arena);
    const eon_table readable = eon_readable_trials(&trials, self->arena);
    write_heading(self, scenario);
    eon_html_table(self->page, &matrix);
    eon_buffer_print(self->page, "<p>%s</p>\n",
                     eon_describe_best_split(conflicts, row, self->arena));
    eon_write_explanation(self->whole, eon_matrix_legend);
    if (readable.row_count > 0) {
        eon_html_table(self->page, &readable);
        eon_write_explanation(self->whole, eon_trials_legend);
    }
    write_settings(self, scenario);
}

void eon_write_static_sections(const eon_page_writer *page_writer) {
    eon_database *database = page_writer->database;
    const eon_stored_results *results = page_writer->results;
    writer self = {page_writer, page_writer->page, page_writer->arena, database,
                   .warnings = page_writer->warnings};
    eon_error error;
    for (int of_ports = 0; of_ports < 2; of_ports++) {
        const eon_figure *schemes =
            eon_figure_against_demand(database, &results->plans, of_ports, self.arena, &error);
        if (schemes && schemes->panels->series->count > 1) {
            write_figure(&self,
                         of_ports ? "The ports that each method needs"
                                  : "The spectrum that each scheme needs",
                         schemes, &error);
        }
    }
    for (int first = 0; first < results->plans.row_count;) {
        const eon_table plans = eon_table_group(&results->plans, first, "scenario");
        write_plans(&self, &plans);
        first += plans.row_count;
    }
    if (results->conflicts.row_count > 0) {
        write_figure(&self, "The spectrum that each split needs",
                     eon_figure_of_trials(database, &results->conflicts, self.arena, &error),
                     &error);
    }
    for (int row = 0; row < results->conflicts.row_count; row++) {
        write_conflicts(&self, &results->conflicts, row);
    }
}
