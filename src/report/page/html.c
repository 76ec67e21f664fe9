#include "report/page/html.h"

#include "base/words.h"

#include <string.h>

const char *eon_html_escape(const char *text, eon_arena *arena) {
    eon_buffer escaped = {.arena = arena};
    for (; *text; text++) {
        const char *entity = *text == '<'   ? "&lt;"
                             : *text == '>' ? "&gt;"
                             : *text == '&' ? "&amp;"
                                            : NULL;
        if (entity) {
            eon_buffer_print(&escaped, "%s", entity);
        } else if (strchr("\"'`", *text)) {
            eon_buffer_print(&escaped, "&#%d;", *text);
        } else {
            eon_buffer_append(&escaped, text, 1);
        }
    }
    return eon_buffer_text(&escaped);
}

void eon_html_table(eon_buffer *page, const eon_table *table) {
    eon_buffer_print(page, "<div class=\"scroll\"><table>\n<tr>");
    for (int i = 0; i < table->column_count; i++) {
        eon_buffer_print(page, "<th>%s</th>", eon_html_escape(table->columns[i], page->arena));
    }
    for (int row = 0; row < table->row_count; row++) {
        eon_buffer_print(page, "</tr>\n<tr>");
        for (int i = 0; i < table->column_count; i++) {
            eon_numeral numeral;
            const char *text = eon_cell_text(eon_table_row(table, row)[i], &numeral);
            eon_buffer_print(page, "<td>%s</td>", eon_html_escape(text, page->arena));
        }
    }
    eon_buffer_print(page, "</tr>\n</table></div>\n");
}

void eon_html_base64(eon_buffer *page, const eon_buffer *bytes) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < bytes->length; at += 3) {
        unsigned char group[3] = {0};
        const size_t count = EON_MIN(bytes->length - at, sizeof group);
        memcpy(group, bytes->data + at, count);
        const int bits = group[0] << 16 | group[1] << 8 | group[2];
        for (size_t i = 0; i < 4; i++) {
            eon_buffer_append(page, i <= count ? &DIGITS[bits >> (18 - 6 * i) & 63] : "=", 1);
        }
    }
}

void eon_html_image(eon_buffer *page, const eon_buffer *svg, const char *description) {
    eon_buffer_print(page, "<img alt=\"%s\" src=\"data:image/svg+xml;base64,",
                     eon_html_escape(description, page->arena));
    eon_html_base64(page, svg);
    eon_buffer_print(page, "\">\n");
}
