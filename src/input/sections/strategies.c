#include "input/sections/strategies.h"

#include "base/words.h"
#include "features/features.h"
#include "input/config/describe.h"
#include "input/equipment/path_file.h"
#include "input/sections/layer_order.h"
#include "input/sections/plugin.h"
#include "strategy/registry.h"

#include <math.h>
#include <string.h>

/* Whether each item of the key's list makes a strategy. */
static bool varies(const eon_section *section, eon_key_id id) {
    const eon_value *value = &section->values[id];
    bool all_words = eon_keys[id].flags & EON_WORDS_VARY;
    for (int i = 0; all_words && i < value->count; i++) {
        all_words = value->items[i] < 0;
    }
    return all_words || eon_keys[id].flags & EON_VARIES;
}

static double combinations_of(const eon_section *section) {
    double count = strcmp(section->kind, "strategy") == 0;
    for (eon_key_id id = 0; count > 0 && id < EON_KEY_COUNT; id++) {
        count *= varies(section, id) ? EON_MAX(section->values[id].count, 1) : 1;
    }
    return count;
}

/* The section with one item left of each list, and a label that names those items. The first key
 * varies slowest. */
static eon_section choose(const eon_section *section, int combination, eon_arena *arena) {
    eon_section chosen = *section;
    int stride = (int)combinations_of(section);
    for (eon_key_id id = 0; id < EON_KEY_COUNT; id++) {
        eon_value *value = &chosen.values[id];
        if (varies(section, id) && value->count > 1) {
            stride /= value->count;
            value->items += combination / stride % value->count;
            value->count = 1;
            chosen.label = eon_arena_print(arena, "%s-%s%s", chosen.label,
                                           id == EON_KEY_K               ? "k"
                                           : id == EON_KEY_WITHIN_REACH  ? "reach-"
                                           : id == EON_KEY_MAX_MOVES     ? "moves"
                                           : id == EON_KEY_COMPACT_EVERY ? "every"
                                                                         : "",
                                           eon_value_spell(value, id, 0, 1, arena));
        }
    }
    return chosen;
}

static bool read_segments(eon_strategy *strategy, const eon_value *value,
                          const eon_network *network, eon_arena *arena, eon_error *error) {
    const eon_transmission *transmission = &network->transmission;
    if (value->count != transmission->width_count) {
        eon_buffer widths = {.arena = arena};
        for (int i = 0; i < transmission->width_count; i++) {
            eon_buffer_join(&widths, ", ", eon_numeral_of(transmission->widths[i]).text);
        }
        return eon_reject(error, value->origin,
                          "segments has %d items, but blocks come in %d widths (%s slots); give "
                          "one segment for each",
                          value->count, transmission->width_count, eon_buffer_text(&widths));
    }
    int *segments = EON_NEW(arena, int, value->count);
    int total = 0;
    for (int i = 0; segments && i < value->count; i++) {
        segments[i] = (int)value->items[i];
        total += segments[i];
    }
    strategy->segments = segments;
    int slots = network->grid.slots;
    for (int i = 0; network->layers && i < strategy->layer_order.band_count; i++) {
        slots = EON_MIN(slots, network->layers->bands[strategy->layer_order.bands[i]].slots);
    }
    return total <= slots ||
           eon_reject(error, value->origin,
                      "the segments take %d slots, and a %s has %d; make them smaller", total,
                      network->layers ? "band" : "fibre", slots);
}

/* The split sets k, and ranks the paths as `eonsim conflicts` does unless the config says
 * otherwise. */
static bool read_split(eon_strategy *strategy, eon_section *section, eon_buffer *warnings,
                       eon_error *error) {
    eon_value *values = section->values;
    const eon_value *split = &values[EON_KEY_SPLIT];
    double sum = 0;
    for (int i = 0; i < split->count; i++) {
        sum += split->items[i];
    }
    if (fabs(sum - 1) > 0.011 || split->count > EON_MAX_K) {
        return eon_reject(error, split->origin,
                          "routing = split needs up to %d shares that add up to 1; write them as "
                          "in 'split = 0.6, 0.4'",
                          EON_MAX_K);
    }
    if (values[EON_KEY_K].given && eon_section_int(section, EON_KEY_K) != split->count) {
        return eon_reject(error, values[EON_KEY_K].origin,
                          "the split has %d shares, which sets k; remove k", split->count);
    }
    double *shares = EON_NEW(warnings->arena, double, split->count);
    for (int i = 0; shares && i < split->count; i++) {
        shares[i] = split->items[i] / sum;
    }
    strategy->split = shares;
    values[EON_KEY_K] = (eon_value){.text = eon_arena_print(warnings->arena, "%d", split->count)};
    values[EON_KEY_PATH_ORDER] =
        values[EON_KEY_PATH_ORDER].given ? values[EON_KEY_PATH_ORDER] : (eon_value){.text = "hops"};
    return eon_value_parse(&values[EON_KEY_K], EON_KEY_K, warnings, error) &&
           (values[EON_KEY_PATH_ORDER].given ||
            eon_value_parse(&values[EON_KEY_PATH_ORDER], EON_KEY_PATH_ORDER, warnings, error));
}

