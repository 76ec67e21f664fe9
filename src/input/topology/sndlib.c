/* SNDlib's native format: sections of lines such as "id ( source target ) ...". */
#include "input/topology/draft.h"

#include "base/words.h"

#include <string.h>
#include <strings.h>

enum {
    MOST_WORDS = 5
};

/* The first words of a line, without its brackets. */
static int words_of(char *line, const char *words[MOST_WORDS]) {
    int count = 0;
    line[strcspn(line, "#")] = '\0';
    while (line && count < MOST_WORDS) {
        const char *word = strsep(&line, " \t()");
        words[count] = word;
        count += *word != '\0';
    }
    return count;
}

static bool read_item(eon_draft *draft, const char *section, const char *words[MOST_WORDS],
                      int count, int line) {
    const eon_origin origin = {draft->file, line};
    double amount = 0;
    if (strcasecmp(section, "NODES") == 0) {
        return eon_draft_add_node(draft, line) && eon_draft_node_attribute(draft, "id", words[0]) &&
               (count < 3 || (eon_draft_node_attribute(draft, "longitude", words[1]) &&
                              eon_draft_node_attribute(draft, "latitude", words[2])));
    }
    if (strcasecmp(section, "ADMISSIBLE_PATHS") == 0) {
        eon_draft_leave_unused(draft, "admissible paths");
    }
    if (strcasecmp(section, "LINKS") == 0) {
        return count >= 3 ? eon_draft_add_link(draft, line) &&
                                eon_draft_link_attribute(draft, "source", words[1]) &&
                                eon_draft_link_attribute(draft, "target", words[2])
                          : eon_reject(draft->error, origin,
                                       "this is not a link; write 'id ( source target ) ...'");
    }
    if (strcasecmp(section, "DEMANDS") == 0) {
        return count == 5 && eon_parse_number(words[4], &amount)
                   ? eon_draft_add_demand(draft, words[1], words[2], amount, line)
                   : eon_reject(
                         draft->error, origin,
                         "this is not a demand; write 'id ( source target ) unit value ...'");
    }
    return true;
}

bool eon_read_sndlib(eon_draft *draft, const eon_text *text) {
    const char *section = "";
    int depth = 0;
    draft->format = "SNDlib native";
    for (int i = 0; i < text->line_count; i++) {
        const int depth_before = depth;
        for (const char *at = text->lines[i]; *at && *at != '#'; at++) {
            depth += (*at == '(') - (*at == ')');
        }
        const char *words[MOST_WORDS] = {NULL};
        const int count = words_of(text->lines[i], words);
        if (count > 0 && depth_before == 0) {
            section = words[0];
        } else if (count > 0 && !read_item(draft, section, words, count, i + 1)) {
            return false;
        }
    }
    return depth == 0 || eon_reject(draft->error, ((eon_origin){text->file, text->line_count}),
                                    "the brackets do not match; is the file cut short?");
}
