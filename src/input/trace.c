#include "input/trace.h"

#include "base/words.h"
#include "input/nodes.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>

enum {
    ARRIVAL,
    HOLDING,
    SOURCE,
    TARGET,
    GBPS
};

typedef struct {
    const eon_trace_file *trace;
    eon_arena *arena;
    eon_lines lines;
    eon_row row;
    double last_arrival;
} reading;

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
    FILE *stream = eon_open_input(trace->path, named_at, error);
    if (!stream) {
        return NULL;
    }
    *self = (reading){.trace = trace, .arena = arena, .last_arrival = -INFINITY};
    eon_lines_start(&self->lines, stream, trace->path, EON_MAX_FILE_BYTES, arena);
    return self;
}

static void close_reading(void *state) {
    eon_lines_close(&((reading *)state)->lines);
}

/* Leaves no fields in the row at the end of the file. */
static bool next_row(reading *self, eon_error *error) {
    self->row.count = 0;
    char *line = NULL;
    do {
        if (!eon_lines_next(&self->lines, &line, error)) {
            return false;
        }
        if (line && self->lines.origin.line > self->trace->lines_before) {
            eon_cut_row(&self->row, line, self->trace->dialect.separator, self->arena);
        }
    } while (line && self->row.count == 0);
    self->row.origin = self->lines.origin;
    return !self->arena->failed || eon_out_of_memory(error);
}

