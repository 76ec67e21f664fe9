#include "strategy/choice/observation.h"

#ifdef __AVX512BW__
/* A byte for each of the first slots. */
EON_INLINE void spell_out(bool *bytes, const uint64_t *words, int slots) {
    for (; slots > 0; slots -= 64, bytes += 64) {
        _mm512_mask_storeu_epi8(bytes, _bzhi_u64(UINT64_MAX, (unsigned)EON_MIN(slots, 64)),
                                _mm512_maskz_set1_epi8(*words++, 1));
    }
}
#else
/* A byte for each of 32 bits. */
EON_INLINE void spell_out_32(bool *bytes, uint32_t bits) {
#ifdef __AVX2__
    const int64_t each_byte = 0x0101010101010101;
    const __m256i own_byte = _mm256_setr_epi64x(0, each_byte, 2 * each_byte, 3 * each_byte);
    const __m256i own_bit = _mm256_set1_epi64x((int64_t)0x8040201008040201);
    const __m256i repeated = _mm256_shuffle_epi8(_mm256_set1_epi32((int)bits), own_byte);
    _mm256_storeu_si256((__m256i *)bytes, _mm256_min_epu8(repeated & own_bit, _mm256_set1_epi8(1)));
#else
    const uint64_t each_byte = 0x0101010101010101;
    typedef uint8_t sixteen __attribute__((vector_size(16)));
    typedef uint64_t two __attribute__((vector_size(16)));
    const sixteen own_bit = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    for (int half = 0; half < 2; half++, bits >>= 16, bytes += 16) {
        const two repeated = {(bits & 255) * each_byte, (bits >> 8 & 255) * each_byte};
        const sixteen ones = (sixteen)(((sixteen)repeated & own_bit) == own_bit) & 1;
        memcpy(bytes, &ones, sizeof ones);
    }
#endif
}

/* The last 32 slots may overlap those before. */
EON_INLINE void spell_out(bool *bytes, const uint64_t *words, int slots) {
    const int last = slots - 32;
    if (last < 0) {
        for (int slot = 0; slot < slots; slot++) {
            bytes[slot] = words[0] >> slot & 1;
        }
        return;
    }
    for (int slot = 0; slot < last; slot += 32) {
        spell_out_32(bytes + slot, (uint32_t)(words[slot >> 6] >> (slot & 63)));
    }
    spell_out_32(bytes + last, (uint32_t)(words[last >> 6] >> (last & 63) |
                                          words[(slots - 1) >> 6] << 1 << (63 - (last & 63))));
}
#endif

/* The slots that are free along its path; with core switching, in any core. */
EON_INLINE void find_common(const eon_menu *menu, const eon_combination *item, eon_chunk *common) {
    const int chunks = eon_spectrum_chunks(menu->context->spectrum);
    if (!item->view || !item->view->views->core_switching) {
        eon_spectrum_common(item->view ? item->view->context.spectrum : menu->context->spectrum,
                            item->route.path, common);
        return;
    }
    eon_slots_fill(common, chunks);
    for (int hop = 0; hop < item->route.path.hops; hop++) {
        eon_chunk own[EON_MAX_CHUNKS];
        eon_starts_in_any_core(item->view->views, item->view->band, item->route.path.fibres[hop], 1,
                               own);
        eon_slots_and(common, common, own, chunks);
    }
}

