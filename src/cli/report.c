#include "base/files.h"
#include "cli/common.h"
#include "cli/stored.h"
#include "report/page/page.h"

static bool write_report(const eon_invocation *invocation, eon_database *database,
                         const eon_stored_results *results, eon_error *error) {
    eon_arena *arena = invocation->arena;
    const char *path = eon_option_value(invocation, "output");
    static const char *const ENDINGS[] = {".html", ".htm", NULL};
    if (!path || eon_find_word(eon_file_ending(path), ENDINGS) < 0) {
        return eon_reject(error, EON_NO_ORIGIN, "report needs a page to write; give -o FILE.html");
    }
    if (results->plans.row_count + results->conflicts.row_count == 0 &&
        !eon_require_results(database, &results->summary, error)) {
        return false;
    }
    eon_buffer page = {.arena = arena};
    eon_buffer warnings = {.arena = arena};
    const char *title = eon_option_value(invocation, "title");
    eon_write_page(&page, title ? title : eon_file_stem(invocation->operands.items[0], arena),
                   database, results, &warnings);
    eon_print_warnings(&warnings);
    return eon_database_check(database, error) && eon_write_file(path, &page, error);
}

static bool report(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, write_report, error);
}

const eon_command eon_report_command = {
    .name = "report",
    .operands = EON_STORED_OPERAND " -o FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "write the findings and pictures as one HTML page",
    .description =
        "Writes a self-contained page: a verdict, curves against load and against what was\n"
        "swept, blocking by rate and cause, link utilisation, the spectrum with a replay, the\n"
        "tables and the settings. Plans and conflict analyses have sections of their own. The\n"
        "curves need gnuplot." EON_STORED_HELP,
    .options = {{"output", 'o', "FILE", "the page, such as report.html"},
                {"title", 0, "TEXT", "its heading (default: the file's name)"},
                EON_FILTER_OPTIONS},
    .run = report,
};
