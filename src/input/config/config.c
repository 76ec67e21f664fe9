#include "input/config/config.h"

#include "base/words.h"
#include "input/text/file.h"

#include <string.h>
#include <strings.h>

static const char *heading_of(const char *kind, eon_arena *arena) {
    const eon_section_kind *found = eon_find_section_kind(kind);
    return eon_arena_print(arena, "[%s%s%s]", found->kind, found->label ? "." : "",
                           found->label ? found->label : "");
}

static bool reject_section(const char *kind, eon_origin origin, eon_arena *arena,
                           eon_error *error) {
    const char *kinds[EON_KEY_COUNT] = {NULL};
    for (int i = 0; eon_section_kinds[i].kind; i++) {
        kinds[i] = eon_section_kinds[i].kind;
    }
    return eon_reject(error, origin, "unknown section [%.60s]; %s", kind,
                      eon_suggest(kind, kinds, arena));
}

/* For a key that another section has, but with another meaning; else NULL. */
static const char *meant_instead(const char *kind, const char *name) {
    static const char *const MISTAKES[][3] = {
        {"rate", "slots", "give width_ghz, which is the slots times slot_width_ghz"},
        {"rate", "bits_per_hz", "give width_ghz, which is the bit rate over that"},
        {"modulation", "slots", "give bits_per_hz, or use [rate.GBPS] with width_ghz"},
        {"modulation", "width_ghz", "give bits_per_hz, or use [rate.GBPS] in place of modulations"},
        {"traffic", "file", "name it as matrix or as trace"},
        {"network", "file", "name it as topology"},
        {"network", "matrix", "name an adjacency matrix as topology, or move traffic to [traffic]"},
        {"network", "fibers", "give parallel fibres as cores or, in a plan, under [wavebands]"},
        {"network", "fibres", "give parallel fibres as cores"},
        {"network", "bands", "give each a section, such as [band.C] with its slots"},
        {"demands", "matrix", "name a matrix of sizes as file"},
    };
    for (int i = 0; i < EON_COUNT(MISTAKES); i++) {
        if (strcasecmp(MISTAKES[i][0], kind) == 0 && strcasecmp(MISTAKES[i][1], name) == 0) {
            return MISTAKES[i][2];
        }
    }
    return NULL;
}

bool eon_config_key(const char *kind, const char *name, eon_origin origin, eon_key_id *id,
                    eon_arena *arena, eon_error *error) {
    if (!eon_find_section_kind(kind)) {
        return reject_section(kind, origin, arena, error);
    }
    *id = eon_find_key(kind, name);
    if (*id != EON_KEY_COUNT) {
        return true;
    }
    const char *names[EON_KEY_COUNT + 1] = {NULL};
    eon_buffer homes = {.arena = arena};
    for (int i = 0, count = 0; i < EON_KEY_COUNT; i++) {
        if (eon_find_key(kind, eon_keys[i].name) == (eon_key_id)i) {
            names[count++] = eon_keys[i].name;
        } else if (strcmp(eon_keys[i].name, name) == 0) {
            eon_buffer_join(&homes, " or ", heading_of(eon_keys[i].section, arena));
        }
    }
    const char *remedy = meant_instead(kind, name);
    if (!remedy) {
        remedy = homes.length > 0 ? eon_arena_print(arena, "move it to %s", homes.data)
                                  : eon_suggest(name, names, arena);
    }
    return eon_reject(error, origin, "unknown key '%.60s' in %s; %s", name, heading_of(kind, arena),
                      remedy);
}

static bool check_heading(const eon_ini_section *section, eon_arena *arena, eon_error *error) {
    const eon_section_kind *kind = eon_find_section_kind(section->kind);
    if (!kind) {
        return reject_section(section->kind, section->origin, arena, error);
    }
    if ((kind->label != NULL) != (*section->label != '\0')) {
        return eon_reject(error, section->origin, "this section %s after a dot; write %s",
                          kind->label ? "needs a name" : "takes no name",
                          heading_of(section->kind, arena));
    }
    return true;
}

