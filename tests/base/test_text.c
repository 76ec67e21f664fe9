#include "base/text.h"
#include "base/words.h"
#include "support/fixture.h"

#include <iconv.h>
#include <string.h>

static void check_decoding(fixture *test, const char *encoding, const char *source) {
    char bytes[256];
    char *from = (char *)source;
    char *to = bytes;
    size_t left = strlen(source);
    size_t room = sizeof bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    eon_text text;
    assert_true(
        eon_text_decode(&text, "f", bytes, (size_t)(to - bytes), &test->arena, &test->error));
    assert_string_equal(text.contents, "a Köln\n\nb c\n");
    assert_int_equal(text.line_count, 3);
    assert_string_equal(text.lines[2], "b c");
    assert_int_equal(text.guessed_code_page, strcmp(encoding, "WINDOWS-1252") == 0);
}

static void encodings_and_line_ends_read_alike(void **state) {
    static const char *const UNICODE[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (int i = 0; i < EON_COUNT(UNICODE); i++) {
        check_decoding(*state, UNICODE[i], "a Köln\n\nb c\n");
        check_decoding(*state, UNICODE[i], "\ufeffa Köln\r\n\r\nb\u00a0c\r\n");
    }
    check_decoding(*state, "WINDOWS-1252", "a Köln\r\rb c\r");
}

static void binary_files_are_refused(void **state) {
    fixture *test = *state;
    eon_text text;
    assert_false(eon_text_decode(&text, "f", "ok\nPK\3\4", 7, &test->arena, &test->error));
    assert_contains(test->error.message, "f:2: this is not a text file");
}

static void names_sort_naturally(void **state) {
    (void)state;
    static const char *const SORTED[] = {"02", "2", "10", "A", "n2", "n2b", "n10", "n10.3", "é"};
    for (int i = 0; i < EON_COUNT(SORTED); i++) {
        for (int j = 0; j < EON_COUNT(SORTED); j++) {
            const int order = eon_natural_compare(SORTED[i], SORTED[j]);
            assert_int_equal((order > 0) - (order < 0), (i > j) - (i < j));
        }
    }
}

static void only_plain_numbers_parse(void **state) {
    (void)state;
    static const char *const BAD[] = {"",      "nan",  "inf", "0x10", "1e999",
                                      "1.2.3", "5 km", "-",   "1,5"};
    double value = 0;
    for (int i = 0; i < EON_COUNT(BAD); i++) {
        assert_false(eon_parse_number(BAD[i], &value));
    }
    assert_true(eon_parse_number("1e6", &value) && value == 1000000);
    assert_string_equal(eon_numeral_of(0.1).text, "0.1");
    assert_string_equal(eon_numeral_of(0.1 + 0.2).text, "0.30000000000000004");
}

static void near_misses_are_suggested(void **state) {
    static const char *const WORDS[] = {"slots", "guard_slots", "topology", NULL};
    assert_string_equal(eon_closest_word("sltos", WORDS), "slots");
    assert_string_equal(eon_closest_word("guard", WORDS), "guard_slots");
    assert_string_equal(eon_suggest("colour", WORDS, &((fixture *)*state)->arena),
                        "use one of slots, guard_slots, topology");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(encodings_and_line_ends_read_alike),
        EON_TEST(binary_files_are_refused),
        EON_TEST(names_sort_naturally),
        EON_TEST(only_plain_numbers_parse),
        EON_TEST(near_misses_are_suggested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
