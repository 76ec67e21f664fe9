#include "input/equipment/mode_file.h"

#include "input/equipment/table.h"
#include "input/text/units.h"
#include "input/topology/json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    GBPS,
    MODULATION,
    BAND,
    SLOTS,
    REACH,
    CROSSTALK,
    SNR,
};

static const double MOST_KM = 1e12;

typedef struct {
    eon_mode_file *modes;
    eon_buffer *warnings;
    eon_error *error;
    bool has_snr; /* which can stand for reach */
} reader;

static bool add(const reader *self, eon_mode_row row) {
    eon_mode_file *modes = self->modes;
    if (!EON_RESERVE(self->warnings->arena, modes->rows, modes->capacity, modes->count + 1)) {
        return eon_out_of_memory(self->error);
    }
    modes->rows[modes->count++] = row;
    return true;
}

static bool read_row(const reader *self, eon_named_table *table, const eon_row *row,
                     double unit_km) {
    eon_mode_row mode = {.modulation = eon_table_field(table, row, MODULATION),
                         .band = eon_table_field(table, row, BAND),
                         .crosstalk_db = NAN,
                         .snr_db = NAN,
                         .origin = row->origin};
    const bool is_unlimited =
        (table->forms[REACH].is_optional && !*eon_table_field(table, row, REACH)) ||
        eon_find_word(eon_table_field(table, row, REACH), EON_WORDS("unlimited", "inf")) >= 0;
    double km = 0;
    if (*mode.modulation == '\0' || eon_has_error_value(row)) {
        return eon_reject(self->error, row->origin, "this line has %s; mend it",
                          *mode.modulation ? "a spreadsheet's error" : "no modulation");
    }
    if (!eon_table_real(table, row, GBPS, 1e-6, 1e9, &mode.gbps) ||
        !eon_table_integer(table, row, SLOTS, 1, EON_MAX_SLOTS, &mode.slots) ||
        !(is_unlimited ||
          eon_table_real(table, row, REACH, 1e-6, MOST_KM / EON_MAX(unit_km, 1), &km)) ||
        !eon_table_real(table, row, CROSSTALK, -200, 0, &mode.crosstalk_db) ||
        !eon_table_real(table, row, SNR, -10, 50, &mode.snr_db)) {
        return false;
    }
    mode.reach = is_unlimited ? EON_UNLIMITED : eon_length_from_km(km * unit_km);
    return add(self, mode);
}

static bool read_table(const reader *self, const eon_text *text) {
    const eon_column_form forms[] = {
        [GBPS] = {"gbps", EON_WORDS("gbps", "gb", "bitrate", "rate"), EON_WORDS("baud", "symbol"),
                  false},
        [MODULATION] = {"modulation", EON_WORDS("modulation", "format", "mode", "mod"), NULL,
                        false},
        [BAND] = {"band", EON_WORDS("band"), EON_WORDS("bandwidth", "guard"), true},
        [SLOTS] = {"slots", EON_WORDS("slot", "fsu", "fs"), EON_WORDS("guard", "width"), false},
        [REACH] = {"reach_km", EON_WORDS("reach", "km", "distance"), NULL, self->has_snr},
        [CROSSTALK] = {"crosstalk_db", EON_WORDS("crosstalk", "xt"), EON_WORDS("lin"), true},
        [SNR] = {"snr_db", EON_WORDS("snr", "gsnr"), EON_WORDS("lin"), true},
        {0},
    };
    eon_named_table table;
    if (!eon_named_table_read(&table, forms, text, self->warnings, self->error)) {
        return false;
    }
    if (table.header && eon_has_other_unit(table.header, table.columns[GBPS])) {
        return eon_reject(self->error, table.header->origin,
                          "the column '%.60s' is not in Gb/s; convert it",
                          table.header->fields[table.columns[GBPS]]);
    }
    /* Without a header, the band may be left out. */
    if (!table.header && eon_looks_numeric(eon_field(table.rows, BAND))) {
        for (int form = BAND; form <= SNR; form++) {
            table.columns[form] = form == BAND ? -1 : form - 1;
        }
    }
    const double unit_km =
        table.header ? eon_mentioned_length_unit(eon_field(table.header, table.columns[REACH]))
                     : NAN;
    for (const eon_row *row = table.rows; row < table.end; row++) {
        if (!read_row(self, &table, row, isnan(unit_km) ? 1 : unit_km)) {
            return false;
        }
    }
    eon_report_doubt(&table.sheet.dialect, true, self->warnings);
    return true;
}

static bool read_specification(const reader *self, eon_mode_row mode, json_t *object) {
    const double slots = json_number_value(eon_json_member(object, "slots"));
    const double km = json_number_value(eon_json_member(object, "reach"));
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        if (eon_find_word(key, EON_WORDS("xt", "crosstalk_db")) >= 0 && json_is_number(value) &&
            json_number_value(value) >= -200 && json_number_value(value) < 0) {
            mode.crosstalk_db = json_number_value(value);
        } else if (eon_find_word(key, EON_WORDS("snr", "gsnr", "snr_db")) >= 0 &&
                   json_is_number(value) && json_number_value(value) >= -10 &&
                   json_number_value(value) <= 50) {
            mode.snr_db = json_number_value(value);
        } else if (eon_find_word(key, EON_WORDS("slots", "reach")) < 0) {
            eon_warn(self->warnings, mode.origin, "this is stated, but not used: %.60s", key);
        }
    }
    if (slots < 1 || slots > EON_MAX_SLOTS || slots != floor(slots) || km < 1e-6 || km > MOST_KM) {
        return eon_reject(self->error, mode.origin,
                          "%.60s at %g Gb/s needs whole \"slots\" from 1 to %d, and a \"reach\" in "
                          "km above 0; mend it",
                          mode.modulation, mode.gbps, EON_MAX_SLOTS);
    }
    mode.slots = (int)slots;
    mode.reach = eon_length_from_km(km);
    return add(self, mode);
}