/* Checks that something routes, and warns of keys that something else overrules. */
static bool check_roles(const eon_strategy *strategy, const eon_section *section,
                        eon_buffer *warnings, eon_error *error) {
    const eon_value *routing = &section->values[EON_KEY_ROUTING];
    const eon_value *allocator = &section->values[EON_KEY_ALLOCATOR];
    const bool plugin_routes =
        strategy->plugin && (strategy->plugin->route || strategy->plugin->choose);
    const bool plugin_allocates = strategy->plugin && strategy->plugin->allocate;
    if (!routing->given && !plugin_routes) {
        return eon_reject(error, section->origin,
                          "[strategy.%s] has no routing; add 'routing = ksp', or another that "
                          "'eonsim list' shows",
                          section->label);
    }
    if (strategy->host_data) {
        return true; /* its keys are for what it is suggested */
    }
    if (routing->given && plugin_routes) {
        eon_warn(warnings, routing->origin, "routing has no effect, as the plug-in routes");
    }
    if (allocator->given && plugin_allocates) {
        eon_warn(warnings, allocator->origin, "allocator has no effect, as the plug-in allocates");
    } else if (eon_router_of(strategy)->fixes_slots &&
               (plugin_allocates || strategy->allocator != 0)) {
        eon_warn(warnings, routing->origin,
                 "%s chooses the slots too, so the allocator has no choice",
                 eon_router_of(strategy)->name);
    }
    return true;
}

/* Without layers, only a walk through candidates heeds them. */
static bool check_constraints(const eon_strategy *strategy, const eon_section *section,
                              const eon_network *network, eon_error *error) {
    const eon_algorithm *router = eon_router_of(strategy);
    if (network->layers) {
        return router->layered != EON_WITHOUT_LAYERS ||
               eon_reject(
                   error, section->origin,
                   "%s does not know of bands or cores; use routing = ksp with allocator = ff",
                   router->name);
    }
    return network->constraint_count == 0 || router->uses_candidates ||
           eon_reject(error, section->values[EON_KEY_ROUTING].origin,
                      "%s does not know of %s; use routing = ksp", router->name,
                      network->constraints[0].constraint->name);
}

static bool check_memory(const eon_strategy *strategy, const eon_network *network,
                         eon_origin origin, eon_error *error) {
    const eon_algorithm *router = eon_router_of(strategy);
    const int nodes = network->graph->node_count;
    const int kinds = eon_count_candidate_kinds(network, eon_candidate_rule_of(strategy));
    if ((double)kinds * nodes * nodes > 0x1p27) {
        return eon_reject(error, origin,
                          "within_reach keeps every pair's paths for each of %d reaches, which for "
                          "%d nodes would pass the limit of 1 GiB; use sfps",
                          kinds, nodes);
    }
    const double paths =
        (double)kinds * nodes * (nodes - 1) * EON_MIN(router->watched_paths, strategy->k);
    const double bytes_each = 8.0 * (network->grid.slots + 64) + eon_fibre_count(network) / 4.0;
    const eon_layer_order *order = &strategy->layer_order;
    const int views = order->band_count *
                      (network->layers && network->layers->core_switching ? 1 : order->core_count);
    return views * paths * bytes_each <= 0x1p30 ||
           eon_reject(error, origin,
                      "%s keeps every pair's free slots, which for %d nodes and %d slots would "
                      "pass the limit of 1 GiB; use sfps or ff-ksp",
                      router->name, nodes, views * network->grid.slots);
}

