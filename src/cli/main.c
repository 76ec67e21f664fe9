#include "base/version.h"
#include "base/words.h"
#include "cli/command.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

static const eon_command *const COMMANDS[] = {
    &eon_run_command,    &eon_show_command,     &eon_compare_command, &eon_capacity_command,
    &eon_bounds_command, &eon_plot_command,     &eon_report_command,  &eon_merge_command,
    &eon_forget_command, &eon_topology_command, &eon_plan_command,    &eon_conflicts_command,
    &eon_snr_command,    &eon_list_command,
};

static void print_help(FILE *out) {
    fputs("usage: eonsim COMMAND [ARGUMENT]...\n\n"
          "Simulates and plans routing and spectrum allocation in elastic optical networks.\n\n",
          out);
    for (int i = 0; i < EON_COUNT(COMMANDS); i++) {
        fprintf(out, "  %-10s%s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
    }
    fputs(
        "\n'eonsim COMMAND --help' explains a command, and 'eonsim --version' gives the version.\n"
        "Exit status: 0 done, 1 failed while working, 2 bad usage or input, 128 + the signal\n"
        "if interrupted.\n",
        out);
}

static bool find_command(eon_invocation *invocation, const char *name, eon_error *error) {
    const char *names[EON_COUNT(COMMANDS) + 1] = {NULL};
    for (int i = 0; i < EON_COUNT(COMMANDS); i++) {
        names[i] = COMMANDS[i]->name;
    }
    const int found = eon_find_word(name, names);
    if (found < 0) {
        return eon_reject(error, EON_NO_ORIGIN, "unknown command '%s'; %s", name,
                          strstr(name, ".ini")
                              ? eon_arena_print(invocation->arena, "try 'eonsim run %s'", name)
                              : eon_suggest(name, names, invocation->arena));
    }
    invocation->command = COMMANDS[found];
    return true;
}

static bool dispatch(eon_invocation *invocation, int argc, char **argv, eon_error *error) {
    static const char *const HELP[] = {"--help", "-h", "help", NULL};
    if (strcmp(argv[0], "--version") == 0) {
        puts("eonsim " EON_VERSION);
        return true;
    }
    bool wants_help = eon_find_word(argv[0], HELP) >= 0;
    if (wants_help && argc == 1) {
        print_help(stdout);
        return true;
    }
    if (!find_command(invocation, argv[wants_help], error) ||
        (!wants_help && !eon_command_parse(invocation, argc, argv, &wants_help, error))) {
        return false;
    }
    if (wants_help) {
        eon_command_print_help(stdout, invocation->command);
        return true;
    }
    return invocation->command->run(invocation, error) &&
           (!invocation->arena->failed || eon_out_of_memory(error));
}

int main(int argc, char **argv) {
    if (argc < 2) {
        print_help(stderr);
        return EON_BAD_INPUT;
    }
    /* Past a limit on file size, a write should fail with a message, not kill the program. */
    signal(SIGXFSZ, SIG_IGN);
    /* Were this inherited as ignored, gnuplot and CBC could not be waited for. */
    signal(SIGCHLD, SIG_DFL);
    eon_arena arena = {0};
    eon_invocation invocation = {.arena = &arena};
    eon_error error;
    bool done = dispatch(&invocation, argc - 1, argv + 1, &error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && done) {
        done = eon_fail(&error, "cannot write the output: %s", strerror(errno));
    }
    if (!done) {
        fprintf(stderr, "eonsim: %s\n", error.message);
    }
    eon_arena_free(&arena);
    if (invocation.signal != 0) {
        return 128 + invocation.signal;
    }
    return done ? 0 : (int)error.kind;
}
