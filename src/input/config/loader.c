#include "input/config/loader.h"

#include "base/words.h"
#include "input/config/idle.h"

#include <string.h>
#include <strings.h>

/* A mistyped label would silently add a rate or a modulation. */
static bool check_new_section(const eon_ini *ini, eon_buffer *warnings, eon_error *error) {
    const eon_ini_section *added = &ini->sections[ini->count - 1];
    bool has_kin = false;
    for (const eon_ini_section *other = ini->sections; other < added; other++) {
        if (strcmp(other->kind, added->kind) == 0 && strcasecmp(other->label, added->label) == 0) {
            return eon_reject(error, added->origin,
                              "there is no [%s.%s]; write %s, as the config does", added->kind,
                              added->label, other->label);
        }
        has_kin = has_kin || strcmp(other->kind, added->kind) == 0;
    }
    if (has_kin && strcmp(added->kind, "strategy") != 0) {
        eon_warn(warnings, added->origin, "this adds a section [%s.%s] to the config's own",
                 added->kind, added->label);
    }
    return true;
}

static bool apply_override(eon_ini *ini, const char *override, eon_buffer *warnings,
                           eon_error *error) {
    const eon_origin origin = {eon_arena_print(ini->arena, "--set %.200s", override), 0};
    char *value = eon_arena_print(ini->arena, "%s", override);
    if (!strchr(value, '=')) {
        return eon_reject(error, origin, "there is no value; write --set SECTION.KEY=VALUE");
    }
    if (!eon_is_utf8(override)) {
        return eon_reject(error, origin, "this is not UTF-8; rename the file, or retype the text");
    }
    const char *name = eon_trim(strsep(&value, "="));
    /* The command line has the last word, over a sweep of the same key too. Where that sweep is of
     * lists, one list ends it. */
    eon_ini_section *sweep = eon_ini_find(ini, "sweep", "");
    eon_ini_entry *swept = sweep ? eon_ini_find_entry(sweep, name) : NULL;
    if (swept && strchr(swept->value, '|') && !strchr(value, '|')) {
        memmove(swept, swept + 1,
                (size_t)(sweep->entries + --sweep->count - swept) * sizeof *swept);
    } else if (swept) {
        name = eon_arena_print(ini->arena, "sweep.%s", name);
    }
    const size_t sections = ini->count;
    return eon_ini_set(ini, name, eon_trim(value), origin, error) &&
           (ini->count == sections || check_new_section(ini, warnings, error));
}

static bool has_section(const eon_ini *ini, const char *kind) {
    bool found = false;
    for (size_t i = 0; i < ini->count; i++) {
        found = found || strcmp(ini->sections[i].kind, kind) == 0;
    }
    return found;
}

static bool has_loads(const eon_ini *ini) {
    const eon_ini_section *traffic = eon_ini_find(ini, "traffic", "");
    return traffic && eon_ini_find_entry(traffic, "loads");
}

/* Overrides make a hosted strategy's section. A name that they changed on the way would leave a
 * built-in strategy running under it. */
static bool check_hosted(const eon_ini *ini, const eon_hosted_strategy *hosted, bool are_applied,
                         eon_error *error) {
    for (; hosted && hosted->label; hosted++) {
        const eon_ini_section *section = eon_ini_find(ini, "strategy", hosted->label);
        if (section && !are_applied) {
            return eon_reject(
                error, section->origin,
                "the config has a [strategy.%s]; give the Python strategy another name",
                section->label);
        }
        if (!section && are_applied) {
            return eon_reject(
                error, EON_NO_ORIGIN,
                "a strategy cannot be called '%.200s'; use letters, digits and hyphens",
                hosted->label);
        }
    }
    return true;
}

bool eon_loader_open(eon_loader *loader, const eon_study_source *source, eon_buffer *warnings,
                     eon_error *error) {
    eon_arena *arena = warnings->arena;
    *loader = (eon_loader){.purpose = source->purpose,
                           .is_stepped = source->is_stepped,
                           .hosted = source->hosted,
                           .memo = {.arena = arena}};
    eon_buffer override_lines = {.arena = arena};
    eon_text text = {0};
    bool valid =
        eon_text_read(&text, source->path, EON_NO_ORIGIN, EON_MAX_LINE_BYTES, arena, error) &&
        eon_ini_parse(&loader->ini, &text, arena, error) &&
        check_hosted(&loader->ini, source->hosted, false, error);
    for (int i = 0; valid && i < source->override_count; i++) {
        eon_buffer_join(&override_lines, "\n", source->overrides[i]);
        valid = apply_override(&loader->ini, source->overrides[i], warnings, error);
    }
    valid = valid && check_hosted(&loader->ini, source->hosted, true, error);
    if (valid && (source->purpose || source->has_own_load) && !has_loads(&loader->ini)) {
        valid = eon_ini_set(&loader->ini, "traffic.loads", "100", EON_NO_ORIGIN, error);
    }
    if (valid && source->is_stepped && !has_section(&loader->ini, "strategy")) {
        valid = eon_ini_set(&loader->ini, "strategy.ksp.routing", "ksp", EON_NO_ORIGIN, error);
    }
    loader->provenance =
        (eon_provenance){source->path, text.contents, eon_buffer_text(&override_lines)};
    return valid && eon_axes_read(&loader->sweep, &loader->ini, warnings, error);
}

