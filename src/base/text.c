#include "base/text.h"

#include "base/files.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* The Unicode encoding that the first bytes show. Without a mark, zeros give wide characters away,
 * since these files begin with ASCII. */
static const char *unicode_encoding(const char *bytes, size_t size) {
    unsigned char head[4] = {1, 1, 1, 1};
    memcpy(head, bytes, EON_MIN(size, sizeof head));
    const bool little = (head[0] == 0xff && head[1] == 0xfe) || (head[0] != 0 && head[1] == 0);
    if (little) {
        return head[2] == 0 && head[3] == 0 ? "UTF-32LE" : "UTF-16LE";
    }
    if (head[0] == 0 && head[1] == 0) {
        return "UTF-32BE";
    }
    return (head[0] == 0xfe && head[1] == 0xff) || head[0] == 0 ? "UTF-16BE" : "UTF-8";
}

/* `output` must hold three times the size. Returns the bytes written, or -1. */
static ptrdiff_t convert(const char *encoding, const char *bytes, size_t size, char *output) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return -1;
    }
    char *from = (char *)bytes;
    char *to = output;
    size_t room = 3 * size;
    const size_t status = iconv(converter, &from, &size, &to, &room);
    iconv_close(converter);
    return status == (size_t)-1 ? -1 : to - output;
}

/* Characters that editors and web pages slip in unseen, and what each stands for. */
static const struct {
    const char *bytes;
    const char *meaning;
} DISGUISES[] = {
    {"\r\r\n", "\n"},      {"\r\n", "\n"}, {"\r", "\n"},
    {"\f", " "},           {"\x1a", ""}, /* the end-of-file mark of DOS */
    {"\xef\xbb\xbf", ""},                /* byte-order mark */
    {"\xe2\x80\x8b", ""},                /* zero-width space */
    {"\xc2\xa0", " "},                   /* no-break space */
    {"\xe2\x80\xaf", " "},               /* narrow no-break space */
};

/* Replaces the disguised characters in place, and returns the new length. */
static size_t normalise(char *text, size_t length) {
    size_t kept = 0;
    for (size_t at = 0; at < length;) {
        int i = text[at] >= ' ' && text[at] <= '~' ? EON_COUNT(DISGUISES) : 0;
        while (i < EON_COUNT(DISGUISES) &&
               strncmp(text + at, DISGUISES[i].bytes, strlen(DISGUISES[i].bytes)) != 0) {
            i++;
        }
        if (i == EON_COUNT(DISGUISES)) {
            text[kept++] = text[at++];
            continue;
        }
        at += strlen(DISGUISES[i].bytes);
        if (*DISGUISES[i].meaning) {
            text[kept++] = *DISGUISES[i].meaning;
        }
    }
    text[kept] = '\0';
    return kept;
}

static bool reject_binary(const char *file, int line, eon_error *error) {
    return eon_reject(error, ((eon_origin){file, line}),
                      "this is not a text file; save it as plain text, in UTF-8");
}

static bool split_lines(eon_text *text, size_t length, eon_arena *arena, eon_error *error) {
    int count = 1;
    for (size_t at = 0; at < length; at++) {
        const unsigned char byte = (unsigned char)text->contents[at];
        if (byte < ' ' && byte != '\n' && byte != '\t') {
            return reject_binary(text->file, count, error);
        }
        count += byte == '\n';
    }
    char *rest = eon_arena_print(arena, "%s", text->contents);
    text->lines = EON_NEW(arena, char *, count);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    while (rest && *rest) {
        char *line = strsep(&rest, "\n");
        text->lines[text->line_count++] = line;
        if (strlen(line) > EON_MAX_LINE_BYTES) {
            return eon_reject(error, ((eon_origin){text->file, text->line_count}),
                              "the line is too long: %zu bytes, and the limit is %d; shorten it, "
                              "for example by writing a list as from:to:step",
                              strlen(line), EON_MAX_LINE_BYTES);
        }
    }
    return true;
}

bool eon_text_decode(eon_text *text, const char *file, const char *bytes, size_t size,
                     eon_arena *arena, eon_error *error) {
    char *contents = EON_NEW(arena, char, 3 * size + 1);
    if (!contents) {
        return eon_out_of_memory(error);
    }
    *text = (eon_text){.file = file, .contents = contents};
    const char *encoding = unicode_encoding(bytes, size);
    ptrdiff_t length = convert(encoding, bytes, size, contents);
    if (length < 0 && strcmp(encoding, "UTF-8") == 0) {
        text->guessed_code_page = true;
        length = convert("WINDOWS-1252", bytes, size, contents);
    }
    if (length < 0) {
        return reject_binary(file, 0, error);
    }
    contents[length] = '\0';
    return split_lines(text, normalise(contents, (size_t)length), arena, error);
}

/*  Returns 0 or an errno. */
static int read_bytes(const char *path, eon_buffer *bytes) {
    FILE *file = fopen(path, "rbe");
    if (!file) {
        return errno;
    }
    const int failure = eon_read_stream(file, EON_MAX_FILE_BYTES, bytes);
    fclose(file);
    return failure;
}

bool eon_text_read(eon_text *text, const char *path, eon_origin named_at, eon_arena *arena,
                   eon_error *error) {
    eon_arena scratch = {0};
    eon_buffer bytes = {.arena = &scratch};
    const int failure = read_bytes(path, &bytes);
    bool read = false;
    if (failure != 0) {
        read = eon_reject(error, named_at, "cannot read '%s': %s", path, strerror(failure));
    } else if (bytes.length > EON_MAX_FILE_BYTES) {
        read = eon_reject(error, named_at,
                          "'%s' is larger than the limit of %d MiB; is it the right file?", path,
                          EON_MAX_FILE_BYTES >> 20);
    } else {
        read = eon_text_decode(text, path, eon_buffer_text(&bytes), bytes.length, arena, error);
    }
    eon_arena_free(&scratch);
    return read;
}
