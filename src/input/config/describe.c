#include "input/config/describe.h"

#include "base/words.h"

#include <stdlib.h>
#include <string.h>

void eon_describe_setting(eon_description *description, const char *key, const char *value,
                          eon_arena *arena) {
    if (EON_RESERVE(arena, description->settings, description->capacity, description->count + 1)) {
        description->settings[description->count++] = (eon_setting){key, value};
    }
}

void eon_describe_digest(eon_description *description, const char *key, eon_digest digest,
                         eon_arena *arena) {
    eon_describe_setting(description, key,
                         eon_arena_print(arena, "%s", eon_digest_finish(digest).hex), arena);
}

static bool changes_results(eon_key_id id) {
    return !(eon_keys[id].flags & (EON_SELECTS | EON_NAMES_FILE));
}

static bool is_overruled(const eon_section *section, eon_key_id id) {
    if (section->values[EON_KEY_TRACE].given) {
        return id == EON_KEY_HOLDING || id == EON_KEY_MEAN_HOLDING || id == EON_KEY_REQUESTS ||
               id == EON_KEY_UNREACHABLE;
    }
    return id == EON_KEY_REQUESTS && !section->values[id].given &&
           section->values[EON_KEY_STOP_AFTER_BLOCKS].given;
}

static bool is_implied(const eon_section *section, eon_key_id id, eon_arena *arena) {
    const eon_value *value = &section->values[id];
    return (eon_keys[id].flags & EON_ADDED) && eon_keys[id].fallback &&
           strcmp(eon_value_spell(value, id, 0, value->count, arena), eon_keys[id].fallback) == 0;
}

/* Keys are named as for --set, or bare if there is no prefix. */
static void add_values(eon_description *description, const eon_section *section, int scope,
                       bool prefixed, eon_arena *arena) {
    for (eon_key_id id = 0; id < EON_KEY_COUNT; id++) {
        const eon_key *key = &eon_keys[id];
        const eon_value *value = &section->values[id];
        if (value->text && eon_key_scope(id) & scope && changes_results(id) &&
            id != EON_KEY_REGENERATORS && !is_overruled(section, id) &&
            !is_implied(section, id, arena)) {
            const char *name =
                prefixed ? eon_arena_print(arena, "%s.%s%s%s", key->section, section->label,
                                           *section->label ? "." : "", key->name)
                         : key->name;
            eon_describe_setting(description, name,
                                 eon_value_spell(value, id, 0, value->count, arena), arena);
        }
    }
}

static int compare_settings(const void *a, const void *b) {
    return eon_natural_compare(((const eon_setting *)a)->key, ((const eon_setting *)b)->key);
}

static void take_fingerprint(eon_description *description, const char *beyond_settings,
                             eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    if (description->count > 0) {
        qsort(description->settings, description->count, sizeof(eon_setting), compare_settings);
    }
    for (size_t i = 0; i < description->count; i++) {
        eon_buffer_print(&text, "%s=%s\n", description->settings[i].key,
                         description->settings[i].value);
    }
    eon_buffer_print(&text, "\n%s", beyond_settings);
    description->fingerprint = eon_fingerprint_of(eon_buffer_text(&text));
}

/* Adds what was given only to find or read a file. */
static void add_file_keys(eon_description *description, const eon_section *section, int scope,
                          eon_arena *arena) {
    for (eon_key_id id = 0; id < EON_KEY_COUNT; id++) {
        const eon_key *key = &eon_keys[id];
        if (key->flags & EON_NAMES_FILE && eon_key_scope(id) & scope && section->values[id].given) {
            eon_describe_setting(description,
                                 section->kind
                                     ? key->name
                                     : eon_arena_print(arena, "%s.%s", key->section, key->name),
                                 section->values[id].text, arena);
        }
    }
}

void eon_describe_strategy(eon_description *description, const eon_section *section,
                           eon_arena *arena) {
    description->name = section->label;
    add_values(description, section, EON_FOR_RUN, false, arena);
    take_fingerprint(description, section->label, arena);
    add_file_keys(description, section, EON_FOR_RUN, arena);
}

void eon_describe_scenario(eon_description *description, const eon_config *config, int scope,
                           const eon_swept *swept, int swept_count) {
    eon_arena *arena = config->arena;
    add_values(description, &config->plain, scope, true, arena);
    for (int i = 0; i < config->labelled_count; i++) {
        if (strcmp(config->labelled[i].kind, "strategy") != 0) {
            add_values(description, &config->labelled[i], scope, true, arena);
        }
    }
    eon_describe_setting(description, "model_revision",
                         eon_arena_print(arena, "%d", EON_MODEL_REVISION), arena);
    for (int i = 0; i < swept_count; i++) {
        const eon_key_id id = swept[i].id;
        if (!changes_results(id) || !(eon_key_scope(id) & scope) || id == EON_KEY_REGENERATORS ||
            strcmp(eon_keys[id].section, "strategy") == 0) {
            eon_describe_setting(description,
                                 eon_arena_print(arena, "sweep.%s", swept[i].setting.key),
                                 swept[i].setting.value, arena);
        }
    }
    take_fingerprint(description, description->topology, arena);
    add_file_keys(description, &config->plain, scope, arena);
}
