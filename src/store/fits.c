#include "store/fits.h"

#include "learning/constants.h"

#include <string.h>

static void add_text(eon_digest *digest, const char *text) {
    eon_digest_add(digest, text, strlen(text) + 1);
}

eon_fingerprint eon_fit_fingerprint(const eon_description *scenario,
                                    const eon_description *strategy) {
    static const char *const BESIDE_THE_POINT[] = {"run.", "purpose", "sweep.run.",
                                                   "sweep.strategy."};
    eon_digest digest = eon_digest_start();
    for (const eon_setting *own = scenario->settings; own < scenario->settings + scenario->count;
         own++) {
        bool counts = true;
        for (int i = 0; i < EON_COUNT(BESIDE_THE_POINT); i++) {
            counts =
                counts && strncmp(own->key, BESIDE_THE_POINT[i], strlen(BESIDE_THE_POINT[i])) != 0;
        }
        if (counts) {
            add_text(&digest, own->key);
            add_text(&digest, own->value);
        }
    }
    add_text(&digest, scenario->topology);
    add_text(&digest, strategy->fingerprint.hex);
    return eon_digest_finish(digest);
}

/* Rows are numbered: the constants, and then the habits. */
bool eon_fits_find(eon_database *database, eon_fingerprint fingerprint, const eon_network *network,
                   eon_fitted *fitted, eon_arena *arena) {
    const eon_table rows = eon_sql_table(
        database, arena,
        "SELECT value FROM fits WHERE fingerprint = ? GROUP BY number ORDER BY number",
        EON_CELLS(eon_string(fingerprint.hex)));
    const int habits = eon_habit_count(network);
    *fitted = (eon_fitted){.habits = EON_NEW(arena, double, habits)};
    bool is_whole = !arena->failed && rows.row_count == EON_FIT_CONSTANTS + habits;
    for (int number = 0; is_whole && number < rows.row_count; number++) {
        const double value = eon_table_number(&rows, number, "value");
        const int habit = number - EON_FIT_CONSTANTS;
        *(habit < 0 ? &fitted->constants[number] : &fitted->habits[habit]) = value;
        is_whole =
            habit < 0 ? fabs(value) <= 10 : value >= 0 && value <= eon_edges_of_a_fibre(network);
    }
    return is_whole;
}

void eon_fits_add(eon_database *database, eon_fingerprint fingerprint, eon_point_key point,
                  const eon_network *network, const eon_fitted *fitted) {
    const int edges = eon_edges_of_a_fibre(network);
    for (int number = 0; number < EON_FIT_CONSTANTS + eon_habit_count(network); number++) {
        const int habit = number - EON_FIT_CONSTANTS;
        eon_sql_run(
            database, "REPLACE INTO fits VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            EON_CELLS(eon_string(point.scenario), eon_string(point.strategy),
                      eon_string(fingerprint.hex), eon_integer(number),
                      eon_string(habit < 0 ? eon_constant_name((eon_fit_constant)number) : "edge"),
                      habit < 0 ? eon_null() : eon_integer(habit / edges),
                      habit < 0 ? eon_null() : eon_integer(habit % edges),
                      eon_real(habit < 0 ? fitted->constants[number] : fitted->habits[habit])));
    }
}
