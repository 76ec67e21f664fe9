#include "input/traffic/trace_format.h"

#include "input/text/remarks.h"
#include "input/text/sheet.h"

#include <string.h>

/* Takes the columns from the row, if it is a header. */
static bool read_header(eon_trace_format *format, const eon_row *row) {
    const char *const *not_times =
        EON_WORDS("node", "slot", "rate", "city", "site", "inter", "interarrival", "mean");
    const int holding = eon_find_column_except(row, EON_WORDS("hold", "duration"), not_times);
    int columns[EON_TRACE_COLUMNS] = {
        [EON_TRACE_ARRIVAL] =
            eon_find_column_except(row, EON_WORDS("arriv", "start", "timestamp"), not_times),
        [EON_TRACE_HOLDING] =
            holding >= 0
                ? holding
                : eon_find_column_except(row, EON_WORDS("depart", "end", "release"), not_times),
        [EON_TRACE_GBPS] =
            eon_find_column_except(row, EON_WORDS("gbps", "gb", "rate", "bitrate", "bandwidth"),
                                   EON_WORDS("arriv", "error", "symbol", "baud", "unit")),
    };
    if (columns[EON_TRACE_ARRIVAL] < 0 || columns[EON_TRACE_HOLDING] < 0 ||
        columns[EON_TRACE_GBPS] < 0 || !eon_names_ends(row, &columns[EON_TRACE_SOURCE])) {
        return false;
    }
    memcpy(format->columns, columns, sizeof columns);
    format->most_fields = row->count;
    format->gives_departure = holding < 0;
    return true;
}

static bool is_time(const char *field) {
    return eon_looks_numeric(field) || eon_time_form_of(field) != EON_TIME_NUMBER;
}

/* For a row above the requests that is no header. Columns in an unknown order, or gaps taken for
 * times, would give wrong numbers silently. */
static bool check_title(const eon_row *row, char separator, eon_buffer *warnings,
                        eon_error *error) {
    if (row->count >= 4 && eon_find_column(row, EON_WORDS("inter-arriv", "inter_arriv",
                                                          "interarriv", "inter arriv")) >= 0) {
        return eon_reject(error, row->origin,
                          "the header gives the gaps between arrivals, and a trace needs their "
                          "times; add them up in a column named arrival");
    }
    if (row->count >= 4 && eon_names_ends(row, NULL) && separator != ' ') {
        return eon_reject(
            error, row->origin,
            "the header lacks a column for %s; it needs arrival, holding, source, target and gbps",
            eon_find_column(row, EON_WORDS("arriv", "start", "timestamp")) < 0 ? "the arrivals"
            : eon_find_column(row, EON_WORDS("hold", "duration", "depart")) < 0
                ? "the holding times"
                : "the bit rates in Gb/s");
    }
    if (row->count == EON_TRACE_COLUMNS) {
        eon_warn(warnings, row->origin,
                 "this heading is not understood, so the columns are taken to be arrival, holding, "
                 "source, target and gbps");
    }
    return true;
}

static void settle_units(eon_trace_format *format, const eon_row *header, eon_buffer *warnings) {
    const char *headings[2];
    for (int i = 0; i < 2; i++) {
        headings[i] = eon_field(header, format->columns[i]);
        format->units[i] = format->forms[i] == EON_TIME_NUMBER
                               ? eon_mentioned_time_unit(headings[i])
                               : EON_ONE_SECOND;
    }
    const double units[] = {format->units[0].value, format->units[1].value};
    format->converts = units[0] > 0 && units[1] > 0 && units[0] != units[1];
    const char *notes[] = {eon_bracketed(headings[0], warnings->arena),
                           eon_bracketed(headings[1], warnings->arena)};
    const bool is_unclear = (units[0] == 0) != (units[1] == 0) && units[0] + units[1] != 1;
    if (is_unclear ||
        (units[0] * units[1] == 0 && *notes[0] && *notes[1] && strcmp(notes[0], notes[1]) != 0)) {
        eon_warn(warnings, header->origin,
                 "'%.60s' and '%.60s' are taken to be in the same unit; if they are not, give each "
                 "its own, as in 'arrival (s)' and 'holding (min)'",
                 headings[0], headings[1]);
    }
}

static bool read_first_request(eon_trace_format *format, const eon_row *row, eon_error *error) {
    for (int i = 0; i < 2; i++) {
        format->forms[i] = eon_time_form_of(eon_field(row, format->columns[i]));
    }
    const bool has_dates = format->forms[EON_TRACE_ARRIVAL] == EON_TIME_DATE;
    if ((format->forms[EON_TRACE_HOLDING] == EON_TIME_DATE) !=
        (has_dates && format->gives_departure)) {
        return eon_reject(error, row->origin,
                          "the times are not alike; give a holding time as a duration, or a column "
                          "departure in the form of the arrivals");
    }
    return !has_dates || eon_read_time(&format->dialect, EON_TIME_DATE,
                                       eon_field(row, format->columns[EON_TRACE_ARRIVAL]),
                                       "arrival", row->origin, &format->origin, error);
}