bool eon_is_for_plugin(const eon_ini_section *section, const eon_ini_entry *entry) {
    const eon_key_id id = eon_find_key("strategy", entry->key);
    return section && strcmp(section->kind, "strategy") == 0 &&
           eon_ini_find_entry(section, "plugin") &&
           (id == EON_KEY_COUNT || (eon_keys[id].flags & EON_ADDED && *entry->value &&
                                    strchr("0123456789+-.", *entry->value)));
}

static bool read_entries(eon_config *config, const eon_ini_section *from, eon_section *to,
                         eon_error *error) {
    for (size_t i = 0; i < from->count; i++) {
        const eon_ini_entry *entry = &from->entries[i];
        eon_key_id id = 0;
        if (eon_is_for_plugin(from, entry)) {
            if (EON_RESERVE(config->arena, to->extras, to->extra_capacity, to->extra_count + 1)) {
                to->extras[to->extra_count++] = *entry;
            }
            continue;
        }
        if (!eon_config_key(from->kind, entry->key, entry->origin, &id, config->arena, error)) {
            return false;
        }
        to->values[id] = (eon_value){.text = entry->value, .origin = entry->origin, .given = true};
        if (!eon_value_parse(&to->values[id], id, config->warnings, error)) {
            return false;
        }
    }
    return true;
}

/* Gives the keys of one kind that were left out their defaults. */
static bool fill_defaults(eon_config *config, const char *kind, eon_origin origin,
                          eon_section *section, eon_error *error) {
    for (eon_key_id id = 0; id < EON_KEY_COUNT; id++) {
        const eon_key *key = &eon_keys[id];
        eon_value *value = &section->values[id];
        if (value->given || strcmp(key->section, kind) != 0) {
            continue;
        }
        if (key->flags & EON_REQUIRED) {
            return eon_reject(error, origin, "[%s%s%s] has no %s; add '%s = ...': %s", kind,
                              *section->label ? "." : "", section->label, key->name, key->name,
                              key->help);
        }
        *value = (eon_value){.text = key->fallback, .origin = origin};
        if (value->text && !eon_value_parse(value, id, config->warnings, error)) {
            return false;
        }
    }
    return true;
}

static bool read_section(eon_config *config, const eon_ini_section *from, eon_error *error) {
    if (!check_heading(from, config->arena, error)) {
        return false;
    }
    if (*from->label == '\0') {
        return strcmp(from->kind, "sweep") == 0 ||
               read_entries(config, from, &config->plain, error);
    }
    eon_section *to = &config->labelled[config->labelled_count++];
    *to = (eon_section){.kind = from->kind, .label = from->label, .origin = from->origin};
    return read_entries(config, from, to, error) &&
           fill_defaults(config, from->kind, from->origin, to, error);
}

bool eon_config_read(eon_config *config, const eon_ini *ini, eon_buffer *warnings,
                     eon_error *error) {
    *config = (eon_config){
        .file = ini->file,
        .arena = warnings->arena,
        .warnings = warnings,
        .plain = {.label = "", .origin = {ini->file, 0}},
        .labelled = EON_NEW(warnings->arena, eon_section, ini->count),
    };
    bool valid = !config->arena->failed || eon_out_of_memory(error);
    for (size_t i = 0; valid && i < ini->count; i++) {
        valid = read_section(config, &ini->sections[i], error);
    }
    for (const eon_section_kind *kind = eon_section_kinds; valid && kind->kind; kind++) {
        const eon_ini_section *section = eon_ini_find(ini, kind->kind, "");
        valid = kind->label || (kind->is_optional && !section) ||
                fill_defaults(config, kind->kind, section ? section->origin : config->plain.origin,
                              &config->plain, error);
    }
    return valid;
}

int eon_config_count(const eon_config *config, const char *kind) {
    int count = 0;
    for (int i = 0; i < config->labelled_count; i++) {
        count += strcmp(config->labelled[i].kind, kind) == 0;
    }
    return count;
}

const char *eon_config_path(const eon_config *config, const eon_value *value) {
    const char *slash = strrchr(config->file, '/');
    if (!slash || value->text[0] == '/') {
        return value->text;
    }
    const char *beside = eon_arena_print(config->arena, "%.*s/%s", (int)(slash - config->file),
                                         config->file, value->text);
    const bool from_flag = value->origin.line == 0;
    return from_flag && !eon_input_exists(beside, config->arena) ? value->text : beside;
}