/* A file's paths count in its order, and all of them unless k is given. */
static bool read_paths(eon_strategy *strategy, eon_description *description, eon_section *section,
                       const eon_network *network, const eon_config *config, eon_error *error) {
    eon_value *values = section->values;
    const eon_value *file = values[EON_KEY_PATHS].given
                                ? &values[EON_KEY_PATHS]
                                : &config->plain.values[EON_KEY_NETWORK_PATHS];
    if (file->given && !eon_uses_candidates(strategy)) {
        eon_warn(config->warnings, file->origin,
                 "paths has no effect with routing = %s, which searches all paths",
                 eon_router_of(strategy)->name);
    }
    if (!file->given || !eon_uses_candidates(strategy)) {
        return true;
    }
    const eon_path_file *paths = eon_read_path_file(network, config, file, error);
    if (!paths) {
        return false;
    }
    strategy->listed_paths = &paths->listed;
    eon_describe_setting(description, "path_contents", paths->fingerprint.hex, config->arena);
    if (values[EON_KEY_PATH_ORDER].given) {
        eon_warn(config->warnings, values[EON_KEY_PATH_ORDER].origin,
                 "path_order has no effect, as the file's paths count in its own order");
    }
    if (values[EON_KEY_K].given || strategy->split) {
        return true;
    }
    values[EON_KEY_K] = (eon_value){.text = eon_arena_print(config->arena, "%d", paths->most)};
    return eon_value_parse(&values[EON_KEY_K], EON_KEY_K, config->warnings, error);
}

static bool take_hosted(eon_strategy *strategy, eon_description *description,
                        const eon_section *section, const char *label, const eon_config *config,
                        eon_error *error) {
    for (const eon_hosted_strategy *own = config->hosted; own && own->label; own++) {
        if (strcmp(own->label, label) != 0) {
            continue;
        }
        strategy->plugin = own->calls;
        strategy->plugin_path = NULL;
        strategy->host_data = own->data;
        strategy->combination = config->combination;
        eon_describe_setting(description, "python", own->identity, config->arena);
        if (eon_allocators[strategy->allocator]->calls.route) {
            return eon_reject(
                error, section->values[EON_KEY_ALLOCATOR].origin,
                "%s chooses the path itself; give a Python strategy another allocator",
                eon_allocators[strategy->allocator]->name);
        }
    }
    return true;
}

static bool read_strategy(eon_strategy *strategy, eon_description *description,
                          eon_section *section, const char *label, const eon_network *network,
                          const eon_config *config, eon_error *error) {
    eon_arena *arena = config->arena;
    *strategy = (eon_strategy){
        .label = section->label,
        .router =
            section->values[EON_KEY_ROUTING].given ? eon_section_int(section, EON_KEY_ROUTING) : 0,
        .allocator = eon_section_int(section, EON_KEY_ALLOCATOR),
        .cost = (eon_cost_rule)eon_section_int(section, EON_KEY_COST),
        .fallback = eon_section_int(section, EON_KEY_FALLBACK),
        .search_budget = eon_section_int(section, EON_KEY_SEARCH_BUDGET),
        .fit_requests = (int64_t)eon_section_number(section, EON_KEY_FIT_REQUESTS),
        .is_stepped = config->is_stepped,
    };
    if ((section->values[EON_KEY_PLUGIN].given &&
         !eon_read_plugin(strategy, description, section, config, error)) ||
        !take_hosted(strategy, description, section, label, config, error) ||
        !check_roles(strategy, section, config->warnings, error) ||
        !eon_features_read_strategy(strategy, section, network, config, error) ||
        !check_constraints(strategy, section, network, error) ||
        (eon_router_of(strategy)->uses_split &&
         !read_split(strategy, section, config->warnings, error)) ||
        !read_paths(strategy, description, section, network, config, error) ||
        !eon_read_layer_order(&strategy->layer_order, section, network->layers, config, error)) {
        return false;
    }
    strategy->k = eon_section_int(section, EON_KEY_K);
    strategy->path_order = (eon_path_order)eon_section_int(section, EON_KEY_PATH_ORDER);
    eon_value *within_reach = &section->values[EON_KEY_WITHIN_REACH];
    if (eon_router_of(strategy)->uses_fit && !within_reach->given) {
        *within_reach = (eon_value){.text = "yes"};
        if (!eon_value_parse(within_reach, EON_KEY_WITHIN_REACH, config->warnings, error)) {
            return false;
        }
    }
    strategy->within_reach = eon_section_int(section, EON_KEY_WITHIN_REACH);
    eon_describe_strategy(description, section, arena);
    const eon_value *segments = &section->values[EON_KEY_SEGMENTS];
    return check_memory(strategy, network, section->values[EON_KEY_ROUTING].origin, error) &&
           (!segments->given || !eon_allocator_of(strategy)->uses_segments ||
            read_segments(strategy, segments, network, arena, error));
}

