#include "input/traffic/trace.h"

#include "base/heap.h"
#include "base/words.h"
#include "input/text/file.h"
#include "input/topology/nodes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const eon_trace_file *trace;
    eon_arena *arena;
    eon_dialect dialect;
    eon_lines lines;
    eon_buffer joined; /* the lines of one row */
    eon_row row;
    double last_arrival;
} reading;

/* Its bytes make the fingerprint. */
typedef struct {
    eonsim_request request; /* but for its rate */
    double gbps;
} entry;

static reading *start_reading(const eon_trace_file *trace, eon_origin named_at, eon_arena *arena,
                              eon_error *error) {
    reading *self = EON_NEW(arena, reading, 1);
    if (!self) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    FILE *stream = trace->text ? fmemopen((char *)trace->text, strlen(trace->text), "rb")
                               : eon_open_input(trace->path, named_at, error);
    if (!stream) {
        (void)(trace->text && eon_out_of_memory(error));
        return NULL;
    }
    *self = (reading){.trace = trace,
                      .arena = arena,
                      .dialect = trace->format.dialect,
                      .joined = {.arena = arena},
                      .last_arrival = -INFINITY};
    eon_lines_start(&self->lines, stream, trace->path, EON_MAX_FILE_BYTES, arena);
    return self;
}

static void close_reading(void *state) {
    eon_lines_close(&((reading *)state)->lines);
}

/* Makes the line the whole row, if a field in quotes goes on past its end. */
static bool gather_row(reading *self, char **line, eon_error *error) {
    const char separator = self->dialect.separator;
    eon_quotes quotes =
        strchr(*line, '"') ? eon_follow_quotes(*line, separator, false) : EON_QUOTES_CLOSED;
    if (quotes != EON_QUOTES_OPEN) {
        return true;
    }
    self->joined.length = 0;
    eon_buffer_join(&self->joined, "", *line);
    for (int count = 1; quotes == EON_QUOTES_OPEN && count < EON_MAX_LINES_IN_A_ROW; count++) {
        if (!eon_lines_next(&self->lines, line, error)) {
            return false;
        }
        quotes = *line ? eon_follow_quotes(*line, separator, true) : EON_QUOTES_BROKEN;
        eon_buffer_join(&self->joined, " ", *line ? *line : "");
    }
    *line = self->joined.data;
    return quotes == EON_QUOTES_CLOSED
               ? *line || eon_out_of_memory(error)
               : eon_reject(error, self->row.origin,
                            "a quote on this line is never closed; close or remove it");
}

/* Leaves no fields in the row at the end of the file. */
static bool next_row(reading *self, eon_error *error) {
    self->row.count = 0;
    char *line = NULL;
    do {
        if (!eon_lines_next(&self->lines, &line, error)) {
            return false;
        }
        self->row.origin = self->lines.origin;
        if (line && self->lines.origin.line > self->trace->format.lines_before) {
            if (!gather_row(self, &line, error)) {
                return false;
            }
            eon_cut_row(&self->row, line, self->dialect.separator, self->arena);
        }
    } while (line && self->row.count == 0);
    return !self->arena->failed || eon_out_of_memory(error);
}

static bool parse_times(const reading *self, const char *const *fields, eonsim_request *request,
                        double *departure, eon_error *error) {
    static const char *const FOR_EVER[] = {"inf", "infinity", "9.0e+999", "1e999", NULL};
    const eon_trace_format *format = &self->trace->format;
    const char *const names[] = {"arrival", format->gives_departure ? "departure" : "holding time"};
    eon_time times[2] = {{0}, {.value = INFINITY}};
    for (int i = 0; i < (eon_find_word(fields[EON_TRACE_HOLDING], FOR_EVER) < 0 ? 2 : 1); i++) {
        if (!eon_read_time(&self->dialect, format->forms[i], fields[i], names[i], self->row.origin,
                           &times[i], error)) {
            return false;
        }
        times[i] = format->forms[i] == EON_TIME_DATE ? eon_time_difference(times[i], format->origin)
                   : format->converts                ? eon_time_product(times[i], format->units[i])
                                                     : times[i];
    }
    request->arrival = times[0].value;
    request->holding =
        (format->gives_departure ? eon_time_difference(times[1], times[0]) : times[1]).value;
    *departure = (format->gives_departure ? times[1] : eon_time_sum(times[0], times[1])).value;
    return true;
}

