#include "input/topology/topology.h"

#include "base/files.h"
#include "base/words.h"
#include "input/text/file.h"
#include "input/text/workbook.h"
#include "input/topology/builtin.h"
#include "input/topology/positions.h"
#include "input/topology/topology_text.h"

#include <math.h>
#include <string.h>
#include <strings.h>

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

/* A workbook may have its nodes and its links on a sheet each. Leaves the texts alone if not. */
static bool read_two_sheets(const char *file, eon_text *links, eon_text *sites, eon_arena *arena,
                            eon_error *error) {
    eon_workbook *book = eon_workbook_open(file, arena, error);
    const bool has_both = book && eon_find_word("Nodes", eon_workbook_sheets(book)) >= 0 &&
                          eon_find_word("Links", eon_workbook_sheets(book)) >= 0;
    const bool valid = book && (!has_both || (eon_workbook_read(book, "Nodes", sites, error) &&
                                              eon_workbook_read(book, "Links", links, error)));
    eon_workbook_close(book);
    return valid;
}

static bool find_text(eon_topology *topology, const char *path, eon_origin named_at, eon_text *text,
                      eon_text *sites, eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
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
    if (!eon_input_exists(path, arena)) {
        return reject_unknown(name, path, named_at, arena, error);
    }
    const eon_input_name input = eon_split_input_name(path, arena);
    topology->name = eon_arena_print(arena, "%s%s%s", eon_file_stem(input.file, arena),
                                     input.sheet ? "#" : "", input.sheet ? input.sheet : "");
    return (input.sheet || !eon_is_workbook(path) ||
            read_two_sheets(path, text, sites, arena, error)) &&
           (sites->file || eon_read_input(text, path, named_at, warnings, error));
}

static bool parse(eon_topology *topology, const eon_text *text, const eon_text *sites,
                  const eon_topology_options *options, eon_buffer *warnings, eon_error *error) {
    eon_draft draft;
    /* XML declares its encoding, which is then nearly always Latin-1. */
    if (text->guessed_code_page && strncmp(text->contents, "<?xml", 5) != 0) {
        eon_warn(warnings, (eon_origin){text->file, 0},
                 "this is not UTF-8, so it was read as Windows-1252; if names look wrong, save it "
                 "as UTF-8");
    }
    return eon_draft_read(&draft, text, sites, options->takes_equipment, warnings, error) &&
           (!options->positions ||
            eon_read_positions(&draft, options->positions, options->positions_origin)) &&
           eon_resolve_draft(topology, &draft, options);
}

bool eon_topology_parse(eon_topology *topology, const eon_text *text,
                        const eon_topology_options *options, eon_buffer *warnings,
                        eon_error *error) {
    topology->name = text->file;
    return parse(topology, text, NULL, options, warnings, error);
}

bool eon_topology_load(eon_topology *topology, const char *name, const char *path,
                       eon_origin named_at, const eon_topology_options *options,
                       eon_buffer *warnings, eon_error *error) {
    eon_text text = {0};
    eon_text sites = {0};
    topology->name = name;
    return find_text(topology, path, named_at, &text, &sites, warnings, error) &&
           (parse(topology, &text, sites.file ? &sites : NULL, options, warnings, error) ||
            (!sites.file && eon_offer_other_sheets(path, warnings->arena, error)));
}

eon_topology *eon_topology_copy(const eon_topology *topology, eon_arena *arena) {
    eon_topology *copy = EON_COPY(arena, topology, 1);
    if (!copy || !eon_graph_copy(&copy->graph, &topology->graph, arena)) {
        return NULL;
    }
    eon_arena scratch = {0};
    copy->links_text = eon_edge_list_write(&copy->graph, &scratch);
    copy->positions_text = eon_edge_list_write_positions(&copy->graph, &scratch);
    const char **texts[] = {&copy->name,        &copy->lengths,    &copy->slots.file,
                            &copy->slots.other, &copy->links_text, &copy->positions_text};
    for (int i = 0; i < EON_COUNT(texts); i++) {
        *texts[i] = *texts[i] ? eon_arena_print(arena, "%s", *texts[i]) : NULL;
    }
    copy->file_order = EON_COPY(arena, topology->file_order, copy->graph.node_count);
    copy->ids = EON_COPY(arena, topology->ids, copy->graph.node_count);
    for (int node = 0; copy->ids && node < copy->graph.node_count; node++) {
        copy->ids[node] = eon_arena_print(arena, "%s", copy->ids[node]);
    }
    copy->stated = EON_COPY(arena, topology->stated, copy->stated_count);
    for (int i = 0; copy->stated && i < copy->stated_count; i++) {
        const char **of = copy->stated[i].equipment.of;
        copy->stated[i].origin.file = copy->slots.file;
        for (int statement = 0; statement < EON_STATEMENT_COUNT; statement++) {
            of[statement] = of[statement] ? eon_arena_print(arena, "%s", of[statement]) : NULL;
        }
    }
    const bool failed = scratch.failed || arena->failed;
    eon_arena_free(&scratch);
    return failed ? NULL : copy;
}

void eon_topology_report_slots(const eon_topology *topology, int slots, eon_buffer *warnings) {
    const eon_stated_slots *stated = &topology->slots;
    const eon_origin file = {stated->file, 0};
    const char *remedy = "; to simulate with the file's, set network.link_slots = file";
    if (stated->other) {
        eon_warn(warnings, file, "its links have slots such as '%.60s', but all get the config's%s",
                 stated->other, remedy);
    } else if (stated->fewest < stated->most) {
        eon_warn(warnings, file, "its links have from %g to %g slots, but all get the config's%s",
                 stated->fewest, stated->most, remedy);
    } else if (!isnan(stated->most) && slots > 0 && stated->most != slots) {
        eon_warn(warnings, file, "its links have %g slots, but network.slots = %d is used%s",
                 stated->most, slots, remedy);
    }
}
