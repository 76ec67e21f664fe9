#include "strategy/search/loss_sums.h"

enum {
    SUMS_AT_ONCE = 64,
    PASSAGE_GROUP = 4, /* passages are read in whole groups, so that the loop's length is known */
    NO_FIBRE = -1,
};

typedef struct {
    int onto; /* a fibre, or NO_FIBRE */
    eon_lanes *sum;
} passage;

typedef struct eon_passages {
    passage *each;
    size_t count, capacity;
} passage_list;

static eon_lanes *new_sum(const eon_loss_sums *self) {
    return EON_NEW(self->context->arena, eon_lanes, self->vectors);
}

eon_loss_sums eon_loss_sums_create(const eonsim_context *context, int vectors) {
    eon_loss_sums self = {
        .context = context,
        .leaving = EON_NEW(context->arena, passage_list, 2 * context->network->graph->link_count),
        .vectors = vectors,
    };
    for (int i = 0; i < EON_HOP_GROUP; i++) {
        self.spares[i] = new_sum(&self);
    }
    return self;
}

/* The arc of a path's hop. A shared fibre alone may be taken either way. */
EON_INLINE int arc_of(const eon_network *network, eonsim_path path, int hop) {
    const int fibre = path.fibres[hop];
    if (!network->shared_spectrum || path.hops == 1) {
        return fibre << network->shared_spectrum;
    }
    const bool is_last = hop == path.hops - 1;
    const int lower = eon_fibre_link(network, fibre)->ends[0];
    const int *beside = eon_fibre_link(network, path.fibres[is_last ? hop - 1 : hop + 1])->ends;
    return 2 * fibre + (((lower == beside[0]) | (lower == beside[1])) != is_last);
}

/* The sum of the passage from that arc. A new one gets `sum`, or else one of its own. */
static eon_lanes *find_passage(eon_loss_sums *self, int arc, int onto, eon_lanes *sum) {
    passage_list *list = &self->leaving[arc];
    for (size_t i = 0; i < list->count; i++) {
        if (list->each[i].onto == onto) {
            return list->each[i].sum;
        }
    }
    if (!EON_RESERVE(self->context->arena, list->each, list->capacity,
                     list->count + PASSAGE_GROUP)) {
        return NULL;
    }
    list->each[list->count] = (passage){onto, sum ? sum : new_sum(self)};
    return list->each[list->count++].sum;
}

eon_sum_list eon_loss_sums_along(eon_loss_sums *self, eonsim_path path) {
    const eon_network *network = self->context->network;
    const int count = eon_padded_hops(path.hops + network->shared_spectrum);
    eon_lanes **sums = EON_NEW(self->context->arena, eon_lanes *, count);
    for (int hop = 0; sums && hop < count; hop++) {
        const int onto = hop + 1 < path.hops ? path.fibres[hop + 1] : NO_FIBRE;
        sums[hop] = hop < path.hops ? find_passage(self, arc_of(network, path, hop), onto, NULL)
                                    : self->spares[hop % EON_HOP_GROUP];
    }
    /* A route may then go the other way, through the same passages and that at the start. */
    for (int hop = 0; sums && network->shared_spectrum && hop < path.hops; hop++) {
        const int back = arc_of(network, path, hop) ^ 1;
        if (hop == 0) {
            sums[path.hops] = find_passage(self, back, NO_FIBRE, NULL);
        } else {
            find_passage(self, back, path.fibres[hop - 1], sums[hop - 1]);
        }
    }
    return (eon_sum_list){sums, path.hops + network->shared_spectrum};
}

EON_INLINE int add_vectors(eon_lanes *total, const eon_lanes *const *sums, int count, int first,
                           int vectors) {
    eon_lanes part[14] = {{0}};
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < vectors; j++) {
            part[j] += sums[i][first + j];
        }
    }
    for (int j = 0; j < vectors; j++) {
        total[first + j] = part[j];
    }
    return vectors;
}

/* As many vectors at a time as registers will hold. */
EON_INLINE void add_up(eon_lanes *total, const eon_lanes *const *sums, int count, int vectors) {
    for (int done = 0; done < vectors;) {
        const int left = vectors - done;
        done += left >= 14  ? add_vectors(total, sums, count, done, 14)
                : left >= 6 ? add_vectors(total, sums, count, done, 6)
                : left >= 4 ? add_vectors(total, sums, count, done, 4)
                            : add_vectors(total, sums, count, done, 2);
    }
}

void eon_loss_sums_leaving(const eon_loss_sums *self, eonsim_path path, eon_lanes *total) {
    const eon_lanes *sums[SUMS_AT_ONCE + PASSAGE_GROUP];
    int count = 0;
    for (int hop = 0; hop < path.hops; hop++) {
        const int stays = hop + 1 < path.hops ? path.fibres[hop + 1] : NO_FIBRE - 1;
        const passage_list list = self->leaving[arc_of(self->context->network, path, hop)];
        for (size_t i = 0; i < list.count; i += PASSAGE_GROUP) {
            for (size_t j = i; j < i + PASSAGE_GROUP; j++) {
                sums[count] = list.each[j].sum;
                count += (list.each[j].onto != stays) & (j < list.count);
            }
            if (EON_UNLIKELY(count >= SUMS_AT_ONCE)) {
                add_up(total, sums, count, self->vectors);
                sums[0] = total;
                count = 1;
            }
        }
    }
    add_up(total, sums, count, self->vectors);
}
