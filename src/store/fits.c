#include "store/fits.h"

#include "learning/constants.h"

#include <string.h>

static void add_text(eon_digest *digest, const char *text) {
    eon_digest_add(digest, text, strlen(text) + 1);
}

eon_fingerprint eon_fit_fingerprint(const eon_description *scenario, const eon_description *strategy) {
    static const char *const BESIDE_THE_POINT[] = {"run.", "purpose", "sweep.run.", "sweep.strategy."};
    eon_digest digest = eon_digest_start();
    for (const eon_setting *own = scenario->settings; own < scenario->settings + scenario->count; own++) {
        bool counts = true;
        for (int i = 0; i < EON_COUNT(BESIDE_THE_POINT); i++) {
            counts = counts && strncmp(own->key, BESIDE_THE_POINT[i], strlen(BESIDE_THE_POINT[i])) != 0;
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

/* One row of a fit. Rows are numbered: the constants, the fluid's share, the prices, the habits. */
typedef struct {
    const char *name;
    double *value;
    double least, most;
    eon_cell fibre, edge;
} fit_row;

static int count_rows(const eon_network *network) {
    return EON_FIT_CONSTANTS + 1 + eon_fibre_count(network) + eon_habit_count(network);
}

static fit_row row_at(const eon_network *network, eon_fitted *fitted, int number) {
    const int fibre = number - EON_FIT_CONSTANTS - 1;
    const int habit = fibre - eon_fibre_count(network);
    const int edges = eon_edges_of_a_fibre(network);
    fit_row row = {"fluid_share", &fitted->fluid_share, 0, 1, eon_null(), eon_null()};
    if (number < EON_FIT_CONSTANTS) {
        row.name = eon_constant_name((eon_fit_constant)number);
        row.value = &fitted->constants[number];
        row.least = -(row.most = 10);
    } else if (habit >= 0) {
        row = (fit_row){"edge_habit", &fitted->habits[habit], 0, edges, eon_integer(habit / edges), eon_integer(habit % edges)};
    } else if (fibre >= 0) {
        row = (fit_row){"measured_price", &fitted->measured_prices[fibre], 0, eon_fibre_count(network), eon_integer(fibre), eon_null()};
    }
    return row;
}

bool eon_fits_find(eon_database *database, eon_fingerprint fingerprint, const eon_network *network, eon_fitted *fitted, eon_arena *arena) {
    const eon_table rows = eon_sql_table(database, arena,
                                         "SELECT value FROM fits WHERE fingerprint = ? GROUP BY number ORDER BY number",
                                         EON_CELLS(eon_string(fingerprint.hex)));
    *fitted = (eon_fitted){.measured_prices = EON_NEW(arena, double, eon_fibre_count(network)), .habits = EON_NEW(arena, double, eon_habit_count(network))};
    bool is_whole = !arena->failed && rows.row_count == count_rows(network);
    for (int number = 0; is_whole && number < rows.row_count; number++) {
        const fit_row row = row_at(network, fitted, number);
        *row.value = eon_table_number(&rows, number, "value");
        is_whole = *row.value >= row.least && *row.value <= row.most;
    }
    return is_whole;
}

void eon_fits_add(eon_database *database, eon_fingerprint fingerprint, eon_point_key point, const eon_network *network, const eon_fitted *fitted) {
    eon_fitted copy = *fitted;
    for (int number = 0; number < count_rows(network); number++) {
        const fit_row row = row_at(network, &copy, number);
        eon_sql_run(database, "REPLACE INTO fits VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_string(point.scenario), eon_string(point.strategy), eon_string(fingerprint.hex), eon_integer(number),
                              eon_string(row.name), row.fibre, row.edge, eon_real(*row.value)));
    }
}
