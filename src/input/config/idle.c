#include "input/config/idle.h"

#include <string.h>
#include <strings.h>

static const char *reason_for(const eon_config *config, int scope) {
    if (scope & EON_FOR_PLAN) {
        return eon_arena_print(
            config->arena, "with problem = %s",
            eon_keys[EON_KEY_PROBLEM].words[eon_section_int(&config->plain, EON_KEY_PROBLEM)]);
    }
    return scope == EON_FOR_RUN ? "on a simulation" : "on the conflict analysis";
}

static bool has_key_in_scope(const eon_ini_section *section, int scope) {
    bool found = false;
    for (size_t i = 0; i < section->count; i++) {
        const eon_key_id id = eon_find_key(section->kind, section->entries[i].key);
        found = found || (id != EON_KEY_COUNT && eon_key_scope(id) & scope);
    }
    return found;
}

static void warn_of_section(const eon_ini_section *section, const eon_config *config, int scope) {
    const eon_section_kind *kind = eon_find_section_kind(section->kind);
    const char *reason = reason_for(config, scope);
    const bool is_idle = !(kind->scope & scope) && !has_key_in_scope(section, scope);
    if (is_idle && (kind->label || section->origin.line > 0)) {
        eon_warn(config->warnings, kind->label ? config->plain.origin : section->origin,
                 "[%s%s] has no effect %s", kind->kind, kind->label ? ".*" : "", reason);
    }
    for (size_t i = 0; !kind->label && i < section->count; i++) {
        const eon_ini_entry *entry = &section->entries[i];
        const eon_key_id id = eon_find_key(section->kind, entry->key);
        /* A plan is held against `slots`, though its spectrum has no end. */
        if (id != EON_KEY_COUNT && !(eon_key_scope(id) & scope) &&
            !(scope & EON_FOR_PLAN && id == EON_KEY_SLOTS) &&
            (!is_idle || entry->origin.line == 0)) {
            eon_warn(config->warnings, entry->origin, "%s has no effect %s", entry->key, reason);
        }
    }
}

static bool has_reach(const eon_config *config) {
    /* Noise too starts afresh at a regenerator. */
    bool found = config->plain.values[EON_KEY_MODES].given ||
                 config->plain.values[EON_KEY_COUPLING].given || eon_config_has_snr(config);
    for (const eon_section *section = config->labelled;
         section < config->labelled + config->labelled_count; section++) {
        found = found || section->values[EON_KEY_RATE_REACH].given ||
                section->values[EON_KEY_MODULATION_REACH].given;
    }
    return found;
}

static bool lists(const eon_value *value, eon_key_id id, const char *word, eon_arena *arena) {
    bool found = false;
    for (int i = 0; i < value->count; i++) {
        found = found || strcmp(eon_value_spell(value, id, i, 1, arena), word) == 0;
    }
    return found;
}

/* Keys in the scope that the other keys leave with nothing to do. */
static void warn_of_overruled(const eon_config *config, int scope) {
    const eon_value *values = config->plain.values;
    const bool has_table = values[EON_KEY_MATRIX].given ||
                           (scope & EON_FOR_PLAN && (values[EON_KEY_DEMAND_FILE].given ||
                                                     values[EON_KEY_BETA_MATRIX].given));
    const bool squeezes = lists(&values[EON_KEY_SCHEME], EON_KEY_SCHEME, "pdpp-s", config->arena);
    const bool regenerates = values[EON_KEY_REGENERATORS].given &&
                             strcasecmp(values[EON_KEY_REGENERATORS].text, "none") != 0;
    const struct {
        eon_key_id id;
        bool is_idle;
        const char *reason;
    } rules[] = {
        {EON_KEY_MATRIX_ORDER, !has_table && !values[EON_KEY_VIRTUAL_TOPOLOGY].given,
         "without a matrix"},
        {EON_KEY_SYMMETRIC, !has_table, "without a matrix or a file of demands"},
        {EON_KEY_REGENERATORS, regenerates && !has_reach(config), "without a reach_km"},
        {EON_KEY_CORE_SWITCHING,
         eon_section_int(&config->plain, EON_KEY_CORE_SWITCHING) &&
             eon_section_int(&config->plain, EON_KEY_CORES) == 1 &&
             !values[EON_KEY_LINK_SLOTS].given,
         "with one core"},
        {EON_KEY_BETA, !squeezes, "without the scheme pdpp-s"},
        {EON_KEY_BETA_MATRIX, !squeezes, "without the scheme pdpp-s"},
        {EON_KEY_PLAN_K, scope == EON_FOR_DSA, "with problem = dsa, whose routes are fixed"},
    };
    for (int i = 0; i < EON_COUNT(rules); i++) {
        const eon_value *value = &values[rules[i].id];
        if (rules[i].is_idle && value->given && eon_key_scope(rules[i].id) & scope) {
            eon_warn(config->warnings, value->origin, "%s has no effect %s",
                     eon_keys[rules[i].id].name, rules[i].reason);
        }
    }
}

void eon_warn_of_idle_keys(const eon_ini *ini, const eon_config *config, int scope) {
    for (size_t i = 0; i < ini->count; i++) {
        warn_of_section(&ini->sections[i], config, scope);
    }
    warn_of_overruled(config, scope);
}
