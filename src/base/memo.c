#include "base/memo.h"

#include <string.h>

struct eon_memo_entry {
    const char *key;
    const void *value;
    struct eon_memo_entry *older;
};

const void *eon_memo_find(const eon_memo *memo, const char *key) {
    const struct eon_memo_entry *entry = memo->newest;
    while (entry && strcmp(entry->key, key) != 0) {
        entry = entry->older;
    }
    return entry ? entry->value : NULL;
}

bool eon_memo_keep(eon_memo *memo, const char *key, const void *value) {
    struct eon_memo_entry *entry = EON_NEW(memo->arena, struct eon_memo_entry, 1);
    key = eon_arena_print(memo->arena, "%s", key);
    if (!entry || memo->arena->failed) {
        return false;
    }
    *entry = (struct eon_memo_entry){key, value, memo->newest};
    memo->newest = entry;
    return true;
}
