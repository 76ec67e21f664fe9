#include "input/sections/study.h"

#include "input/sections/experiment.h"
#include "input/sections/shared_mix.h"

struct eon_study_reader {
    eon_loader loader;
    eon_shared_mix *last_mix; /* which the next scenario often has too */
};

typedef struct {
    eon_experiment experiment;
    eon_arena arena;
    eon_buffer warnings;
    eon_shared_mix *mix;
    eon_origin replications_origin;
} held_experiment;

void eon_study_close(eon_experiment *experiment) {
    held_experiment *held = (held_experiment *)experiment;
    if (held) {
        eon_scenario_release(&experiment->scenario);
        eon_shared_mix_drop(held->mix);
        eon_arena_free(&held->arena);
    }
}

static held_experiment *build(struct eon_study_reader *reader, int combination, eon_error *error) {
    eon_arena arena = {0};
    held_experiment *held = EON_NEW(&arena, held_experiment, 1);
    if (!held) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    *held = (held_experiment){.arena = arena, .warnings = {.arena = &held->arena}};
    eon_config config;
    bool valid =
        eon_loader_select(&reader->loader, combination, &config, &held->warnings, error) &&
        eon_read_experiment(&held->experiment, &reader->loader, &config, &reader->last_mix, error);
    if (held->arena.failed || reader->loader.memo.arena->failed) {
        valid = eon_out_of_memory(error);
    }
    if (!valid) {
        eon_study_close(&held->experiment);
        return NULL;
    }
    held->mix = eon_shared_mix_hold(reader->last_mix);
    held->replications_origin = config.plain.values[EON_KEY_REPLICATIONS].origin;
    return held;
}

eon_experiment *eon_study_open(const eon_study *study, int combination, eon_error *error) {
    held_experiment *held = build(study->reader, combination, error);
    if (held && !eon_scenario_precompute(&held->experiment.scenario, &held->arena, error)) {
        eon_study_close(&held->experiment);
        return NULL;
    }
    return held ? &held->experiment : NULL;
}

/* Adds its runs to the count. */
static bool add_outline(eon_study *study, double *runs, eon_buffer *warnings, eon_error *error) {
    const int combination = study->outline_count;
    held_experiment *held = build(study->reader, combination, error);
    if (!held) {
        return false;
    }
    const eon_origin origin = held->replications_origin;
    const eon_outline outline = eon_outline_of(&held->experiment, combination, warnings->arena);
    eon_pass_on_warnings(warnings, &held->warnings);
    eon_study_close(&held->experiment);
    study->outlines[study->outline_count++] = outline;
    *runs += (double)outline.load_count * outline.strategy_count * outline.replications.least;
    return (!warnings->arena->failed || eon_out_of_memory(error)) &&
           (*runs <= EON_MAX_RUNS ||
            eon_reject(error, origin,
                       "the study has more than %d runs; use fewer loads or replications",
                       EON_MAX_RUNS));
}

/* The results repeat it for each scenario, so a large sweep names only its first few. */
static void warn_of_left_out(const eon_study *study, eon_buffer *warnings) {
    enum {
        MOST_NAMED = 5
    };
    const eon_origin origin = {study->provenance.config_path, 0};
    const bool is_sweep = study->outline_count > 1;
    int count = 0;
    for (const eon_outline *own = study->outlines; own < study->outlines + study->outline_count;
         own++) {
        if (own->left_out > 0 && *own->caveat && count++ < MOST_NAMED) {
            eon_warn(warnings, origin, "%s%s%s", is_sweep ? own->description.name : "",
                     is_sweep ? ": " : "", own->caveat);
        }
    }
    if (count > MOST_NAMED) {
        eon_warn(warnings, origin,
                 "%d more scenarios leave traffic out; their results say how much",
                 count - MOST_NAMED);
    }
}

bool eon_study_load(eon_study *study, const eon_study_source *source, eon_buffer *warnings,
                    eon_error *error) {
    *study = (eon_study){.reader = EON_NEW(warnings->arena, struct eon_study_reader, 1)};
    if (!(study->reader || eon_out_of_memory(error)) ||
        !eon_loader_open(&study->reader->loader, source, warnings, error)) {
        return false;
    }
    const eon_loader *loader = &study->reader->loader;
    study->provenance = loader->provenance;
    study->outlines = EON_NEW(warnings->arena, eon_outline, loader->sweep.combinations);
    bool valid = study->outlines || eon_out_of_memory(error);
    for (double runs = 0; valid && study->outline_count < loader->sweep.combinations;) {
        if (source->on_scenario) {
            source->on_scenario(study->outline_count, loader->sweep.combinations);
        }
        valid = add_outline(study, &runs, warnings, error);
    }
    warn_of_left_out(study, warnings);
    if (!valid) {
        eon_study_free(study);
    }
    return valid;
}

void eon_study_free(eon_study *study) {
    if (study->reader) {
        eon_shared_mix_drop(study->reader->last_mix);
    }
    *study = (eon_study){0};
}
