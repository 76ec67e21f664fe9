#include "input/config/axes.h"

#include "base/words.h"

#include <string.h>

/* Sets the axis's key from a name such as network.slots or rate.400.reach_km. */
static bool read_name(eon_axis *axis, const eon_ini *ini, const eon_ini_entry *entry,
                      eon_error *error) {
    const char *name = entry->key;
    eon_arena *arena = ini->arena;
    const char *first_dot = strchr(name, '.');
    const char *last_dot = strrchr(name, '.');
    if (!first_dot) {
        return eon_reject(error, axis->origin,
                          "'%s' names no section; write SECTION.KEY, such as network.slots", name);
    }
    const char *kind = eon_arena_print(arena, "%.*s", (int)(first_dot - name), name);
    const char *label =
        eon_arena_print(arena, "%.*s", (int)EON_MAX(last_dot - first_dot - 1, 0), first_dot + 1);
    if (eon_is_for_plugin(eon_ini_find(ini, kind, label),
                          &(eon_ini_entry){.key = last_dot + 1, .value = entry->value})) {
        axis->id = EON_KEY_PLUGIN;
        axis->name = name;
        return true;
    }
    if (!eon_config_key(kind, last_dot + 1, axis->origin, &axis->id, arena, error)) {
        return false;
    }
    const eon_key *key = &eon_keys[axis->id];
    const char *dotted = eon_arena_print(arena, "%.*s", (int)(last_dot - first_dot), first_dot);
    if (*dotted && !eon_ini_find(ini, key->section, dotted + 1)) {
        return eon_reject(error, axis->origin,
                          "there is no section [%s%s] to vary; check its name, or add it",
                          key->section, dotted);
    }
    axis->name = eon_arena_print(arena, "%s%s.%s", key->section, dotted, key->name);
    return true;
}

static bool add_value(eon_axis *axis, const char *value, eon_arena *arena, eon_error *error) {
    if (axis->count == EON_MAX_SCENARIOS) {
        return eon_reject(error, axis->origin, "%s has more than %d values; use fewer", axis->name,
                          EON_MAX_SCENARIOS);
    }
    for (size_t i = 0; i < axis->count; i++) {
        if (strcmp(axis->values[i], value) == 0) {
            return eon_reject(error, axis->origin, "%s repeats the value %s; remove one",
                              axis->name, value);
        }
    }
    if (!EON_RESERVE(arena, axis->values, axis->capacity, axis->count + 1)) {
        return eon_out_of_memory(error);
    }
    axis->values[axis->count++] = value;
    return true;
}

static bool read_values(eon_axis *axis, const char *text, eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
    /* Values are cut apart here if they are text or lists, and otherwise parsed as one list. */
    const bool whole = strchr(text, '|') || eon_keys[axis->id].type == EON_TYPE_TEXT;
    char **pieces = NULL;
    const int count = eon_split(text, whole && !strchr(text, '|') ? ',' : '|', &pieces, arena);
    bool valid = count > 0 || eon_out_of_memory(error);
    for (int i = 0; valid && i < count; i++) {
        eon_value value = {.text = pieces[i], .origin = axis->origin, .several = !whole};
        valid = eon_value_parse(&value, axis->id, warnings, error);
        for (int item = 0; valid && item < (whole ? 1 : value.count); item++) {
            const char *spelt =
                eon_value_spell(&value, axis->id, item, whole ? value.count : 1, arena);
            valid = add_value(axis, spelt, arena, error);
        }
    }
    return valid;
}

bool eon_axes_read(eon_axes *sweep, const eon_ini *ini, eon_buffer *warnings, eon_error *error) {
    const eon_ini_section *section = eon_ini_find(ini, "sweep", "");
    const int count = section ? (int)section->count : 0;
    *sweep = (eon_axes){EON_NEW(ini->arena, eon_axis, count), count, 1};
    if (!sweep->axes) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < count; i++) {
        const eon_ini_entry *entry = &section->entries[i];
        eon_axis *axis = &sweep->axes[i];
        axis->origin = entry->origin;
        if (!read_name(axis, ini, entry, error) ||
            !read_values(axis, entry->value, warnings, error)) {
            return false;
        }
        sweep->combinations *= (int)axis->count;
        if (sweep->combinations > EON_MAX_SCENARIOS) {
            return eon_reject(error, entry->origin,
                              "the sweep makes more than %d scenarios; use fewer values",
                              EON_MAX_SCENARIOS);
        }
    }
    return true;
}

bool eon_axes_apply(const eon_axes *sweep, int combination, eon_ini *ini, eon_swept *swept,
                    eon_error *error) {
    for (int i = sweep->axis_count - 1; i >= 0; i--) {
        const eon_axis *axis = &sweep->axes[i];
        swept[i] =
            (eon_swept){axis->id, {axis->name, axis->values[combination % (int)axis->count]}};
        combination /= (int)axis->count;
        if (!eon_ini_set(ini, axis->name, swept[i].setting.value, axis->origin, error)) {
            return false;
        }
    }
    return true;
}