/* The numbers of Chen et al.'s DeepRMSA (JLT 37(16), 2019), for a combination that has a start. */
EON_INLINE void describe(float *numbers, const eon_menu *menu, const eon_combination *item) {
    const int slots = (item->view ? &item->view->context : menu->context)->network->grid.slots;
    const int chunks = eon_spectrum_chunks(menu->context->spectrum);
    eon_chunk common[EON_MAX_CHUNKS];
    const uint64_t *words = (const uint64_t *)common;
    find_common(menu, item, common);
    int free_slots = 0;
    int runs = 0;
    uint64_t carry = 0;
    for (int word = 0; word < chunks * EON_CHUNK_WORDS; carry = words[word++] >> 63) {
        free_slots += __builtin_popcountll(words[word]);
        runs += __builtin_popcountll(words[word] & ~(words[word] << 1 | carry));
    }
    int first = eon_slots_first(eon_route_starts(&item->route), chunks);
    const int end = eon_slots_next(words, first, slots, false);
    while (menu->context->constraints && first > 0 && eon_slots_have(common, first - 1)) {
        first--;
    }
    typedef float four __attribute__((vector_size(4 * sizeof(float))));
    const four ratios = (four){(float)item->route.slots - 5.5F, (float)(2 * first - slots),
                               (float)(2 * free_slots - slots), (float)free_slots} /
                        (four){3.5F, (float)slots, (float)slots, (float)runs};
    numbers[0] = ratios[0];
    numbers[1] = ratios[1];
    numbers[2] = (float)(end - first - 8) / 8;
    numbers[3] = ratios[2];
    numbers[4] = (ratios[3] - 4) / 4;
}

static void observe_free_slots(const eonsim_context *context, const eonsim_shape *shape,
                               bool *bytes) {
    const eon_views *views = context->scratch->views;
    const int fibres = eon_fibre_count(context->network);
    for (int layer = 0; layer * fibres < shape->rows; layer++) {
        const eon_spectrum *spectrum = views ? &views->spectrum->each[layer] : context->spectrum;
        for (int fibre = 0; fibre < fibres; fibre++, bytes += shape->slots) {
            spell_out(bytes, (const uint64_t *)eon_spectrum_row(spectrum, (eon_fibre)fibre),
                      shape->slots);
        }
    }
}

/* `item` is NULL if it has no start. */
EON_INLINE void observe_one(const eon_menu *menu, const eon_combination *item, ptrdiff_t index,
                            int slots, eon_observation into) {
    float *numbers = into.deeprmsa ? into.deeprmsa + index * EON_DEEPRMSA_NUMBERS : NULL;
    if (into.starts && item) {
        spell_out(into.starts + index * slots, item->route.starts, slots);
    } else if (into.starts) {
        memset(into.starts + index * slots, 0, (size_t)slots);
    }
    if (into.feasible) {
        into.feasible[index] = item != NULL;
    }
    if (numbers && item) {
        describe(numbers, menu, item);
    }
    for (int i = 0; numbers && !item && i < EON_DEEPRMSA_NUMBERS; i++) {
        numbers[i] = -1;
    }
}

/* The arguments are copies, which no store to the arrays can change. */
EON_INLINE void observe_combinations(eon_menu menu, eonsim_shape shape, eon_observation into) {
    int index = 0;
    for (; index < EON_MIN(menu.count, shape.combinations); index++) {
        const eon_combination item = eon_menu_item(&menu, index);
        if (eon_menu_find_starts(&menu, &item, !into.starts) == EONSIM_ACCEPTED) {
            observe_one(&menu, &item, index, shape.slots, into);
        } else {
            observe_one(&menu, NULL, index, shape.slots, into);
        }
    }
    for (; index < shape.combinations; index++) {
        observe_one(&menu, NULL, index, shape.slots, into);
    }
}

static void observe(const eonsim_context *context, const eonsim_request *request,
                    const eonsim_shape *shape, const eon_observation *into) {
    const int nodes = context->network->graph->node_count;
    eon_observation rest = *into;
    const eon_menu menu = request ? eon_menu_of(context, request) : (eon_menu){0};
    if (into->deeprmsa) {
        rest.deeprmsa += 2 * nodes;
        memset(into->deeprmsa, 0, 2 * (size_t)nodes * sizeof *into->deeprmsa);
    }
    if (into->deeprmsa && request) {
        into->deeprmsa[request->source] = into->deeprmsa[nodes + request->target] = 1;
    }
    if (into->starts || into->feasible || into->deeprmsa) {
        observe_combinations(menu, *shape, rest);
    }
    if (into->free_slots) {
        observe_free_slots(context, shape, into->free_slots);
    }
}

const eon_menu_calls eon_menu_calls_of_kernel = {eon_menu_of, eon_menu_fault, eon_menu_find,
                                                 observe};
