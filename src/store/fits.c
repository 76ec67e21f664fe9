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

/* Rows are numbered: the constants, the fluid's share, and then the fibres. */
enum {
    FIRST_PRICE = EON_FIT_CONSTANTS + 1
};

bool eon_fits_find(eon_database *database, eon_fingerprint fingerprint, int fibres, eon_fitted *fitted, eon_arena *arena) {
    const eon_table rows = eon_sql_table(database, arena,
                                         "SELECT value FROM fits WHERE fingerprint = ? GROUP BY number ORDER BY number",
                                         EON_CELLS(eon_string(fingerprint.hex)));
    fitted->measured_prices = EON_NEW(arena, double, fibres);
    bool is_whole = fitted->measured_prices && rows.row_count == FIRST_PRICE + fibres;
    for (int row = 0; is_whole && row < rows.row_count; row++) {
        const double value = eon_table_number(&rows, row, "value");
        *(row < EON_FIT_CONSTANTS ? &fitted->constants[row] : row < FIRST_PRICE ? &fitted->fluid_share : &fitted->measured_prices[row - FIRST_PRICE]) = value;
        is_whole = row < EON_FIT_CONSTANTS ? fabs(value) < 10 : value >= 0 && value <= fibres;
    }
    return is_whole;
}

void eon_fits_add(eon_database *database, eon_fingerprint fingerprint, eon_point_key point, int fibres, const eon_fitted *fitted) {
    for (int row = 0; row < FIRST_PRICE + fibres; row++) {
        const int fibre = row - FIRST_PRICE;
        const char *name = row < EON_FIT_CONSTANTS ? eon_constant_name((eon_fit_constant)row) : fibre < 0 ? "fluid_share" : "measured_price";
        const double value = row < EON_FIT_CONSTANTS ? fitted->constants[row] : fibre < 0 ? fitted->fluid_share : fitted->measured_prices[fibre];
        eon_sql_run(database, "REPLACE INTO fits VALUES (?, ?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_string(point.scenario), eon_string(point.strategy), eon_string(fingerprint.hex), eon_integer(row),
                              eon_string(name), fibre < 0 ? eon_null() : eon_integer(fibre), eon_real(value)));
    }
}
