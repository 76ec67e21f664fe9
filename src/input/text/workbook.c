#include "input/text/workbook.h"

#include "base/csv.h"
#include "base/files.h"
#include "base/words.h"
#include "input/text/workbook_cell.h"
#include "input/text/workbook_part.h"
#include "input/text/xml.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_SHEETS = 1000,
    MOST_ROWS = 1 << 20,
    MOST_COLUMNS = 1 << 14,
};

struct eon_workbook {
    eon_archive archive;
    eon_arena *arena;
    const char *names[MOST_SHEETS + 1];
    const char *ids[MOST_SHEETS + 1]; /* of their relationships */
    const char *parts[MOST_SHEETS];
    int count, visible;
    const char *strings_part, *styles_part;
    eon_cell_tables tables;

    /* Of the sheet being read. */
    eon_buffer text;
    long rows;
};

bool eon_is_workbook(const char *file) {
    return eon_file_starts_with(file, "PK\x03\x04");
}

static bool take_sheet(void *state, const xmlNode *sheet) {
    eon_workbook *book = state;
    if (book->count == MOST_SHEETS) {
        return eon_reject(book->archive.error, ((eon_origin){book->archive.file, 0}),
                          "there are more than %d sheets; remove some", MOST_SHEETS);
    }
    const bool is_hidden = strcasestr(eon_xml_attribute(sheet, "state", book->arena), "hidden");
    const int place = is_hidden ? book->count : book->visible++;
    for (int i = book->count++; i > place; i--) {
        book->names[i] = book->names[i - 1];
        book->ids[i] = book->ids[i - 1];
    }
    book->names[place] = eon_as_line(eon_xml_attribute(sheet, "name", book->arena), book->arena);
    book->ids[place] = eon_xml_attribute(sheet, "id", book->arena);
    return true;
}

static bool take_relationship(void *state, const xmlNode *relationship) {
    eon_workbook *book = state;
    const char *target = eon_xml_attribute(relationship, "Target", book->arena);
    const char *kind = strrchr(eon_xml_attribute(relationship, "Type", book->arena), '/');
    const char *part = *target == '/' ? target + 1 : eon_arena_print(book->arena, "xl/%s", target);
    const int sheet = eon_find_word(eon_xml_attribute(relationship, "Id", book->arena), book->ids);
    if (sheet >= 0) {
        book->parts[sheet] = part;
    } else if (kind && strcmp(kind, "/sharedStrings") == 0) {
        book->strings_part = part;
    } else if (kind && strcmp(kind, "/styles") == 0) {
        book->styles_part = part;
    }
    return true;
}

static bool read_contents(eon_workbook *book) {
    const eon_archive *archive = &book->archive;
    const eon_origin origin = {archive->file, 0};
    if (zip_name_locate(archive->archive, "xl/workbook.xml", ZIP_FL_NOCASE) < 0) {
        const bool is_other_workbook = zip_name_locate(archive->archive, "content.xml", 0) >= 0 ||
                                       zip_name_locate(archive->archive, "xl/workbook.bin", 0) >= 0;
        return eon_reject(archive->error, origin, "%s",
                          is_other_workbook ? "this is an .ods or .xlsb workbook; open it in a "
                                              "spreadsheet, and save it as .xlsx"
                                            : "this is a zip archive, and no workbook; unpack it");
    }
    return eon_visit_part(archive, "xl/workbook.xml", "sheet", take_sheet, book) &&
           eon_visit_part(archive, "xl/_rels/workbook.xml.rels", "Relationship", take_relationship,
                          book) &&
           (book->count > 0 ||
            eon_reject(archive->error, origin, "the workbook has no sheets; add one")) &&
           (!book->strings_part || eon_visit_part(archive, book->strings_part, "si",
                                                  eon_take_shared_string, &book->tables)) &&
           (!book->styles_part || eon_visit_part(archive, book->styles_part, "styleSheet",
                                                 eon_take_styles, &book->tables)) &&
           (!book->arena->failed || eon_out_of_memory(archive->error));
}

