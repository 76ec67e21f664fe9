#include "input/topology.h"

#include "base/files.h"
#include "base/words.h"
#include "input/builtin.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

static bool write_ring(double size, eon_origin named_at, eon_buffer *text, eon_error *error) {
    if (size < 3 || size > EON_MAX_NODES || size != (int)size) {
        return eon_reject(error, named_at, "a ring cannot have %g nodes; use ring-3 to ring-%d",
                          size, EON_MAX_NODES);
    }
    for (int node = 1; node <= (int)size; node++) {
        eon_buffer_print(text, "%d %d 1\n", node, node % (int)size + 1);
    }
    return true;
}

static bool reject_unknown(const char *name, const char *path, eon_origin named_at,
                           eon_arena *arena, eon_error *error) {
    const char *names[32] = {"ring-N"};
    for (int i = 0; eon_builtin_topologies[i].name && i + 2 < EON_COUNT(names); i++) {
        names[i + 1] = eon_builtin_topologies[i].name;
    }
    return eon_reject(error, named_at,
                      "the topology '%s' is not built in, and there is no file '%s'; %s", name,
                      path,
                      strpbrk(name, "./") ? "a path starts from the config's folder"
                                          : eon_suggest(name, names, arena));
}

static bool find_text(eon_topology *topology, const char *path, eon_origin named_at, eon_text *text,
                      eon_arena *arena, eon_error *error) {
    const char *name = topology->name;
    for (const eon_builtin_topology *builtin = eon_builtin_topologies; builtin->name; builtin++) {
        if (strcasecmp(name, builtin->name) == 0) {
            topology->name = builtin->name;
            return eon_text_decode(text, name, builtin->text, strlen(builtin->text), arena, error);
        }
    }
    double size = 0;
    if (strncasecmp(name, "ring-", 5) == 0 && eon_parse_number(name + 5, &size)) {
        eon_buffer ring = {.arena = arena};
        return write_ring(size, named_at, &ring, error) &&
               eon_text_decode(text, name, eon_buffer_text(&ring), ring.length, arena, error);
    }
    if (access(path, F_OK) != 0) {
        return reject_unknown(name, path, named_at, arena, error);
    }
    topology->name = eon_file_stem(path, arena);
    return eon_text_read(text, path, named_at, EON_MAX_FILE_BYTES, arena, error);
}

bool eon_topology_parse(eon_topology *topology, const eon_text *text,
                        const eon_topology_options *options, eon_buffer *warnings,
                        eon_error *error) {
    eon_draft draft;
    /* XML declares its encoding, which is then nearly always Latin-1. */
    if (text->guessed_code_page && strncmp(text->contents, "<?xml", 5) != 0) {
        eon_warn(warnings, (eon_origin){text->file, 0},
                 "this is not UTF-8, so it was read as Windows-1252; if names look wrong, save it "
                 "as UTF-8");
    }
    return eon_draft_read(&draft, text, warnings, error) &&
           eon_resolve_draft(topology, &draft, options);
}

bool eon_topology_load(eon_topology *topology, const char *name, const char *path,
                       eon_origin named_at, const eon_topology_options *options,
                       eon_buffer *warnings, eon_error *error) {
    eon_text text = {0};
    topology->name = name;
    return find_text(topology, path, named_at, &text, warnings->arena, error) &&
           eon_topology_parse(topology, &text, options, warnings, error);
}