static bool take_header(const eon_trace_format *format, const eon_row *header, eon_buffer *warnings,
                        eon_error *error) {
    eon_report_unused(header, format->columns, EON_TRACE_COLUMNS, warnings);
    return !eon_has_other_unit(header, format->columns[EON_TRACE_GBPS]) ||
           eon_reject(error, header->origin,
                      "the column '%.60s' is not in Gb/s; convert it, and name it gbps",
                      header->fields[format->columns[EON_TRACE_GBPS]]);
}

/* `line` is the one above the first request of a trace that has no header. */
static void report_comment(const eon_trace_format *format, char *line, eon_origin origin,
                           eon_buffer *warnings) {
    eon_trace_format other = *format;
    eon_row comment = {.origin = origin};
    eon_cut_row(&comment, line + 1, format->dialect.separator, warnings->arena);
    if (format->dialect.separator == ' ') {
        eon_join_units(&comment, warnings->arena);
    }
    if (read_header(&other, &comment)) {
        settle_units(&other, &comment, warnings);
        if (other.converts || other.gives_departure ||
            memcmp(other.columns, format->columns, sizeof other.columns) != 0 ||
            eon_has_other_unit(&comment, other.columns[EON_TRACE_GBPS])) {
            eon_report_commented_header(origin, warnings);
        }
    }
}

/* Of the lines above the header, or above the first request if there is none. */
static void report_titles(const eon_trace_format *format, char **lines, const eon_row *header,
                          const char *file, eon_buffer *warnings) {
    const int count = header->count > 0 ? header->origin.line - 1 : format->lines_before;
    for (int i = 0; header->count == 0 && i < count; i++) {
        eon_report_title(lines[i], NULL, (eon_origin){file, i + 1}, warnings);
    }
    eon_report_unit_in(lines, count, eon_other_rate_units, NULL,
                       "bit rates are read as Gb/s; convert them if they are not", file, warnings);
    int holding = 0;
    while (holding < count && !(eon_mentions(lines[holding], EON_WORDS("hold", "duration")) &&
                                eon_mentioned_time_unit(lines[holding]).value > 0)) {
        holding++;
    }
    if (holding < count && format->units[EON_TRACE_HOLDING].value == 0) {
        eon_warn(
            warnings, (eon_origin){file, holding + 1},
            "this line seems to give units, but all times are read in one; to change that, give "
            "each heading its own, as in 'arrival (s)' and 'holding (min)'");
    }
}

static void report_days(const eon_trace_format *format, const eon_row *first,
                        eon_buffer *warnings) {
    if (format->forms[EON_TRACE_ARRIVAL] == EON_TIME_DATE &&
        format->units[EON_TRACE_HOLDING].value == 0 &&
        !strchr(eon_field(first, format->columns[EON_TRACE_ARRIVAL]), ':')) {
        eon_warn(warnings, first->origin,
                 "the arrivals are days, and the holding times are read as seconds; give their "
                 "heading a unit, as in 'holding (days)'");
    }
}

bool eon_find_trace_format(eon_trace_format *format, char **lines, int count, const char *file,
                           bool is_worksheet, eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
    *format = (eon_trace_format){.dialect = is_worksheet ? EON_WORKSHEET_DIALECT
                                                         : eon_detect_dialect(lines, count, arena),
                                 .columns = {0, 1, 2, 3, 4},
                                 .most_fields = EON_TRACE_COLUMNS};
    const char separator = format->dialect.separator;
    eon_row header = {0};
    eon_row row = {0};
    int line = 0;
    for (; line < count; line++) {
        row = (eon_row){.origin = {file, line + 1}};
        eon_cut_row(&row, eon_arena_print(arena, "%s ", lines[line]), separator, arena);
        if (header.count > 0
                ? row.count > 0
                : eon_has_error_value(&row) ||
                      (row.count > 1 && (is_time(row.fields[0]) || is_time(row.fields[1])))) {
            break;
        }
        if (separator == ' ') {
            eon_join_units(&row, arena);
        }
        if (read_header(format, &row)) {
            header = row;
        } else if (!check_title(&row, separator, warnings, error)) {
            return false;
        }
    }
    format->lines_before = line;
    if (header.count == 0 && line > 0 && lines[line - 1][0] == '#') {
        report_comment(format, lines[line - 1], (eon_origin){file, line}, warnings);
    }
    if ((header.count > 0 && !take_header(format, &header, warnings, error)) ||
        (line < count && !read_first_request(format, &row, error))) {
        return false;
    }
    settle_units(format, &header, warnings);
    report_titles(format, lines, &header, file, warnings);
    report_days(format, &row, warnings);
    eon_report_numbered_comments(lines, count, separator, file, warnings);
    return true;
}
