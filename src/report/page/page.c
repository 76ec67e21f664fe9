#include "report/page/page.h"

#include "base/version.h"
#include "report/page/html.h"
#include "report/page/plan_page.h"
#include "report/page/rate_picture.h"
#include "report/page/scenario_section.h"
#include "report/page/sweep_section.h"
#include "report/tables/notes.h"
#include "report/tables/verdict.h"

#include <stdlib.h>
#include <string.h>

/* A page must stay light enough to open. */
enum {
    MOST_PICTURED_SCENARIOS = 12
};

/* As a Content-Security-Policy names the one script that may run. */
static const char *digest_of_script(eon_arena *arena) {
    eon_buffer bytes = {.arena = arena};
    eon_buffer digest = {.arena = arena};
    for (const char *hex = eon_page_script_sha256; *hex; hex += 2) {
        const char byte = (char)strtol((char[]){hex[0], hex[1], '\0'}, NULL, 16);
        eon_buffer_append(&bytes, &byte, 1);
    }
    eon_html_base64(&digest, &bytes);
    return eon_buffer_text(&digest);
}

static void write_head(eon_buffer *page, const char *title) {
    title = eon_html_escape(title, page->arena);
    eon_buffer_print(
        page,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
        "style-src 'unsafe-inline'; script-src 'sha256-%s'\">\n"
        "<title>%s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
        digest_of_script(page->arena), title, eon_page_style, eon_cause_styles(page->arena), title);
}

static void write_verdict(const eon_page_writer *writer) {
    const eon_table *summary = &writer->results->summary;
    const char *lines = eon_verdict(writer->database, summary, writer->arena);
    const size_t first = strcspn(lines, "\n") + (*lines != '\0');
    eon_buffer caveats = {.arena = writer->arena};
    eon_write_lines(writer, eon_arena_print(writer->arena, "%.*s", (int)first, lines),
                    "<p class=\"verdict\">", "</p>");
    eon_write_lines(writer, lines + first, "<p>", "</p>");
    if (eon_table_group(summary, 0, "scenario").row_count < summary->row_count) {
        eon_warn_of_left_out(&caveats, writer->database, summary);
        eon_write_lines(writer, eon_buffer_text(&caveats), "<p>Warning: ", "</p>");
    }
    eon_buffer_print(writer->page,
                     "<p class=\"aside\">BBP and RBP are bandwidth and request blocking, SFR the "
                     "spectrum fragmentation ratio, and ACT the average computation time. "
                     "Probabilities and shares are fractions, ± a 95%% confidence interval.</p>\n");
}

/* The scenario in the middle of the first sweep. */
static const char *typical_of(const eon_family *family) {
    return eon_table_text(&family->rows, family->rows.row_count / 2, "scenario");
}

/* After the charts of a sweep, its scenarios are details, of which one is open. */
static void write_scenarios(eon_page_writer *writer, const char *typical) {
    const eon_table *summary = &writer->results->summary;
    eon_buffer_print(writer->page, "%s", typical ? "<h2>Each scenario</h2>\n" : "");
    for (int first = 0, count = 0; first < summary->row_count; count++) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const char *name = eon_table_text(&rows, 0, "scenario");
        const bool is_open = typical && strcmp(name, typical) == 0;
        if (count == MOST_PICTURED_SCENARIOS) {
            eon_warn(writer->warnings, EON_NO_ORIGIN,
                     "only the first %d scenarios have pictures; choose others with --scenario",
                     count);
        }
        eon_buffer_print(writer->page,
                         !typical  ? "<h2>%s</h2>\n"
                         : is_open ? "<details class=\"scenario\" open><summary>%s</summary>\n"
                                   : "<details class=\"scenario\"><summary>%s</summary>\n",
                         eon_html_escape(name, writer->arena));
        writer->replay_bytes = is_open ? 0 : writer->replay_bytes; /* which must have its own */
        eon_write_scenario(writer, &rows, is_open || count < MOST_PICTURED_SCENARIOS);
        eon_buffer_print(writer->page, "%s", typical ? "</details>\n" : "");
        first += rows.row_count;
    }
}

void eon_write_page(eon_buffer *page, const char *title, eon_database *database,
                    const eon_stored_results *results, eon_buffer *warnings) {
    eon_page_writer writer = {page, page->arena, warnings, database, results, 0};
    eon_swept_key sweeps[EON_MAX_SWEPT_KEYS];
    const int count = eon_find_swept_keys(sweeps, database, &results->summary, page->arena);
    write_head(page, title);
    if (results->summary.row_count > 0) {
        write_verdict(&writer);
    }
    eon_write_lines(&writer, results->missing ? results->missing : "", "<p>Warning: ", "</p>");
    for (int i = 0; i < count; i++) {
        eon_write_sweep(&writer, &sweeps[i]);
    }
    write_scenarios(&writer, count > 0 ? typical_of(sweeps->families) : NULL);
    eon_write_static_sections(&writer);
    eon_buffer_print(page, "<p class=\"aside\">Reported by eonsim " EON_VERSION ".</p>\n");
    if (strstr(eon_buffer_text(page), "<div class=\"replay\"")) {
        eon_buffer_print(page, "<script>%s</script>\n", eon_page_script);
    }
    eon_buffer_print(page, "</body>\n</html>\n");
}
