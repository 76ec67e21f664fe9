#include "report/page/replay.h"

#include "report/page/html.h"
#include "store/spectra.h"

#include <jansson.h>
#include <string.h>

/* A page must stay light enough to open. */
enum {
    MOST_BYTES = 4 << 20,
    MOST_CELLS = 1 << 22, /* of one picture */
    MOST_PIXELS = 32000,  /* across a canvas, as browsers have it */
};

/* An array of one column, or of several as arrays, ready to be an attribute. */
static const char *list_cells(const eon_table *table, const char *const *columns,
                              eon_arena *arena) {
    json_t *list = json_array();
    for (int row = 0; row < table->row_count; row++) {
        json_t *item = json_array();
        for (const char *const *column = columns; *column; column++) {
            eon_numeral numeral;
            json_array_append_new(
                item, json_string(eon_cell_text(eon_table_cell(table, row, *column), &numeral)));
        }
        json_array_append_new(list, columns[1] ? json_incref(item)
                                               : json_incref(json_array_get(item, 0)));
        json_decref(item);
    }
    char *text = json_dumps(list, JSON_COMPACT);
    const char *escaped = eon_html_escape(text ? text : "[]", arena);
    arena->failed = arena->failed || !text;
    free(text);
    json_decref(list);
    return escaped;
}

static void write_picture(eon_page_writer *writer, eon_point_key point, const char *changes,
                          const eon_spectrum_drawing *drawing, const eon_table *spectrum) {
    eon_arena *arena = writer->arena;
    const eon_table requests = eon_replayed_requests(writer->database, point, arena);
    eon_buffer_print(
        writer->page,
        "<figure data-changes=\"%s\" data-outcomes=\"%s\" data-blocks=\"%s\">\n"
        "<figcaption>%s <span></span></figcaption>\n",
        eon_html_escape(changes, arena), list_cells(&requests, EON_WORDS("outcome"), arena),
        drawing->has_unusable ? list_cells(spectrum, EON_WORDS("blocks"), arena) : "[]",
        eon_html_escape(point.strategy, arena));
    eon_open_axes(writer->page, spectrum, drawing->cores);
    eon_buffer_print(
        writer->page, "<canvas width=\"%d\" height=\"%d\" style=\"height:%dpx\"></canvas>\n",
        drawing->bands.across, spectrum->row_count, eon_spectrum_height(spectrum->row_count));
    eon_close_axes(writer->page, &drawing->bands);
    eon_buffer_print(writer->page, "</figure>\n");
}

static void write_controls(const eon_page_writer *writer, eon_point_key point,
                           const eon_spectrum_drawing *drawing) {
    const eon_table requests = eon_replayed_requests(writer->database, point, writer->arena);
    eon_buffer offsets = {.arena = writer->arena};
    for (int band = 0; band < drawing->bands.count; band++) {
        eon_buffer_join(&offsets, ",", eon_numeral_of(drawing->bands.each[band].offset).text);
    }
    eon_buffer_print(
        writer->page,
        "<p class=\"aside\">The first logged requests of replication 1, which are the same for "
        "every strategy. With run.warmup = 0 it starts from an empty network. Backups, and the "
        "slots of a link that is cut, count as taken.</p>\n"
        "<p class=\"legend\"><i class=\"earlier\"></i>Taken before these requests "
        "<i class=\"taken\"></i>Taken since <i class=\"latest\"></i>Just taken "
        "<i class=\"fragment\"></i>Fragments%s</p>\n"
        "<div class=\"replay\" data-requests=\"%s\" data-offsets=\"[%s]\" data-cores=\"%d\" "
        "data-narrowest=\"%d\">\n"
        "<div class=\"controls\"><button type=\"button\">Play</button>"
        "<input type=\"range\" min=\"0\" max=\"0\" value=\"0\" autocomplete=\"off\" "
        "aria-label=\"Requests served\"><output></output></div>\n"
        "<noscript><p>The replay needs JavaScript.</p></noscript>\n<div class=\"stack\">\n",
        drawing->has_unusable ? " <i class=\"unusable\"></i>Reserved, missing, or between bands"
                              : "",
        list_cells(&requests, EON_WORDS("source", "target", "gbps"), writer->arena),
        eon_buffer_text(&offsets), EON_MAX(drawing->cores, 1), drawing->narrowest_block);
}

void eon_write_replay(eon_page_writer *writer, const eon_table *rows,
                      const eon_spectrum_drawing *drawing, const eon_table *spectra) {
    const size_t before = writer->page->length;
    if (writer->replay_bytes > MOST_BYTES) {
        eon_buffer_print(writer->page, "<p>The page has no room for this replay. Choose its "
                                       "scenario with --scenario.</p>\n");
        return;
    }
    if (drawing->bands.across > MOST_PIXELS ||
        (int64_t)drawing->bands.across * spectra->row_count > MOST_CELLS) {
        eon_buffer_print(writer->page, "<p>This spectrum is too large to replay.</p>\n");
        return;
    }
    int shown = 0;
    for (int row = 0; row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        const char *changes = eon_replay_of(writer->database, point, writer->arena);
        if (*changes && spectra[row].row_count > 0) {
            if (shown++ == 0) {
                write_controls(writer, point, drawing);
            }
            write_picture(writer, point, changes, drawing, &spectra[row]);
        }
    }
    eon_buffer_print(writer->page, "%s", shown > 0 ? "</div></div>\n" : "");
    if (shown < rows->row_count) {
        eon_buffer_print(writer->page,
                         "<p>%s no replay, as replication 1 has no logged requests, or is from "
                         "release 0.1. To add one, raise output.log_requests and run the config "
                         "again.</p>\n",
                         shown > 0 ? "The other strategies have" : "There is");
    }
    writer->replay_bytes += writer->page->length - before;
}
