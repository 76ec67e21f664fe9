#include "report/figures/gnuplot.h"

#include "base/files.h"

#include <errno.h>
#include <spawn.h>
#include <stdint.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    STREAMS = 3
};

/* Returns 0 or an errno. The streams become its standard input, output and error. */
static int spawn_gnuplot(FILE *streams[STREAMS], int *status) {
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    for (int i = 0; failure == 0 && i < STREAMS; i++) {
        failure = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    }
    pid_t child = 0;
    if (failure == 0) {
        failure = posix_spawnp(&child, "gnuplot", &actions, NULL,
                               (char *[]){"gnuplot", "--default-settings", NULL}, environ);
    }
    posix_spawn_file_actions_destroy(&actions);
    if (failure == 0 && waitpid(child, status, 0) < 0) {
        failure = errno;
    }
    return failure;
}

static bool run_script(FILE *streams[STREAMS], const char *script, eon_buffer *image,
                       eon_error *error) {
    if (!streams[0] || !streams[1] || !streams[2] || fputs(script, streams[0]) < 0 ||
        fseek(streams[0], 0, SEEK_SET) != 0) {
        return eon_fail(error, "cannot make a temporary file for gnuplot: %s", strerror(errno));
    }
    int status = 0;
    const int failure = spawn_gnuplot(streams, &status);
    if (failure != 0) {
        return eon_fail(
            error,
            "cannot run gnuplot: %s; install it, on Debian with 'apt-get install gnuplot-nox'",
            strerror(failure));
    }
    eon_buffer complaints = {.arena = image->arena};
    rewind(streams[1]);
    rewind(streams[2]);
    eon_read_stream(streams[2], sizeof error->message, &complaints);
    return (status == 0 && eon_read_stream(streams[1], SIZE_MAX, image) == 0 &&
            image->length > 0) ||
           eon_fail(
               error,
               "gnuplot failed; it must be version 5.2.6 or later, with cairo for PDF and PNG:\n%s",
               eon_buffer_text(&complaints));
}

bool eon_gnuplot_draw(const eon_chart *chart, eon_image_format format, eon_buffer *image,
                      eon_error *error) {
    eon_buffer script = {.arena = image->arena};
    eon_gnuplot_script(&script, chart, format, NULL, NULL);
    if (image->arena->failed) {
        return eon_out_of_memory(error);
    }
    /* Files, not pipes, so that neither side can block the other. */
    FILE *streams[STREAMS] = {tmpfile(), tmpfile(), tmpfile()};
    const bool drawn = run_script(streams, eon_buffer_text(&script), image, error);
    for (int i = 0; i < STREAMS; i++) {
        if (streams[i]) {
            fclose(streams[i]);
        }
    }
    return drawn;
}
