/* The Raman form against its authors' program, and the vector functions against the C library. */
#include "features/snr/formula.h"
#include "features/snr/lanes.h"
#include "support/fixture.h"

/* From the program of Semrau, Killey and Bayvel, for 251 channels of 40.004 GBd on 40.005 GHz. */
static void the_raman_form_gives_its_authors_figures(void **state) {
    static const struct {
        double raman_slope, dbm;
        double eta_db[3]; /* of the lowest, the middle and the highest */
    } CASES[] = {{0, 0, {27.7112, 30.3241, 29.0871}},
                 {0.028e-15, 0, {29.4714, 30.3393, 27.1894}},
                 {0.028e-15, 2, {30.4226, 30.3791, 26.2086}}};
    (void)state;
    eon_channel channels[251];
    for (int i = 0; i < EON_COUNT(CASES); i++) {
        const eon_fibre_type type = {true,           4.6051117e-5, -2.16676192e-26,
                                     1.44477301e-40, 1.2e-3,       CASES[i].raman_slope};
        const double watts = 1e-3 * eon_from_db(CASES[i].dbm);
        for (int k = 0; k < EON_COUNT(channels); k++) {
            channels[k] =
                (eon_channel){EON_REFERENCE_HZ + (k - 125) * 40.005e9, 40.004e9, watts, 1};
        }
        for (int place = 0; place < 3; place++) {
            const double noise =
                eon_nonlinear_noise(&type, (eon_channels){channels, 251}, 125 * place);
            assert_close(10 * log10(noise / watts / watts), CASES[i].eta_db[place], 0.001);
        }
    }
}

/* Those authors have 17 and 0.067, with 3e8 for the speed of light. */
static void a_data_sheet_gives_their_betas(void **state) {
    (void)state;
    eon_fibre_type type;
    eon_set_dispersion(&type, 17, 0.067);
    assert_close(type.beta2 / -2.16676192e-26, 3e8 / EON_LIGHT_SPEED, 1e-6);
    assert_close(type.beta3 / 1.44477301e-40, pow(3e8 / EON_LIGHT_SPEED, 2), 1e-6);
}

static void the_vector_functions_are_close(void **state) {
    (void)state;
    for (int step = -6000; step < 5000; step++) {
        const float x = (float)pow(10, step / 1000.0);
        const eon_floats all = eon_spread(x);
        assert_close(eon_arctangent(all, 1 / all)[0], atan((double)x), 3e-7);
        assert_close(eon_decay(all)[1] / exp(-fmin(x, 60)), 1, 3e-7 * (1 + fmin(x, 60)));
        for (int power = 0; power < 12; power++) {
            const float above = x * (1 + 0.001F * (float)pow(3, power));
            const double expected = asinh((double)above) - asinh((double)x);
            assert_close(eon_asinh_difference(eon_spread(above), all)[2], expected,
                         4e-7 * (1 + expected));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_raman_form_gives_its_authors_figures),
        cmocka_unit_test(a_data_sheet_gives_their_betas),
        cmocka_unit_test(the_vector_functions_are_close),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
