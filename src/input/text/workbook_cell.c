#include "input/text/workbook_cell.h"

#include "base/buffer.h"
#include "base/words.h"
#include "input/text/row.h"
#include "input/text/xml.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const char UNKNOWN[] = "#N/A";

/* Its plain text, or its runs of styled text, without any phonetic guide. */
static const char *string_of(const xmlNode *item, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    eon_buffer_print(&text, "%s", eon_xml_text(eon_xml_child(item, "t"), arena));
    EON_XML_EACH (run, item, "r") {
        const xmlNode *part = eon_xml_child(run, "t");
        xmlChar *untrimmed = part ? xmlNodeGetContent(part) : NULL;
        eon_buffer_print(&text, "%s", untrimmed ? (const char *)untrimmed : "");
        xmlFree(untrimmed);
    }
    /* Excel's escape for a carriage return. */
    for (char *at = text.data; at && (at = strstr(at, "_x000D_"));) {
        memset(at, ' ', strlen("_x000D_"));
    }
    return eon_buffer_text(&text);
}

bool eon_take_shared_string(void *state, const xmlNode *element) {
    eon_cell_tables *tables = state;
    eon_arena scratch = {0};
    if (EON_RESERVE(tables->arena, tables->strings, tables->string_capacity,
                    tables->string_count + 1)) {
        tables->strings[tables->string_count++] =
            eon_arena_print(tables->arena, "%s", string_of(element, &scratch));
    }
    tables->arena->failed = tables->arena->failed || scratch.failed;
    eon_arena_free(&scratch);
    return true;
}

/* By the letters of a format such as yyyy-mm-dd or [h]:mm, outside its literal text. */
static eon_cell_style style_of_code(const char *code) {
    eon_cell_style style = EON_SHOWN_AS_NUMBER;
    for (; *code; code++) {
        const int letter = tolower((unsigned char)*code);
        const char *end = *code == '"'   ? strchr(code + 1, '"')
                          : *code == '[' ? strchr(code, ']')
                                         : NULL;
        if (letter == 'y' || letter == 'd') {
            return EON_SHOWN_AS_DATE;
        }
        if (letter == 'h' || letter == 's' ||
            (letter == '[' && code[1] && strchr("hms", code[1]))) {
            style = EON_SHOWN_AS_TIME;
        }
        code = end ? end : code + (strchr("\\_*", *code) && code[1]);
    }
    return style;
}

static eon_cell_style style_of_built_in(long format) {
    if ((format >= 18 && format <= 21) || (format >= 45 && format <= 47)) {
        return EON_SHOWN_AS_TIME;
    }
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
                   (format >= 50 && format <= 58)
               ? EON_SHOWN_AS_DATE
               : EON_SHOWN_AS_NUMBER;
}

bool eon_take_styles(void *state, const xmlNode *element) {
    enum {
        MOST_FORMATS = 1 << 16
    };
    eon_cell_tables *tables = state;
    eon_arena scratch = {0};
    eon_cell_style *formats = EON_NEW(&scratch, eon_cell_style, MOST_FORMATS);
    for (int id = 0; formats && id < MOST_FORMATS; id++) {
        formats[id] = style_of_built_in(id);
    }
    EON_XML_EACH (format, formats ? eon_xml_child(element, "numFmts") : NULL, "numFmt") {
        const char *code = eon_xml_attribute(format, "formatCode", &scratch);
        formats[strtoul(eon_xml_attribute(format, "numFmtId", &scratch), NULL, 10) % MOST_FORMATS] =
            style_of_code(code);
    }
    EON_XML_EACH (style, formats ? eon_xml_child(element, "cellXfs") : NULL, "xf") {
        if (EON_RESERVE(tables->arena, tables->styles, tables->style_capacity,
                        tables->style_count + 1)) {
            tables->styles[tables->style_count++] =
                formats[strtoul(eon_xml_attribute(style, "numFmtId", &scratch), NULL, 10) %
                        MOST_FORMATS];
        }
    }
    tables->arena->failed = tables->arena->failed || scratch.failed;
    eon_arena_free(&scratch);
    return true;
}

/* A date is a number of days, which spreadsheets keep to the millisecond. */
static const char *time_of(double days, eon_cell_style style, eon_arena *arena) {
    const int64_t days_to_1970 = 25569;
    const int64_t milliseconds = llround(days * 86400e3);
    const time_t seconds = milliseconds / 1000;
    const char *fraction =
        milliseconds % 1000 ? eon_arena_print(arena, ".%03d", (int)(milliseconds % 1000)) : "";
    if (style == EON_SHOWN_AS_TIME) {
        return eon_arena_print(arena, "%ld:%02d:%02d%s", (long)(seconds / 3600),
                               (int)(seconds / 60 % 60), (int)(seconds % 60), fraction);
    }
    struct tm parts;
    char text[64] = "";
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S",
             gmtime_r(&(time_t){seconds - days_to_1970 * 86400}, &parts));
    return eon_arena_print(arena, "%s%s", text, fraction);
}

const char *eon_workbook_cell(const eon_cell_tables *tables, const xmlNode *cell,
                              eon_arena *arena) {
    const char *type = eon_xml_attribute(cell, "t", arena);
    const char *value = eon_xml_text(eon_xml_child(cell, "v"), arena);
    if (strcmp(type, "inlineStr") == 0) {
        return string_of(eon_xml_child(cell, "is"), arena);
    }
    if (!*value) {
        return eon_xml_child(cell, "f") && strcmp(type, "str") != 0 ? "#UNCALCULATED" : "";
    }
    if (strcmp(type, "s") == 0) {
        const size_t index = strtoul(value, NULL, 10);
        return index < tables->string_count ? tables->strings[index] : UNKNOWN;
    }
    if (strcmp(type, "b") == 0) {
        return *value == '0' ? "FALSE" : "TRUE";
    }
    if (strcmp(type, "e") == 0) {
        return eon_is_error_value(value) ? value : UNKNOWN;
    }
    double number = 0;
    if ((*type && strcmp(type, "n") != 0) || !eon_parse_number(value, &number)) {
        return value;
    }
    const size_t style = strtoul(eon_xml_attribute(cell, "s", arena), NULL, 10);
    if (style < tables->style_count && tables->styles[style] != EON_SHOWN_AS_NUMBER &&
        number >= 0 && number < 3e6) {
        return time_of(number, tables->styles[style], arena);
    }
    /* To the digits that a spreadsheet shows, so that 0.1 + 0.2 is 0.3. */
    return eon_arena_print(arena, "%.15g", number);
}