bool eon_loader_select(eon_loader *loader, int combination, eon_config *config,
                       eon_buffer *warnings, eon_error *error) {
    const bool valid =
        eon_axes_apply(&loader->sweep, combination, &loader->ini, loader->swept, error) &&
        eon_config_read(config, &loader->ini, warnings, error);
    config->memo = &loader->memo;
    config->combination = combination;
    config->is_stepped = loader->is_stepped;
    config->hosted = loader->hosted;
    return valid;
}

int eon_loader_scope(const eon_loader *loader) {
    const eon_ini *ini = &loader->ini;
    const int scope = (has_section(ini, "strategy") ? EON_FOR_RUN : 0) |
                      (has_section(ini, "demands") || has_section(ini, "plan") ? EON_FOR_PLAN : 0) |
                      (has_section(ini, "conflicts") ? EON_FOR_CONFLICTS : 0);
    return scope != 0 ? scope : has_loads(ini) ? EON_FOR_RUN : EON_FOR_CONFLICTS;
}

bool eon_loader_check_command(const eon_loader *loader, int scope, eon_error *error) {
    const eon_ini *ini = &loader->ini;
    const bool simulates = has_section(ini, "strategy");
    const bool plans = eon_loader_scope(loader) & EON_FOR_PLAN;
    const char *other = has_section(ini, "conflicts") ? "conflicts"
                        : plans                       ? "plan"
                        : simulates                   ? "run"
                                                      : NULL;
    return (scope == EON_FOR_RUN ? simulates : plans) || !other ||
           eon_reject(
               error, ((eon_origin){ini->file, 0}), "there is no %s; did you mean 'eonsim %s'?",
               scope == EON_FOR_RUN ? "[strategy.NAME] to simulate" : "section [demands] to plan",
               other);
}

bool eon_read_topology(eon_config *config, int scope, eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *value = &values[EON_KEY_TOPOLOGY];
    const eon_value *positions = &values[EON_KEY_POSITIONS];
    if (!value->given) {
        return eon_reject(error, value->origin,
                          "[network] has no topology; add 'topology = ...': %s",
                          eon_keys[EON_KEY_TOPOLOGY].help);
    }
    const eon_topology_options options = {
        .default_km =
            values[EON_KEY_DEFAULT_LENGTH].given ? values[EON_KEY_DEFAULT_LENGTH].items[0] : 0,
        .simplify = eon_section_int(&config->plain, EON_KEY_SIMPLIFY),
        .takes_equipment =
            scope == EON_FOR_RUN && eon_section_int(&config->plain, EON_KEY_LINK_SLOTS),
        .positions = positions->given ? eon_config_path(config, positions) : NULL,
        .positions_origin = positions->origin};
    const char *key = eon_arena_print(config->arena, "topology %a %d %d %s\n%s", options.default_km,
                                      options.simplify, options.takes_equipment, value->text,
                                      positions->given ? positions->text : "");
    config->topology = eon_memo_find(config->memo, key);
    if (!config->topology) {
        eon_topology loaded;
        if (!eon_topology_load(&loaded, value->text, eon_config_path(config, value), value->origin,
                               &options, config->warnings, error)) {
            return false;
        }
        config->topology = eon_topology_copy(&loaded, config->memo->arena);
        if (!config->topology || !eon_memo_keep(config->memo, key, config->topology)) {
            return eon_out_of_memory(error);
        }
    }
    eon_topology_report_slots(
        config->topology,
        eon_config_count(config, "band") > 0 ? 0 : eon_section_int(&config->plain, EON_KEY_SLOTS),
        config->warnings);
    return true;
}

void eon_loader_describe(const eon_loader *loader, const eon_config *config, int scope,
                         const char *subject, eon_description *description) {
    eon_buffer name = {.arena = config->arena};
    eon_warn_of_idle_keys(&loader->ini, config, scope);
    const eon_value *own = &config->plain.values[EON_KEY_NETWORK_NAME];
    eon_buffer_print(&name, "%s",
                     own->given ? own->text
                     : subject  ? subject
                                : config->topology->name);
    for (const eon_swept *swept = loader->swept; swept < loader->swept + loader->sweep.axis_count;
         swept++) {
        if (swept->id != (own->given ? EON_KEY_NETWORK_NAME
                          : subject  ? EON_KEY_CONFLICT_GRAPH
                                     : EON_KEY_TOPOLOGY)) {
            eon_buffer_print(&name, " %s=%s", swept->setting.key, swept->setting.value);
        }
    }
    if (loader->purpose) {
        eon_buffer_print(&name, " (%s)", loader->purpose);
        eon_describe_setting(description, "purpose", loader->purpose, config->arena);
    }
    description->name = eon_buffer_text(&name);
    description->topology = subject ? "" : config->topology->links_text;
    description->positions = subject ? "" : config->topology->positions_text;
    eon_describe_scenario(description, config, scope, loader->swept, loader->sweep.axis_count);
    if (!subject && strcmp(config->topology->lengths, "from the file") != 0) {
        eon_describe_setting(description, "lengths", config->topology->lengths, config->arena);
    }
}
