#include "input/sections/neighbours.h"

#include "base/words.h"
#include "network/cores.h"

#include <string.h>

static bool read_pair(int pair[2], const char *text, eon_arena *arena) {
    char **ends = NULL;
    if (eon_split(text, '-', &ends, arena) != 2) {
        return false;
    }
    for (int end = 0; end < 2; end++) {
        double core = -1;
        if (!eon_parse_number(ends[end], &core) || core < 0 || core > 1e6 || core != (int)core) {
            return false;
        }
        pair[end] = (int)core;
    }
    return pair[0] != pair[1];
}

bool eon_read_neighbours(eon_core_set *neighbours, int cores, int most, const eon_config *config,
                         eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_NEIGHBOURS];
    if (!value->given) {
        eon_usual_neighbours(cores, neighbours);
        return true;
    }
    char **pairs = NULL;
    const int count = eon_split(value->text, ',', &pairs, config->arena);
    memset(neighbours, 0, (size_t)cores * sizeof *neighbours);
    for (int i = 0; i < count && (i < count - 1 || *pairs[i]); i++) {
        int pair[2];
        if (!read_pair(pair, pairs[i], config->arena)) {
            return eon_reject(
                error, value->origin,
                "neighbours: '%.60s' is not a pair of two cores; write as in '0-1, 1-2'", pairs[i]);
        }
        if (EON_MAX(pair[0], pair[1]) >= most) {
            return eon_reject(
                error, value->origin,
                "neighbours: there is no core %d; the cores are numbered from 0 to %d",
                EON_MAX(pair[0], pair[1]), most - 1);
        }
        if (EON_MAX(pair[0], pair[1]) < cores) {
            neighbours[pair[0]] |= (eon_core_set)1 << pair[1];
            neighbours[pair[1]] |= (eon_core_set)1 << pair[0];
        }
    }
    return true;
}
