#include "base/text.h"

#include <string.h>

static bool read_stream(eon_text *text, FILE *stream, size_t longest_line, eon_arena *arena,
                        eon_error *error) {
    eon_lines lines;
    eon_buffer contents = {.arena = arena};
    eon_lines_start(&lines, stream, text->file, longest_line, arena);
    char *line = NULL;
    bool read = true;
    while (contents.length <= EON_MAX_FILE_BYTES && (read = eon_lines_next(&lines, &line, error)) &&
           line) {
        eon_buffer_append(&contents, line, strlen(line));
        eon_buffer_append(&contents, "\n", 1);
        text->line_count++;
    }
    text->guessed_code_page = lines.guessed_code_page;
    eon_lines_close(&lines);
    if (!read) {
        return false;
    }
    if (contents.length > EON_MAX_FILE_BYTES) {
        return eon_reject(error, ((eon_origin){text->file, 0}),
                          "this is larger than the limit of %d MiB; is it the right file?",
                          EON_MAX_FILE_BYTES >> 20);
    }
    text->contents = eon_buffer_text(&contents);
    char *rest = eon_arena_print(arena, "%s", text->contents);
    text->lines = EON_NEW(arena, char *, text->line_count);
    for (int i = 0; !arena->failed && i < text->line_count; i++) {
        text->lines[i] = strsep(&rest, "\n");
    }
    return !arena->failed || eon_out_of_memory(error);
}

bool eon_text_read(eon_text *text, const char *path, eon_origin named_at, size_t longest_line,
                   eon_arena *arena, eon_error *error) {
    *text = (eon_text){.file = path};
    FILE *stream = eon_open_input(path, named_at, error);
    return stream && read_stream(text, stream, longest_line, arena, error);
}

bool eon_text_decode(eon_text *text, const char *file, const char *bytes, size_t size,
                     eon_arena *arena, eon_error *error) {
    *text = (eon_text){.file = file};
    FILE *stream = fmemopen((char *)bytes, size, "rb");
    return stream ? read_stream(text, stream, EON_MAX_FILE_BYTES, arena, error)
                  : eon_out_of_memory(error);
}