bool eon_strategy_heeds(const eon_strategy *strategy, eon_key_id id) {
    const eon_algorithm *router = eon_router_of(strategy);
    switch (id) {
    case EON_KEY_COST:
        return router->uses_costs;
    case EON_KEY_K:
    case EON_KEY_PATH_ORDER:
        return eon_uses_candidates(strategy) || strategy->cost == EON_COST_MIR;
    case EON_KEY_WITHIN_REACH:
        return eon_uses_candidates(strategy);
    case EON_KEY_FIT_REQUESTS:
        return router->uses_fit;
    case EON_KEY_SPLIT:
        return strategy->split;
    case EON_KEY_SEGMENTS:
        return strategy->segments;
    case EON_KEY_FALLBACK:
        return eon_allocator_of(strategy)->uses_fallback;
    case EON_KEY_SEARCH_BUDGET:
        return router->uses_budget;
    default:
        return true;
    }
}

/* Warns of a key that none of a section's strategies heeds. */
static void warn_of_idle_keys(const eon_section *section, const eon_strategy *strategies, int count,
                              eon_buffer *warnings) {
    static const struct {
        eon_key_id id;
        const char *reason;
    } KEYS[] = {
        {EON_KEY_COST, "with this routing; path_order ranks its paths"},
        {EON_KEY_K,
         "with this routing, which searches all paths; use routing = ksp, or cost = mir"},
        {EON_KEY_PATH_ORDER, "with this routing; cost ranks its paths"},
        {EON_KEY_WITHIN_REACH, "with this routing, which has no candidate paths"},
        {EON_KEY_FIT_REQUESTS, "without routing = learned"},
        {EON_KEY_SPLIT, "without routing = split"},
        {EON_KEY_SEGMENTS, "without allocator = fs"},
        {EON_KEY_FALLBACK, "without allocator = fs or as"},
        {EON_KEY_SEARCH_BUDGET, "without routing = sfps or spv"},
    };
    for (int key = 0; key < EON_COUNT(KEYS); key++) {
        const eon_value *value = &section->values[KEYS[key].id];
        bool is_idle = value->given && !strategies->host_data;
        for (int i = 0; i < count; i++) {
            is_idle = is_idle && !eon_strategy_heeds(&strategies[i], KEYS[key].id);
        }
        if (is_idle) {
            eon_warn(warnings, value->origin, "%s has no effect %s", eon_keys[KEYS[key].id].name,
                     KEYS[key].reason);
        }
    }
}

static bool read_section(eon_experiment *experiment, eon_strategy *strategies,
                         const eon_section *section, const eon_config *config, eon_error *error) {
    eon_scenario *scenario = &experiment->scenario;
    const int count = (int)combinations_of(section);
    for (int combination = 0; combination < count; combination++) {
        eon_section chosen = choose(section, combination, config->arena);
        const int index = scenario->strategy_count++;
        for (int i = 0; i < index; i++) {
            if (strcmp(strategies[i].label, chosen.label) == 0) {
                return eon_reject(error, section->origin,
                                  "two strategies are named '%s'; rename the section, or remove a "
                                  "repeated item from its lists",
                                  chosen.label);
            }
        }
        if (!read_strategy(&strategies[index], &experiment->strategy_descriptions[index], &chosen,
                           section->label, &scenario->network, config, error)) {
            return false;
        }
    }
    warn_of_idle_keys(section, strategies + scenario->strategy_count - count, count,
                      config->warnings);
    return true;
}

bool eon_read_strategies(eon_experiment *experiment, const eon_config *config, eon_error *error) {
    double total = 0;
    for (int i = 0; i < config->labelled_count; i++) {
        total += combinations_of(&config->labelled[i]);
        if (total > EON_MAX_STRATEGIES) {
            return eon_reject(error, config->labelled[i].origin,
                              "there are more than %d strategies; shorten the lists",
                              EON_MAX_STRATEGIES);
        }
    }
    if (total == 0) {
        return eon_reject(error, config->plain.origin,
                          "there is no strategy; add a section such as [strategy.mine] with "
                          "routing = ksp");
    }
    eon_strategy *strategies = EON_NEW(config->arena, eon_strategy, total);
    experiment->scenario.strategies = strategies;
    experiment->strategy_descriptions = EON_NEW(config->arena, eon_description, total);
    bool valid = !config->arena->failed || eon_out_of_memory(error);
    for (int i = 0; valid && i < config->labelled_count; i++) {
        valid = read_section(experiment, strategies, &config->labelled[i], config, error);
    }
    return valid;
}