eon_workbook *eon_workbook_open(const char *file, eon_arena *arena, eon_error *error) {
    eon_workbook *book = EON_NEW(arena, eon_workbook, 1);
    if (!book) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    book->archive = (eon_archive){file, zip_open(file, ZIP_RDONLY, NULL), error};
    book->arena = book->tables.arena = arena;
    if (book->archive.archive
            ? !read_contents(book)
            : !eon_reject(error, ((eon_origin){file, 0}),
                          "this is not a text file, but a workbook or a zip archive that is "
                          "damaged or cut short; save it again")) {
        eon_workbook_close(book);
        return NULL;
    }
    return book;
}

void eon_workbook_close(eon_workbook *book) {
    if (book && book->archive.archive) {
        zip_discard(book->archive.archive);
    }
}

const char *const *eon_workbook_sheets(const eon_workbook *book) {
    return book->names;
}

/* From 0, of a reference such as C7; -1 without one. */
static int column_of(const char *reference) {
    int column = 0;
    for (; *reference >= 'A' && *reference <= 'Z' && column <= MOST_COLUMNS; reference++) {
        column = 26 * column + *reference - 'A' + 1;
    }
    return column - 1;
}

/* In quotes unless it is plain. A first cell that starts with # stays a comment, as in a CSV file,
 * unless it is a number such as #12. */
static void write_cell(eon_buffer *text, const char *cell, bool is_first, eon_arena *scratch) {
    const bool is_comment = is_first && *cell == '#' && !isdigit((unsigned char)cell[1]);
    for (cell = strpbrk(cell, "\"#") && !is_comment ? eon_csv_quote(cell, scratch) : cell; *cell;
         cell++) {
        eon_buffer_append(text, (unsigned char)*cell < ' ' ? " " : cell, 1);
    }
}

static bool take_row(void *state, const xmlNode *row) {
    eon_workbook *book = state;
    eon_arena scratch = {0};
    const long number = EON_MIN(strtol(eon_xml_attribute(row, "r", &scratch), NULL, 10), MOST_ROWS);
    for (; book->rows + 1 < number; book->rows++) {
        eon_buffer_append(&book->text, "\n", 1);
    }
    int column = -1;
    int tabs = 0;
    EON_XML_EACH (cell, row, "c") {
        const int named = column_of(eon_xml_attribute(cell, "r", &scratch));
        const char *value = book->text.length > EON_MAX_FILE_BYTES
                                ? ""
                                : eon_workbook_cell(&book->tables, cell, &scratch);
        column = EON_MAX(named, column + 1);
        for (; *value && tabs < column; tabs++) {
            eon_buffer_append(&book->text, "\t", 1);
        }
        write_cell(&book->text, value, column == 0, &scratch);
    }
    eon_buffer_print(&book->text, "\n");
    book->rows++;
    const bool failed = scratch.failed || book->arena->failed;
    eon_arena_free(&scratch);
    return (!failed || eon_out_of_memory(book->archive.error)) &&
           (book->text.length <= EON_MAX_FILE_BYTES ||
            eon_reject(book->archive.error, ((eon_origin){book->archive.file, 0}),
                       "the sheet is larger than the limit of %d MiB as text; save a trace that "
                       "long as CSV",
                       EON_MAX_FILE_BYTES >> 20));
}

bool eon_workbook_read(eon_workbook *book, const char *sheet, eon_text *text, eon_error *error) {
    const char *file = book->archive.file;
    const int place = sheet ? eon_find_word(sheet, book->names) : 0;
    if (place < 0) {
        return eon_reject(error, ((eon_origin){file, 0}), "there is no sheet '%.60s'; %s", sheet,
                          eon_suggest(sheet, book->names, book->arena));
    }
    book->archive.error = error;
    book->text = (eon_buffer){.arena = book->arena};
    book->rows = 0;
    const char *name =
        book->count > 1 ? eon_arena_print(book->arena, "%s#%s", file, book->names[place]) : file;
    const bool read = eon_visit_part(&book->archive,
                                     book->parts[place] ? book->parts[place] : "its list of sheets",
                                     "row", take_row, book);
    eon_buffer_print(&book->text, "\n");
    if (!read || !eon_text_decode(text, name, eon_buffer_text(&book->text), book->text.length,
                                  book->arena, error)) {
        return false;
    }
    text->is_worksheet = true;
    return true;
}
