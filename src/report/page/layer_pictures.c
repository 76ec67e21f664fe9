#include "report/page/layer_pictures.h"

#include "report/page/html.h"
#include "store/runs.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static int offset_of(const eon_band_places *bands, const char *name) {
    int band = bands->count - 1;
    while (band > 0 && strcmp(bands->each[band].name, name) != 0) {
        band--;
    }
    return bands->each[band].offset;
}

typedef struct {
    int first;
    int width; /* negative if it cannot be used */
} stripe;

typedef struct {
    eon_arena *arena;
    stripe *items;
    size_t count, capacity;
} stripe_list;

static void add_stripe(stripe_list *list, stripe own) {
    if (EON_RESERVE(list->arena, list->items, list->capacity, list->count + 1)) {
        list->items[list->count++] = own;
    }
}

static void add_stripes(stripe_list *list, const char *text, int offset, int sign) {
    json_t *runs = json_loads(text, 0, NULL);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        add_stripe(list, (stripe){offset + (int)json_integer_value(json_array_get(run, 0)),
                                  sign * (int)json_integer_value(json_array_get(run, 1))});
    }
    json_decref(runs);
}

static int compare_stripes(const void *a, const void *b) {
    return ((const stripe *)a)->first - ((const stripe *)b)->first;
}

static const char *join_bands(const eon_table *rows, const eon_band_places *bands,
                              stripe_list *list) {
    eon_buffer text = {.arena = list->arena};
    list->count = 0;
    for (int row = 0; row < rows->row_count; row++) {
        const int offset = offset_of(bands, eon_table_text(rows, row, "band"));
        if (offset > 0) {
            add_stripe(list, (stripe){offset - EON_BETWEEN_BANDS, -EON_BETWEEN_BANDS});
        }
        add_stripes(list, eon_table_text(rows, row, "blocks"), offset, 1);
        add_stripes(list, eon_table_text(rows, row, "unusable"), offset, -1);
    }
    if (list->count > 0) {
        qsort(list->items, list->count, sizeof *list->items, compare_stripes);
    }
    for (size_t i = 0; i < list->count; i++) {
        eon_buffer_print(&text, "%s[%d,%d]", i > 0 ? "," : "", list->items[i].first,
                         list->items[i].width);
    }
    return eon_arena_print(list->arena, "[%s]", eon_buffer_text(&text));
}

eon_table eon_bands_side_by_side(eon_database *database, eon_point_key point,
                                 const eon_band_places *bands, eon_arena *arena) {
    static const char *const COLUMNS[] = {"blocks", "label", NULL};
    const eon_table stored = eon_spectra_of_cores(database, point, arena);
    eon_table joined = eon_table_create(COLUMNS, arena);
    stripe_list list = {.arena = arena};
    for (int first = 0; first < stored.row_count;) {
        const eon_table all = eon_table_group(&stored, first, "core");
        const eon_table core = eon_table_group(&all, 0, "fibre");
        const char *label =
            eon_arena_print(arena, "%s → %s, core %.0f", eon_table_text(&core, 0, "source"),
                            eon_table_text(&core, 0, "target"), eon_table_number(&core, 0, "core"));
        const char *blocks = join_bands(&core, bands, &list);
        eon_table_add(&joined, EON_CELLS(eon_string(blocks), eon_string(label)));
        first += core.row_count;
    }
    return joined;
}

/* Adds a strategy's column to the table of one part. */
static void add_strategy(eon_table *table, const eon_table *use, const char *strategy) {
    const char *part = table->columns[0];
    eon_table_add_empty_column(table, strategy);
    for (int row = 0; row < use->row_count; row++) {
        const char *name = eon_table_text(use, row, "name");
        if (strcmp(eon_table_text(use, row, "part"), part) != 0) {
            continue;
        }
        if (eon_table_find(table, part, name) < 0) {
            eon_table_add(table, EON_CELLS(eon_string(name)));
        }
        const char *text = eon_arena_print(table->arena, "%.3f (%.3f)",
                                           fmax(eon_table_number(use, row, "share"), 0),
                                           eon_table_number(use, row, "utilization"));
        if (!table->arena->failed) {
            eon_table_set_last(table, eon_table_find(table, part, name), eon_string(text));
        }
    }
}

void eon_draw_use(eon_buffer *page, eon_database *database, const eon_table *rows) {
    static const char *const PARTS[][2] = {{"band", NULL}, {"core", NULL}, {"modulation", NULL}};
    eon_table tables[EON_COUNT(PARTS)];
    for (int part = 0; part < EON_COUNT(PARTS); part++) {
        tables[part] = eon_table_create(PARTS[part], page->arena);
    }
    for (int row = 0; row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        const eon_table use = eon_spectra_use(database, point, page->arena);
        for (int part = 0; part < EON_COUNT(PARTS); part++) {
            /* With a blank, so that a strategy named "band" is not taken for the first column. */
            add_strategy(&tables[part], &use, eon_arena_print(page->arena, "%s ", point.strategy));
        }
    }
    eon_buffer_print(page,
                     "<p class=\"aside\">The share of the accepted requests and, in brackets, the "
                     "share of the slots in use: of that band or core or, for a modulation, of the "
                     "whole network.</p>\n");
    for (int part = 0; part < EON_COUNT(PARTS); part++) {
        if (tables[part].row_count > 1 || part == EON_COUNT(PARTS) - 1) {
            eon_html_table(page, &tables[part]);
        }
    }
}