static bool parse_row(reading *self, entry *parsed, double *departure, eon_error *error) {
    const eon_trace_file *trace = self->trace;
    const eon_row *row = &self->row;
    const char *fields[EON_TRACE_COLUMNS];
    for (int i = 0; i < EON_TRACE_COLUMNS; i++) {
        fields[i] = eon_field(row, trace->format.columns[i]);
        if (*fields[i] == '\0' || row->count > trace->format.most_fields) {
            return eon_reject(error, row->origin,
                              "this line has %d fields, or an empty one; a request needs arrival, "
                              "holding, source, target and gbps, and other columns need a header",
                              row->count);
        }
    }
    int ends[2] = {0};
    *parsed = (entry){0};
    eonsim_request *request = &parsed->request;
    if (!parse_times(self, fields, request, departure, error) ||
        !eon_read_number(&self->dialect, fields[EON_TRACE_GBPS], "bit rate", row->origin,
                         &parsed->gbps, error) ||
        !eon_read_node(trace->graph, fields[EON_TRACE_SOURCE], row->origin, &ends[0], self->arena,
                       error) ||
        !eon_read_node(trace->graph, fields[EON_TRACE_TARGET], row->origin, &ends[1], self->arena,
                       error)) {
        return false;
    }
    if (request->arrival < self->last_arrival) {
        return eon_reject(error, row->origin,
                          "the arrival %s is before the one above it; sort the trace by arrival, "
                          "and keep to one run's requests",
                          fields[EON_TRACE_ARRIVAL]);
    }
    if (ends[0] == ends[1]) {
        return eon_reject(error, row->origin,
                          "the request is from %s to itself; correct or remove it",
                          fields[EON_TRACE_SOURCE]);
    }
    if (request->holding < 0 || parsed->gbps <= 0 || fabs(request->arrival) > 1e100) {
        return eon_reject(
            error, row->origin,
            "a value is out of range; give a holding time from 0 up, and a bit rate above 0");
    }
    self->last_arrival = request->arrival;
    request->source = (uint16_t)ends[0];
    request->target = (uint16_t)ends[1];
    return true;
}

static bool find_layout(eon_trace_file *trace, reading *self, eon_buffer *warnings,
                        eon_error *error) {
    char *sample[EON_DIALECT_SAMPLE];
    int count = 0;
    for (char *line = ""; line && count < EON_DIALECT_SAMPLE; count += line != NULL) {
        if (!eon_lines_next(&self->lines, &line, error)) {
            return false;
        }
        sample[count] = eon_arena_print(self->arena, "%s", line ? line : "");
    }
    return eon_find_trace_format(&trace->format, sample, count, trace->path, trace->text, warnings,
                                 error);
}

