/* Defragmentation as a config asks for it. */
#include "features/defragmentation/defragmentation.h"
#include "features/features.h"
#include "strategy/registry.h"

/* Push-pull and hops plan several moves before they make one. */
static const char *obstacle_to_planning(const eon_strategy *strategy, const eon_section *section,
                                        const eon_network *network, eon_arena *arena) {
    const eon_constraint *varying = eon_find_varying_constraint(network);
    if (varying) {
        return eon_arena_print(arena,
                               "plans its moves by free slots, and each would change the %s of "
                               "others; use check = worst-case, or defragmentation = compact",
                               varying->name);
    }
    if (network->layers && network->layers->core_switching) {
        return "makes room in one core from end to end; use core_switching = no, or "
               "defragmentation = compact";
    }
    if (section->values[EON_KEY_PROTECTION].given &&
        !eon_section_lists(section, EON_KEY_PROTECTION,
                           eon_find_word("none", eon_keys[EON_KEY_PROTECTION].words))) {
        return "makes room for one lightpath, and protection needs two; use defragmentation = "
               "compact";
    }
    return eon_router_of(strategy)->uses_split
               ? "tries every candidate, which would undo the split; use routing = ksp"
               : NULL;
}

static bool read_strategy(eon_strategy *strategy, const eon_section *section,
                          const eon_network *network, const eon_config *config, eon_error *error) {
    const eon_value *value = &section->values[EON_KEY_DEFRAGMENTATION];
    const eon_defragmentation_settings settings = {(eon_defragmentation_kind)value->items[0],
                                                   eon_section_int(section, EON_KEY_MAX_MOVES),
                                                   eon_section_int(section, EON_KEY_COMPACT_EVERY)};
    if (settings.kind == EON_NO_DEFRAGMENTATION) {
        return true;
    }
    if (eon_find_constraint(network, EONSIM_BLOCKED_PORTS)) {
        return eon_reject(error, value->origin,
                          "wavelengths leave no fragments to mend; with wavebands, use retuning");
    }
    const char *obstacle = settings.kind == EON_COMPACT
                               ? NULL
                               : obstacle_to_planning(strategy, section, network, config->arena);
    strategy->needs_candidates = settings.kind != EON_COMPACT;
    eon_attach(strategy, (eon_attachment){&eon_defragmentation,
                                          .settings = EON_COPY(config->arena, &settings, 1)});
    return (!config->arena->failed || eon_out_of_memory(error)) &&
           (!obstacle ||
            eon_reject(error, value->origin, "%s %s",
                       eon_keys[EON_KEY_DEFRAGMENTATION].words[settings.kind], obstacle));
}

static bool read_experiment(eon_experiment *experiment, const eon_config *config,
                            eon_error *error) {
    (void)experiment;
    (void)error;
    for (const eon_section *own = config->labelled; own < config->labelled + config->labelled_count;
         own++) {
        for (int kind = EON_HOP; kind <= EON_COMPACT; kind++) {
            const eon_key_id id = kind == EON_HOP ? EON_KEY_MAX_MOVES : EON_KEY_COMPACT_EVERY;
            if (own->values[id].given && !eon_section_lists(own, EON_KEY_DEFRAGMENTATION, kind)) {
                eon_warn(config->warnings, own->values[id].origin,
                         "%s has no effect without defragmentation = %s", eon_keys[id].name,
                         eon_keys[EON_KEY_DEFRAGMENTATION].words[kind]);
            }
        }
    }
    return true;
}

const eon_feature eon_defragmentation_feature = {.read_strategy = read_strategy,
                                                 .read_experiment = read_experiment};
