#include "input/sections/plugin.h"

#include "base/crash.h"
#include "base/files.h"
#include "base/words.h"
#include "input/config/describe.h"

#include <dlfcn.h>
#include <string.h>

enum {
    MOST_PARAMETERS = 64
};

static bool load(const eonsim_strategy **plugin, const char *path, eon_origin origin,
                 eon_arena *arena, eon_error *error) {
    /* Without a slash, the loader would search the system's libraries. */
    void *library = dlopen(eon_arena_print(arena, "%s%s", path[0] == '/' ? "" : "./", path),
                           RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        return eon_reject(error, origin,
                          "cannot load the plug-in: %s; build it with 'cc -shared -fPIC -I "
                          "EONSIM/include mine.c -o mine.so'",
                          dlerror());
    }
    *plugin = dlsym(library, "eonsim_plugin");
    if (!*plugin) {
        return eon_reject(
            error, origin,
            "'%s' is not a plug-in; define 'const eonsim_strategy eonsim_plugin' in it", path);
    }
    if ((*plugin)->api_version < 1 || (*plugin)->api_version > EONSIM_API_VERSION) {
        return eon_reject(error, origin,
                          "the plug-in is for version %d of eonsim.h, and this eonsim has %d; set "
                          "its api_version to EONSIM_API_VERSION and build it again",
                          (*plugin)->api_version, EONSIM_API_VERSION);
    }
    return (*plugin)->route || (*plugin)->allocate ||
           eon_reject(
               error, origin,
               "the plug-in neither routes nor allocates; give it a route or an allocate function");
}

static bool fingerprint_file(const char *path, eon_origin origin, eon_fingerprint *fingerprint,
                             eon_error *error) {
    FILE *stream = eon_open_input(path, origin, error);
    if (!stream) {
        return false;
    }
    eon_digest digest = eon_digest_start();
    char block[4096];
    for (size_t count = 0; (count = fread(block, 1, sizeof block, stream)) > 0;) {
        eon_digest_add(&digest, block, count);
    }
    fclose(stream);
    *fingerprint = eon_digest_finish(digest);
    return true;
}

/* An entry that the plug-in does not declare is the section's own, if it is anyone's. */
static bool give_back(eon_section *section, const eon_ini_entry *entry, const char *const *declared,
                      const eon_config *config, eon_error *error) {
    eon_key_id id = eon_find_key("strategy", entry->key);
    if (id == EON_KEY_COUNT && eon_closest_word(entry->key, declared)) {
        return eon_reject(error, entry->origin, "unknown key '%s'; %s", entry->key,
                          eon_suggest(entry->key, declared, config->arena));
    }
    if (!eon_config_key("strategy", entry->key, entry->origin, &id, config->arena, error)) {
        return false;
    }
    section->values[id] = (eon_value){.text = entry->value, .origin = entry->origin, .given = true};
    return eon_value_parse(&section->values[id], id, config->warnings, error);
}

static bool read_parameters(eon_strategy *strategy, eon_description *description,
                            eon_section *section, const eon_config *config, eon_error *error) {
    eon_arena *arena = config->arena;
    const eon_origin origin = section->values[EON_KEY_PLUGIN].origin;
    const eonsim_parameter *declared = strategy->plugin->parameters;
    const char *names[MOST_PARAMETERS + 1] = {NULL};
    double *values = EON_NEW(arena, double, MOST_PARAMETERS);
    if (!values) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; declared && declared[i].name; i++) {
        const eon_key_id id = eon_find_key("strategy", declared[i].name);
        if (i == MOST_PARAMETERS || (id != EON_KEY_COUNT && !(eon_keys[id].flags & EON_ADDED)) ||
            eon_find_word(declared[i].name, names) >= 0) {
            return eon_reject(error, origin,
                              "the plug-in's parameter '%s' has a name that is taken, or is past "
                              "the limit of %d; rename or remove it",
                              declared[i].name, MOST_PARAMETERS);
        }
        names[i] = declared[i].name;
        values[i] = declared[i].fallback;
    }
    for (size_t i = 0; i < section->extra_count; i++) {
        const eon_ini_entry *entry = &section->extras[i];
        const int place = eon_find_word(entry->key, names);
        if (place < 0) {
            if (!give_back(section, entry, names, config, error)) {
                return false;
            }
            continue;
        }
        if (!eon_parse_number(entry->value, &values[place])) {
            return eon_reject(
                error, entry->origin,
                "%s: '%.60s' is not a number; write one, or try several under [sweep]", entry->key,
                entry->value);
        }
    }
    for (int i = 0; names[i]; i++) {
        eon_describe_setting(description, names[i],
                             eon_arena_print(arena, "%s", eon_numeral_of(values[i]).text), arena);
    }
    strategy->parameters = values;
    return true;
}

typedef struct {
    const eonsim_strategy *plugin;
    eon_fingerprint contents;
} loaded;

/* Once for a study, so that rebuilding the file during a sweep changes nothing. */
static bool load_once(const loaded **found, const char *path, eon_origin origin,
                      const eon_config *config, eon_error *error) {
    const char *key = eon_arena_print(config->arena, "plugin %s", path);
    if ((*found = eon_memo_find(config->memo, key))) {
        return true;
    }
    loaded *made = EON_NEW(config->memo->arena, loaded, 1);
    *found = made;
    return (made || eon_out_of_memory(error)) &&
           fingerprint_file(path, origin, &made->contents, error) &&
           load(&made->plugin, path, origin, config->arena, error) &&
           (eon_memo_keep(config->memo, key, made) || eon_out_of_memory(error));
}

static void describe_crash(const void *path, char *text, size_t size) {
    snprintf(text, size,
             "the plug-in %s crashed while it was loaded; check that its list of parameters ends "
             "with {NULL, 0}, and build it again",
             (const char *)path);
}

bool eon_read_plugin(eon_strategy *strategy, eon_description *description, eon_section *section,
                     const eon_config *config, eon_error *error) {
    const eon_value *value = &section->values[EON_KEY_PLUGIN];
    const loaded *found = NULL;
    eon_crash_watch watch;
    strategy->plugin_path = eon_config_path(config, value);
    eon_crash_watch_start(&watch, describe_crash, strategy->plugin_path);
    bool valid = load_once(&found, strategy->plugin_path, value->origin, config, error);
    if (valid) {
        strategy->plugin = found->plugin;
        eon_describe_setting(description, "plugin_contents", found->contents.hex, config->arena);
        valid = read_parameters(strategy, description, section, config, error);
    }
    eon_crash_watch_end(&watch);
    return valid;
}