static size_t place_of_rate(const eon_trace_file *trace, double gbps) {
    size_t low = 0;
    for (size_t high = trace->rate_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (trace->rates[middle].gbps < gbps) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool count_rate(eon_trace_file *trace, double gbps, eon_origin origin, eon_arena *arena,
                       eon_error *error) {
    const size_t place = place_of_rate(trace, gbps);
    if (place == trace->rate_count || trace->rates[place].gbps != gbps) {
        if (trace->rate_count == EON_MAX_RATES) {
            return eon_reject(error, origin,
                              "the trace has more than %d different bit rates; round them",
                              EON_MAX_RATES);
        }
        if (!EON_RESERVE(arena, trace->rates, trace->rate_capacity, trace->rate_count + 1)) {
            return eon_out_of_memory(error);
        }
        memmove(trace->rates + place + 1, trace->rates + place,
                (trace->rate_count++ - place) * sizeof *trace->rates);
        trace->rates[place] = (eon_trace_rate){gbps, 0, origin};
    }
    trace->rates[place].requests++;
    return true;
}

/* Keys in the order of the numbers, in which neighbours differ by 1. */
static uint64_t key_of(double time) {
    uint64_t bits = 0;
    time += 0.0;
    memcpy(&bits, &time, sizeof bits);
    return bits >> 63 ? ~bits : bits | (uint64_t)1 << 63;
}

/* Release 1 added a request's two times after rounding them. Its runs stand unless some arrival
 * falls between that sum and the exact one. `near` has such gaps that are still to come. */
static bool changes_order(eon_heap *near, const eonsim_request *request, double departure) {
    const uint64_t now = key_of(request->arrival);
    bool changes = false;
    while (near->count > 0 && near->entries->key <= now) {
        const eon_heap_entry gap = eon_heap_pop(near);
        changes = changes || now < gap.key + (uint64_t)gap.item;
    }
    const uint64_t ends[] = {key_of(departure), key_of(request->arrival + request->holding)};
    const uint64_t first = EON_MIN(ends[0], ends[1]);
    if (ends[0] != ends[1]) {
        eon_heap_push(near, first, (int)EON_MIN(EON_MAX(ends[0], ends[1]) - first, INT32_MAX));
    }
    return changes;
}

static double rounded_load(double load) {
    char text[32];
    snprintf(text, sizeof text, "%.4g", isfinite(load) ? load : 0);
    return strtod(text, NULL);
}

static bool survey_requests(eon_trace_file *trace, reading *self, eon_arena *arena,
                            eon_buffer *warnings, eon_error *error) {
    eon_digest digest = eon_digest_start();
    eon_heap near = {.arena = self->arena};
    eon_doubt doubt = {0};
    double held = 0;
    bool reordered = false;
    bool valid = true;
    self->dialect.doubt = &doubt;
    while ((valid = next_row(self, error)) && self->row.count > 0) {
        entry parsed;
        double departure = 0;
        valid = parse_row(self, &parsed, &departure, error) &&
                count_rate(trace, parsed.gbps, self->row.origin, arena, error);
        if (!valid) {
            break;
        }
        trace->calls.first_arrival =
            trace->requests++ == 0 ? parsed.request.arrival : trace->calls.first_arrival;
        held += parsed.request.holding;
        reordered = reordered || changes_order(&near, &parsed.request, departure);
        eon_digest_add(&digest, &parsed, sizeof parsed);
    }
    eon_report_doubt(&self->dialect, false, warnings);
    self->dialect.doubt = NULL;
    /* Between n arrivals there are n - 1 gaps. Release 1 took them for n. */
    const double over_period = held / (self->last_arrival - trace->calls.first_arrival);
    trace->load = rounded_load(over_period * (double)(trace->requests - 1) /
                               (double)EON_MAX(trace->requests, 1));
    trace->calls.mean_gap =
        (self->last_arrival - trace->calls.first_arrival) / (double)EON_MAX(trace->requests, 1);
    trace->revision = reordered || trace->load != rounded_load(over_period) ? 2 : 1;
    trace->fingerprint = eon_digest_finish(digest);
    return valid &&
           (trace->requests > 0 || eon_reject(error, ((eon_origin){trace->path, 0}),
                                              "the trace has no requests; write one a line, as "
                                              "arrival,holding,source,target,gbps"));
}

static bool stamp(const char *path, int64_t *size, int64_t *modified_ns) {
    struct stat status = {0};
    const bool is_file = stat(path, &status) == 0 && S_ISREG(status.st_mode);
    *size = status.st_size;
    *modified_ns = status.st_mtim.tv_sec * 1000000000 + status.st_mtim.tv_nsec;
    return is_file;
}

static bool is_unchanged(const eon_trace_file *trace) {
    int64_t size = 0;
    int64_t modified_ns = 0;
    return trace->text || (stamp(trace->path, &size, &modified_ns) && size == trace->size &&
                           modified_ns == trace->modified_ns);
}

static void *open_reading(const eon_trace *trace, eon_arena *arena, eon_error *error) {
    return start_reading((const eon_trace_file *)trace, EON_NO_ORIGIN, arena, error);
}

static bool read_requests(void *state, eonsim_request *requests, double *departures, int count,
                          eon_error *error) {
    reading *self = state;
    const eon_transmission *transmission = self->trace->transmission;
    bool valid = true;
    for (int i = 0; valid && i < count; i++) {
        entry parsed = {0};
        valid = next_row(self, error) && parse_row(self, &parsed, &departures[i], error);
        requests[i] = parsed.request;
        requests[i].rate = eon_find_rate(transmission, parsed.gbps);
        valid = valid && requests[i].rate >= 0;
    }
    return (valid && is_unchanged(self->trace)) ||
           eon_fail(error,
                    "'%s' changed or could not be read during the study; give the command again",
                    self->trace->path);
}

static bool find_text(eon_trace_file *trace, eon_origin named_at, eon_arena *arena,
                      eon_buffer *warnings, eon_error *error) {
    eon_text text;
    if (!eon_is_packed(eon_split_input_name(trace->path, warnings->arena))) {
        return stamp(trace->path, &trace->size, &trace->modified_ns) ||
               eon_reject(error, named_at,
                          "there is no plain file '%s'; a trace is read once for each run, and its "
                          "path starts from the config's folder",
                          trace->path);
    }
    if (!eon_read_input(&text, trace->path, named_at, warnings, error)) {
        return false;
    }
    trace->path = eon_arena_print(arena, "%s", text.file);
    trace->text = eon_arena_print(arena, "%s", text.contents);
    return true;
}

bool eon_trace_survey(eon_trace_file *trace, const char *path, eon_origin named_at,
                      const eon_graph *graph, eon_arena *arena, eon_buffer *warnings,
                      eon_error *error) {
    *trace = (eon_trace_file){
        .calls = {.open = open_reading, .read = read_requests, .close = close_reading},
        .path = eon_arena_print(arena, "%s", path),
        .graph = graph};
    bool valid = find_text(trace, named_at, arena, warnings, error);
    for (int pass = 0; valid && pass < 2; pass++) {
        reading *self = start_reading(trace, named_at, warnings->arena, error);
        valid = self && (pass == 0 ? find_layout(trace, self, warnings, error)
                                   : survey_requests(trace, self, arena, warnings, error));
        if (self) {
            close_reading(self);
        }
    }
    return valid || eon_offer_other_sheets(path, warnings->arena, error);
}
