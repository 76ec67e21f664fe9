#include "input/text/file.h"

#include "base/files.h"
#include "input/text/workbook.h"

#include <string.h>
#include <unistd.h>

static const struct {
    const char *signature;
    const char *complaint;
} UNREADABLE[] = {
    {"\xd0\xcf\x11\xe0", "this is an old Excel workbook (.xls), or one with a password; open it in "
                         "a spreadsheet, and save it as .xlsx without one"},
    {"\x1f\x8b", "this is compressed; unpack it with gunzip"},
    {"\xfd"
     "7zXZ",
     "this is compressed; unpack it with unxz"},
    {"BZh91AY&SY", "this is compressed; unpack it with bunzip2"},
    {"MATLAB 5.0 MAT", "this is MATLAB's binary format; write the matrix with writematrix"},
    {"MATLAB 7.3 MAT", "this is MATLAB's binary format; write the matrix with writematrix"},
    {"\x93NUMPY", "this is NumPy's binary format; write the array with numpy.savetxt"},
    {"SQLite format 3", "this is a database; export the table with 'sqlite3 -csv -header'"},
    {"%PDF-", "this is a PDF; save the table as CSV"},
};

static const char *complaint_about(const char *file) {
    for (int i = 0; i < EON_COUNT(UNREADABLE); i++) {
        if (eon_file_starts_with(file, UNREADABLE[i].signature)) {
            return UNREADABLE[i].complaint;
        }
    }
    const char *ending = strstr(file, ".col.b") ? strstr(file, ".col.b") : strstr(file, ".clq.b");
    return ending && strlen(ending) == strlen(".col.b")
               ? "this is the binary form of a DIMACS graph; convert it with DIMACS's bin2asc, or "
                 "use the graph's text form"
               : NULL;
}

eon_input_name eon_split_input_name(const char *path, eon_arena *arena) {
    for (const char *mark = access(path, F_OK) == 0 ? NULL : strchr(path, '#'); mark;
         mark = strchr(mark + 1, '#')) {
        const char *file = eon_arena_print(arena, "%.*s", (int)(mark - path), path);
        if (eon_file_starts_with(file, "")) {
            return (eon_input_name){file, mark + 1};
        }
    }
    return (eon_input_name){path, NULL};
}

bool eon_input_exists(const char *path, eon_arena *arena) {
    return access(eon_split_input_name(path, arena).file, F_OK) == 0;
}

bool eon_is_packed(eon_input_name name) {
    return name.sheet || eon_is_workbook(name.file) || complaint_about(name.file);
}

bool eon_read_input(eon_text *text, const char *path, eon_origin named_at, eon_buffer *warnings,
                    eon_error *error) {
    const eon_input_name name = eon_split_input_name(path, warnings->arena);
    const eon_origin origin = {name.file, 0};
    const char *complaint = complaint_about(name.file);
    if (complaint) {
        return eon_reject(error, origin, "%s", complaint);
    }
    if (!eon_is_workbook(name.file)) {
        return (!name.sheet ||
                eon_reject(error, origin,
                           "this is no workbook, so it has no sheet '%.60s'; name the file alone",
                           name.sheet)) &&
               eon_text_read(text, path, named_at, EON_MAX_FILE_BYTES, warnings->arena, error);
    }
    eon_workbook *book = eon_workbook_open(name.file, warnings->arena, error);
    const bool read = book && eon_workbook_read(book, name.sheet, text, error);
    if (read && !name.sheet && eon_workbook_sheets(book)[1]) {
        eon_warn(warnings, origin,
                 "of its sheets only the first, '%.60s', is read; to choose, add #SHEET to the "
                 "file's name",
                 eon_workbook_sheets(book)[0]);
    }
    eon_workbook_close(book);
    return read;
}

bool eon_offer_other_sheets(const char *path, eon_arena *arena, eon_error *error) {
    eon_error ignored;
    eon_workbook *book = eon_is_workbook(path) ? eon_workbook_open(path, arena, &ignored) : NULL;
    const char *const *sheets = book ? eon_workbook_sheets(book) : NULL;
    if (sheets && sheets[1] && error->kind == EON_BAD_INPUT) {
        eon_buffer others = {.arena = arena};
        for (int i = 1; sheets[i]; i++) {
            eon_buffer_join(&others, ", ", sheets[i]);
        }
        eon_error_set(
            error, EON_BAD_INPUT, EON_NO_ORIGIN,
            "%s. That is the first sheet; for another, add #SHEET to the file's name: %.300s",
            eon_arena_print(arena, "%s", error->message), eon_buffer_text(&others));
    }
    eon_workbook_close(book);
    return false;
}
