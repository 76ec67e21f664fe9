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

/* Without a slash, the loader would search the system's libraries. And it answers a name that it
 * knows with the code that it loaded then, though the file has been built anew. So a later study in
 * the same process spells the path in a way that depends on the contents. */
static const char *name_for_loader(const char *path, eon_fingerprint contents, eon_arena *arena) {
    const char *name = eon_arena_print(arena, "%s%s", path[0] == '/' ? "" : "./", path);
    void *known = dlopen(name, RTLD_NOW | RTLD_NOLOAD);
    if (!known) {
        return name;
    }
    dlclose(known);
    eon_buffer spelling = {.arena = arena};
    for (int bit = 0; bit < 64; bit++) {
        const char digit = contents.hex[bit / 4];
        eon_buffer_print(&spelling, "%s",
                         (digit + (digit > '9' ? 9 : 0)) >> bit % 4 & 1 ? "./" : "/");
    }
    const char *file = strrchr(name, '/') + 1;
    return eon_arena_print(arena, "%.*s%s%s", (int)(file - name), name, eon_buffer_text(&spelling),
                           file);
}

static bool load(eonsim_strategy *copy, const char *path, eon_fingerprint contents,
                 eon_origin origin, eon_arena *arena, eon_error *error) {
    void *library = dlopen(name_for_loader(path, contents, arena), RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        return eon_reject(error, origin,
                          "cannot load the plug-in: %s; build it with 'cc -shared -fPIC -I "
                          "EONSIM/include mine.c -o mine.so'",
                          dlerror());
    }
    const eonsim_strategy *plugin = dlsym(library, "eonsim_plugin");
    if (!plugin) {
        return eon_reject(
            error, origin,
            "'%s' is not a plug-in; define 'const eonsim_strategy eonsim_plugin' in it", path);
    }
    if (plugin->api_version < 1 || plugin->api_version > EONSIM_API_VERSION) {
        return eon_reject(error, origin,
                          "the plug-in is for version %d of eonsim.h, and this eonsim has %d; set "
                          "its api_version to EONSIM_API_VERSION and build it again",
                          plugin->api_version, EONSIM_API_VERSION);
    }
    memcpy(copy, plugin,
           plugin->api_version == 1 ? offsetof(eonsim_strategy, text_parameters) : sizeof *copy);
    if (copy->choose && (copy->route || copy->allocate)) {
        return eon_reject(
            error, origin,
            "the plug-in chooses, and also routes or allocates; keep one or the other");
    }
    return copy->route || copy->allocate || copy->choose ||
           eon_reject(error, origin,
                      "the plug-in neither routes nor allocates; give it a route, an allocate or a "
                      "choose function");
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

/* The numbers, and then the texts. */
typedef struct {
    const char *names[MOST_PARAMETERS + 1];
    int count, numbers;
    double *values;
    const char **texts;
    eon_origin origins[MOST_PARAMETERS];
} parameter_list;

static bool declare(parameter_list *list, const char *name, bool is_number, eon_origin origin,
                    eon_error *error) {
    const eon_key_id id = eon_find_key("strategy", name);
    if (list->count == MOST_PARAMETERS || eon_find_word(name, list->names) >= 0 ||
        (id != EON_KEY_COUNT && !(eon_keys[id].flags & EON_ADDED && is_number))) {
        return eon_reject(error, origin,
                          "the plug-in's parameter '%s' has a name that is taken, or is past "
                          "the limit of %d; rename or remove it",
                          name, MOST_PARAMETERS);
    }
    list->origins[list->count] = origin;
    list->names[list->count++] = name;
    return true;
}

static bool declare_all(parameter_list *list, const eonsim_strategy *plugin, eon_origin origin,
                        eon_error *error) {
    for (const eonsim_parameter *own = plugin->parameters; own && own->name; own++) {
        if (!declare(list, own->name, true, origin, error)) {
            return false;
        }
        list->values[list->numbers++] = own->fallback;
    }
    for (const eonsim_text_parameter *own = plugin->text_parameters; own && own->name; own++) {
        if (!declare(list, own->name, false, origin, error)) {
            return false;
        }
        list->texts[own - plugin->text_parameters] = own->fallback;
    }
    return true;
}

/* A study reads each file once, so that it keeps its identity though the file changes. */
static bool describe_text(const char **text, const eonsim_text_parameter *declared,
                          eon_origin origin, eon_description *description, const eon_config *config,
                          eon_error *error) {
    if (!*text) {
        return eon_reject(error, origin, "the plug-in needs its parameter '%s'; add '%s = ...'",
                          declared->name, declared->name);
    }
    if (!declared->is_file || **text == '\0') {
        eon_describe_setting(description, declared->name, *text, config->arena);
        return true;
    }
    *text = eon_config_path(config, &(eon_value){.text = *text, .origin = origin});
    const char *key = eon_arena_print(config->arena, "contents %s", *text);
    const eon_fingerprint *known = eon_memo_find(config->memo, key);
    eon_fingerprint contents;
    if (!known && !(fingerprint_file(*text, origin, &contents, error) &&
                    (((known = EON_COPY(config->memo->arena, &contents, 1)) &&
                      eon_memo_keep(config->memo, key, known)) ||
                     eon_out_of_memory(error)))) {
        return false;
    }
    eon_describe_setting(description, eon_arena_print(config->arena, "%s_contents", declared->name),
                         known->hex, config->arena);
    return true;
}

static bool read_entry(parameter_list *list, const eon_ini_entry *entry, eon_section *section,
                       const eon_config *config, eon_error *error) {
    const int place = eon_find_word(entry->key, list->names);
    if (place < 0) {
        return give_back(section, entry, list->names, config, error);
    }
    list->origins[place] = entry->origin;
    if (place >= list->numbers) {
        list->texts[place - list->numbers] = entry->value;
        return true;
    }
    return eon_parse_number(entry->value, &list->values[place]) ||
           eon_reject(error, entry->origin,
                      "%s: '%.60s' is not a number; write one, or try several under [sweep]",
                      entry->key, entry->value);
}

static bool read_parameters(eon_strategy *strategy, eon_description *description,
                            eon_section *section, const eon_config *config, eon_error *error) {
    eon_arena *arena = config->arena;
    parameter_list list = {.values = EON_NEW(arena, double, MOST_PARAMETERS),
                           .texts = EON_NEW(arena, const char *, MOST_PARAMETERS)};
    bool valid =
        (!arena->failed || eon_out_of_memory(error)) &&
        declare_all(&list, strategy->plugin, section->values[EON_KEY_PLUGIN].origin, error);
    for (size_t i = 0; valid && i < section->extra_count; i++) {
        valid = read_entry(&list, &section->extras[i], section, config, error);
    }
    for (int i = 0; valid && i < list.numbers; i++) {
        eon_describe_setting(description, list.names[i],
                             eon_arena_print(arena, "%s", eon_numeral_of(list.values[i]).text),
                             arena);
    }
    for (int i = 0; valid && i < list.count - list.numbers; i++) {
        valid = describe_text(&list.texts[i], &strategy->plugin->text_parameters[i],
                              list.origins[list.numbers + i], description, config, error);
    }
    strategy->parameters = list.values;
    strategy->texts = list.texts;
    return valid;
}

typedef struct {
    eonsim_strategy plugin;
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
           load(&made->plugin, path, made->contents, origin, config->arena, error) &&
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
        strategy->plugin = &found->plugin;
        eon_describe_setting(description, "plugin_contents", found->contents.hex, config->arena);
        valid = read_parameters(strategy, description, section, config, error);
    }
    eon_crash_watch_end(&watch);
    return valid;
}