/* Members may stand in one object, or in a list of them. This gives each object in turn. */
static json_t *part_of(json_t *members, size_t index) {
    return json_is_array(members) ? json_array_get(members, index) : index == 0 ? members : NULL;
}

typedef bool member_reader(const reader *self, eon_mode_row mode, const char *name, json_t *value);

static bool read_members(const reader *self, eon_mode_row mode, json_t *members,
                         member_reader *read) {
    for (size_t i = 0; i == 0 || part_of(members, i); i++) {
        const char *name = NULL;
        json_t *value = NULL;
        if (json_object_size(part_of(members, i)) == 0) {
            return eon_reject(self->error, mode.origin,
                              "this is not a file of bit rates; write as in {\"100\": [{\"QPSK\": "
                              "{\"slots\": 4, \"reach\": 2000}}]}");
        }
        json_object_foreach(part_of(members, i), name, value) {
            if (!read(self, mode, eon_trim(eon_as_line(name, self->warnings->arena)), value)) {
                return false;
            }
        }
    }
    return true;
}

static bool read_band(const reader *self, eon_mode_row mode, const char *name, json_t *value) {
    mode.band = name;
    return read_specification(self, mode, value);
}

static bool read_modulation(const reader *self, eon_mode_row mode, const char *name,
                            json_t *value) {
    mode.modulation = name;
    return eon_json_member(value, "slots") || eon_json_member(value, "reach")
               ? read_specification(self, mode, value)
               : read_members(self, mode, value, read_band);
}

static bool read_bit_rate(const reader *self, eon_mode_row mode, const char *name, json_t *value) {
    if (!eon_parse_number(name, &mode.gbps) || mode.gbps < 1e-6 || mode.gbps > 1e9) {
        return eon_reject(
            self->error, mode.origin,
            "'%.60s' is not a bit rate; a file of bit rates names each in Gb/s, as in \"100\"",
            name);
    }
    return read_members(self, mode, value, read_modulation);
}

static bool read_json(const reader *self, const eon_text *text) {
    json_t *root = eon_json_parse(text, JSON_REJECT_DUPLICATES, self->warnings->arena, self->error);
    const eon_mode_row blank = {
        .band = "", .crosstalk_db = NAN, .snr_db = NAN, .origin = {text->file, 0}};
    const bool valid = root && read_members(self, blank, root, read_bit_rate);
    json_decref(root);
    return valid;
}

static int compare_modes(const eon_mode_row *a, const eon_mode_row *b) {
    return a->gbps != b->gbps ? (a->gbps < b->gbps ? -1 : 1)
                              : strcasecmp(a->modulation, b->modulation);
}

static int compare_rows(const void *one, const void *other) {
    const eon_mode_row *a = one;
    const eon_mode_row *b = other;
    const int order = compare_modes(a, b) != 0 ? compare_modes(a, b) : strcasecmp(a->band, b->band);
    return order != 0 ? order : a->origin.line - b->origin.line;
}

bool eon_read_mode_file(eon_mode_file *modes, const eon_config *config, const eon_value *file,
                        eon_error *error) {
    const reader self = {modes, config->warnings, error, eon_config_has_snr(config)};
    eon_text text;
    *modes = (eon_mode_file){0};
    if (!eon_read_named_file(&text, config, file, error) ||
        !(eon_is_json(&text) ? read_json : read_table)(&self, &text)) {
        return false;
    }
    qsort(modes->rows, modes->count, sizeof *modes->rows, compare_rows);
    eon_digest digest = eon_digest_start();
    for (const eon_mode_row *row = modes->rows; row < modes->rows + modes->count; row++) {
        if (row > modes->rows && compare_modes(row - 1, row) == 0 &&
            (*row[-1].band == '\0' || strcasecmp(row[-1].band, row->band) == 0)) {
            return eon_reject(
                error, row->origin,
                "%.60s at %g Gb/s is given twice%s%.60s; remove one, or give it another name",
                row->modulation, row->gbps, *row->band ? " for band " : "", row->band);
        }
        const double numbers[] = {row->gbps, row->slots, (double)row->reach,
                                  isnan(row->crosstalk_db) ? 1 : row->crosstalk_db,
                                  isnan(row->snr_db) ? -99 : row->snr_db};
        eon_digest_add(&digest, numbers, sizeof numbers);
        eon_digest_add(&digest, row->modulation, strlen(row->modulation) + 1);
        eon_digest_add(&digest, row->band, strlen(row->band) + 1);
    }
    modes->fingerprint = eon_digest_finish(digest);
    return true;
}
