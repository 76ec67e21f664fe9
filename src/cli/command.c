#include "cli/command.h"

#include "base/buffer.h"
#include "base/words.h"

#include <getopt.h>
#include <math.h>
#include <string.h>

enum {
    OPERAND = 1,       /* what getopt returns for one, given the leading - */
    FIRST_LONG = 1000, /* plus an option's place */
};

static int option_count(const eon_command *command) {
    int count = 0;
    while (count < EON_MAX_OPTIONS && command->options[count].name) {
        count++;
    }
    return count;
}

static bool reject_option(const eon_invocation *invocation, const char *argument, int code,
                          eon_error *error) {
    const eon_command *command = invocation->command;
    if (code == ':') {
        return eon_reject(error, EON_NO_ORIGIN, "%s needs a value; see 'eonsim %s --help'",
                          argument, command->name);
    }
    const char *names[EON_MAX_OPTIONS + 2] = {"--help"};
    for (int i = 0; i < option_count(command); i++) {
        names[i + 1] = eon_arena_print(invocation->arena, "--%s", command->options[i].name);
    }
    if (optopt > 0 && optopt < FIRST_LONG) {
        argument = eon_arena_print(invocation->arena, "-%c", optopt);
    }
    return eon_reject(error, EON_NO_ORIGIN, "%s has no option '%s'; %s", command->name, argument,
                      eon_suggest(argument, names, invocation->arena));
}

static bool check_operands(const eon_invocation *invocation, eon_error *error) {
    const eon_command *command = invocation->command;
    const eon_strings *operands = &invocation->operands;
    if (operands->count > command->most_operands) {
        return eon_reject(error, EON_NO_ORIGIN, "unexpected argument '%s'; usage: eonsim %s %s",
                          operands->items[command->most_operands], command->name,
                          command->operands);
    }
    return operands->count >= command->fewest_operands ||
           eon_reject(error, EON_NO_ORIGIN, "an argument is missing; usage: eonsim %s %s",
                      command->name, command->operands);
}

/* Where to put what getopt returned, or NULL if that is a complaint. */
static eon_strings *destination(eon_invocation *invocation, int code) {
    for (int i = 0; i < option_count(invocation->command); i++) {
        if (code == FIRST_LONG + i || code == invocation->command->options[i].letter) {
            return &invocation->options[i];
        }
    }
    return code == OPERAND ? &invocation->operands : NULL;
}

bool eon_command_parse(eon_invocation *invocation, int argc, char **argv, bool *wants_help,
                       eon_error *error) {
    const eon_command *command = invocation->command;
    struct option long_options[EON_MAX_OPTIONS + 2] = {{"help", no_argument, NULL, 'h'}};
    eon_buffer letters = {.arena = invocation->arena};
    eon_buffer_print(&letters, "-:h");
    invocation->operands.items = EON_NEW(invocation->arena, const char *, argc);
    for (int i = 0; i < option_count(command); i++) {
        const eon_command_option *option = &command->options[i];
        long_options[i + 1] = (struct option){
            option->name, option->value ? required_argument : no_argument, NULL, FIRST_LONG + i};
        if (option->letter) {
            eon_buffer_print(&letters, "%c%s", option->letter, option->value ? ":" : "");
        }
        invocation->options[i].items = EON_NEW(invocation->arena, const char *, argc);
    }
    if (invocation->arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int code = 0; (code = getopt_long(argc, argv, letters.data, long_options, NULL)) != -1;) {
        eon_strings *values = destination(invocation, code);
        if (!values) {
            *wants_help = code == 'h';
            return *wants_help || reject_option(invocation, argv[optind - 1], code, error);
        }
        /* Only the last counts where letters are repeated within one argument, as in -qqq. */
        values->count = EON_MIN(values->count, argc - 1);
        values->items[values->count++] = optarg ? optarg : "";
    }
    while (optind < argc) {
        invocation->operands.items[invocation->operands.count++] = argv[optind++];
    }
    return check_operands(invocation, error);
}

void eon_command_print_help(FILE *out, const eon_command *command) {
    fprintf(out, "usage: eonsim %s %s [OPTION]...\n\n%s\n\n", command->name, command->operands,
            command->description);
    for (int i = 0; i < option_count(command); i++) {
        const eon_command_option *option = &command->options[i];
        const char letter[] = {'-', option->letter, ',', '\0'};
        const int width = fprintf(out, "  %3s --%s %s", option->letter ? letter : "", option->name,
                                  option->value ? option->value : "");
        fprintf(out, "%*s%s\n", EON_MAX(31 - width, 1), "", option->help);
    }
    fprintf(out, "%-31sshow this help\n", "  -h, --help");
}

eon_strings eon_option_values(const eon_invocation *invocation, const char *name) {
    for (int i = 0; i < option_count(invocation->command); i++) {
        if (strcmp(invocation->command->options[i].name, name) == 0) {
            return invocation->options[i];
        }
    }
    return (eon_strings){0};
}

const char *eon_option_value(const eon_invocation *invocation, const char *name) {
    const eon_strings values = eon_option_values(invocation, name);
    return values.count > 0 ? values.items[values.count - 1] : NULL;
}

bool eon_option_integer(const eon_invocation *invocation, const char *name, int least, int most,
                        int *number, eon_error *error) {
    const char *text = eon_option_value(invocation, name);
    double value = *number;
    if (text && (!eon_parse_number(text, &value) || value != floor(value) || value < least ||
                 value > most)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--%s cannot be '%s'; give a whole number from %d to %d", name, text,
                          least, most);
    }
    *number = (int)value;
    return true;
}