static bool parse_row(reading *self, entry *parsed, eon_error *error) {
    static const char *const FOR_EVER[] = {"inf", "infinity", "9.0e+999", "1e999", NULL};
    const eon_trace_file *trace = self->trace;
    const eon_row *row = &self->row;
    const char *fields[EON_TRACE_COLUMNS];
    for (int i = 0; i < EON_TRACE_COLUMNS; i++) {
        fields[i] = eon_field(row, trace->columns[i]);
        if (*fields[i] == '\0' || row->count > trace->most_fields) {
            return eon_reject(error, row->origin,
                              "this line has %d fields, or an empty one; a request needs arrival, "
                              "holding, source, target and gbps, and other columns need a header",
                              row->count);
        }
    }
    int ends[2] = {0};
    *parsed = (entry){.request = {.holding = INFINITY}};
    eonsim_request *request = &parsed->request;
    if (!eon_read_number(&trace->dialect, fields[ARRIVAL], "arrival", row->origin,
                         &request->arrival, error) ||
        (eon_find_word(fields[HOLDING], FOR_EVER) < 0 &&
         !eon_read_number(&trace->dialect, fields[HOLDING], "holding time", row->origin,
                          &request->holding, error)) ||
        !eon_read_number(&trace->dialect, fields[GBPS], "bit rate", row->origin, &parsed->gbps,
                         error) ||
        !eon_read_node(trace->graph, fields[SOURCE], row->origin, &ends[0], self->arena, error) ||
        !eon_read_node(trace->graph, fields[TARGET], row->origin, &ends[1], self->arena, error)) {
        return false;
    }
    if (request->arrival < self->last_arrival) {
        return eon_reject(error, row->origin,
                          "the arrival %s is before the one above it; sort the trace by arrival, "
                          "and keep to one run's requests",
                          fields[ARRIVAL]);
    }
    if (ends[0] == ends[1]) {
        return eon_reject(error, row->origin,
                          "the request is from %s to itself; correct or remove it", fields[SOURCE]);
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

/* Takes the columns from the row, if it is a header. */
static bool read_header(eon_trace_file *trace, const eon_row *row) {
    const char *const *const WORDS[EON_TRACE_COLUMNS] = {
        (const char *const[]){"arriv", "start", NULL},
        (const char *const[]){"hold", "duration", NULL}, eon_source_words, eon_target_words,
        (const char *const[]){"gbps", "gb", "rate", "bitrate", "bandwidth", NULL}};
    int columns[EON_TRACE_COLUMNS];
    for (int i = 0; i < EON_TRACE_COLUMNS; i++) {
        if ((columns[i] = eon_find_column(row, WORDS[i])) < 0) {
            return false;
        }
    }
    memcpy(trace->columns, columns, sizeof columns);
    trace->most_fields = row->count;
    return true;
}

/* Finds the dialect, the columns, and where the requests begin. */
static bool find_layout(eon_trace_file *trace, reading *self, eon_error *error) {
    char *sample[EON_SHEET_SAMPLE];
    int count = 0;
    for (char *line = ""; line && count < EON_SHEET_SAMPLE; count += line != NULL) {
        if (!eon_lines_next(&self->lines, &line, error)) {
            return false;
        }
        sample[count] = eon_arena_print(self->arena, "%s", line ? line : "");
    }
    trace->dialect = eon_detect_dialect(sample, count, self->arena);
    bool has_header = false;
    for (eon_row row = {0}; !has_header && trace->lines_before < count; trace->lines_before++) {
        eon_cut_row(&row, sample[trace->lines_before], trace->dialect.separator, self->arena);
        if (row.count > 1 &&
            (eon_looks_numeric(row.fields[0]) || eon_looks_numeric(row.fields[1]))) {
            break;
        }
        has_header = read_header(trace, &row);
        if (has_header && eon_has_other_unit(&row, trace->columns[GBPS])) {
            return eon_reject(error, ((eon_origin){trace->path, trace->lines_before + 1}),
                              "the column '%.60s' is not in Gb/s; convert it, and name it gbps",
                              row.fields[trace->columns[GBPS]]);
        }
        /* Columns in an unknown order would give wrong numbers silently. */
        if (!has_header && eon_names_ends(&row) && row.count >= 4 &&
            trace->dialect.separator != ' ') {
            return eon_reject(
                error, ((eon_origin){trace->path, trace->lines_before + 1}),
                "the header lacks a column; it needs arrival, holding, source, target and gbps");
        }
    }
    return true;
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

static bool survey_requests(eon_trace_file *trace, reading *self, eon_error *error) {
    eon_digest digest = eon_digest_start();
    double held = 0;
    bool valid = true;
    while ((valid = next_row(self, error)) && self->row.count > 0) {
        entry parsed;
        if (!parse_row(self, &parsed, error) ||
            !count_rate(trace, parsed.gbps, self->row.origin, self->arena, error)) {
            return false;
        }
        trace->calls.first_arrival =
            trace->requests++ == 0 ? parsed.request.arrival : trace->calls.first_arrival;
        held += parsed.request.holding;
        eon_digest_add(&digest, &parsed, sizeof parsed);
    }
    trace->fingerprint = eon_digest_finish(digest);
    trace->load = held / (self->last_arrival - trace->calls.first_arrival);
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
    return stamp(trace->path, &size, &modified_ns) && size == trace->size &&
           modified_ns == trace->modified_ns;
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
        valid = next_row(self, error) && parse_row(self, &parsed, error);
        requests[i] = parsed.request;
        departures[i] = parsed.request.arrival + parsed.request.holding;
        requests[i].rate = eon_find_rate(transmission, parsed.gbps);
        valid = valid && requests[i].rate >= 0;
    }
    return (valid && is_unchanged(self->trace)) ||
           eon_fail(error,
                    "'%s' changed or could not be read during the study; give the command again",
                    self->trace->path);
}

bool eon_trace_survey(eon_trace_file *trace, const char *path, eon_origin named_at,
                      const eon_graph *graph, eon_arena *arena, eon_error *error) {
    *trace = (eon_trace_file){
        .calls = {.open = open_reading, .read = read_requests, .close = close_reading},
        .path = path,
        .graph = graph,
        .columns = {0, 1, 2, 3, 4},
        .most_fields = EON_TRACE_COLUMNS};
    if (!stamp(path, &trace->size, &trace->modified_ns)) {
        return eon_reject(error, named_at,
                          "there is no plain file '%s'; a trace is read once for each run, and its "
                          "path starts from the config's folder",
                          path);
    }
    bool valid = true;
    for (int pass = 0; valid && pass < 2; pass++) {
        reading *self = start_reading(trace, named_at, arena, error);
        valid = self &&
                (pass == 0 ? find_layout(trace, self, error) : survey_requests(trace, self, error));
        if (self) {
            close_reading(self);
        }
    }
    return valid;
}
