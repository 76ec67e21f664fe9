/* libFuzzer's way into every parser: the input becomes a file that a config names, or the config
 * itself. EONSIM_FUZZ chooses the target. Beyond not crashing, a refusal must have a message, and a
 * topology must survive being written and read again. */
#include "features/snr/channels.h"
#include "features/snr/snr.h"
#include "features/snr/tables.h"
#include "input/sections/conflicts.h"
#include "input/sections/planning.h"
#include "input/sections/study.h"
#include "input/topology/topology.h"
#include "input/topology/topology_text.h"
#include "input/traffic/path.h"
#include "report/figures/curves.h"
#include "report/figures/overlays.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

#define NETWORK "[network]\ntopology = net.txt\n"
#define SIMULATION "[modulation.m]\nbits_per_hz = 4\n[strategy.s]\nrouting = ksp\n[traffic]\n"
#define BANDS "[band.C]\nslots = 20\n[band.L]\nslots = 70\n"
#define STUDY NETWORK SIMULATION
#define PROTECTION NETWORK "[modulation.m]\nbits_per_hz = 4\n[plan]\nproblem = protection\n"

typedef struct {
    const char *name;
    void (*try_input)(const char *bytes, size_t size, eon_buffer *warnings);
    const char *config; /* which names the file `input` */
} target;

static char folder[] = "/tmp/eonsim-fuzz-XXXXXX";
static const target *chosen;

static const char *write_file(const char *name, const char *bytes, size_t size, eon_arena *arena) {
    const char *path = eon_arena_print(arena, "%s/%s", folder, name);
    unlink(path); /* Rewriting a file makes some file systems sync it. */
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    return path;
}

static void expect_message(bool accepted, const eon_error *error) {
    REQUIRE(accepted || (error->kind != 0 && error->message[0] != '\0'));
}

static void load_study(const eon_study_source *source, eon_buffer *warnings) {
    eon_error error = {0};
    eon_study study;
    expect_message(eon_study_load(&study, source, warnings, &error), &error);
    eon_study_free(&study);
}

static void load_jobs(const eon_study_source *source, eon_job_reader *read, void *job,
                      eon_buffer *warnings) {
    eon_error error = {0};
    eon_jobs jobs;
    bool accepted = eon_jobs_open(&jobs, source, read, job, warnings, &error);
    for (int i = 0; accepted && i < jobs.count; i++) {
        accepted = eon_jobs_select(&jobs, i, &error);
    }
    expect_message(accepted, &error);
    eon_jobs_close(&jobs);
}

static void load_for_every_command(const eon_study_source *source, eon_buffer *warnings) {
    load_study(source, warnings);
    load_jobs(source, eon_read_plan_job, &(eon_plan_job){0}, warnings);
    load_jobs(source, eon_read_conflict_job, &(eon_conflict_job){0}, warnings);
}

/* Without a slash, it can name no file or plug-in outside the folder. */
static void try_config(const char *bytes, size_t size, eon_buffer *warnings) {
    if (!memchr(bytes, '/', size)) {
        load_for_every_command(
            &(eon_study_source){.path = write_file("input", bytes, size, warnings->arena)},
            warnings);
    }
}

static const char *write_config(eon_arena *arena) {
    return write_file("study.ini", chosen->config, strlen(chosen->config), arena);
}

static void try_overrides(const char *bytes, size_t size, eon_buffer *warnings) {
    eon_buffer text = {.arena = warnings->arena};
    char **lines = NULL;
    eon_buffer_append(&text, bytes, size);
    const int count = eon_split(eon_buffer_text(&text), '\n', &lines, warnings->arena);
    if (!memchr(bytes, '/', size)) {
        load_for_every_command(&(eon_study_source){write_config(warnings->arena),
                                                   (const char *const *)lines,
                                                   .override_count = count},
                               warnings);
    }
}

static void try_named_file(const char *bytes, size_t size, eon_buffer *warnings) {
    const eon_study_source source = {.path = write_config(warnings->arena)};
    write_file("input", bytes, size, warnings->arena);
    if (strstr(chosen->config, "[strategy")) {
        load_study(&source, warnings);
    } else {
        load_jobs(&source, eon_read_plan_job, &(eon_plan_job){0}, warnings);
    }
}

static void try_points(const char *bytes, size_t size, eon_buffer *warnings) {
    eon_figure *figure = EON_NEW(warnings->arena, eon_figure, 1);
    REQUIRE(figure);
    figure->metric = eon_metric_named(size % 2 ? "bbp" : "sfr");
    figure->x_title = figure->panels[figure->count++].title = "net";
    eon_error error = {0};
    const bool accepted = eon_figure_add_points(
        figure, write_file("input", bytes, size, warnings->arena), warnings, &error);
    expect_message(accepted, &error);
    REQUIRE(!accepted || eon_chart_of_curves(figure, warnings->arena).commands.length > 0);
}

static void try_channels(const char *bytes, size_t size, eon_buffer *warnings) {
    eon_arena *arena = warnings->arena;
    eon_error error = {0};
    eon_study study;
    REQUIRE(
        eon_study_load(&study, &(eon_study_source){.path = write_config(arena)}, warnings, &error));
    eon_experiment *experiment = eon_study_open(&study, 0, &error);
    REQUIRE(experiment);
    const eon_network *network = &experiment->scenario.network;
    eonsim_path path;
    eon_channels channels;
    REQUIRE(eon_read_path(&path, "A B C", network, (int[]){-1, -1}, EON_NO_ORIGIN, arena, &error));
    const bool accepted =
        eon_read_channels(&channels, eon_snr_settings_of(network),
                          write_file("input", bytes, size, arena), warnings, &error);
    expect_message(accepted, &error);
    REQUIRE(!accepted ||
            eon_channel_table(network, path, channels, arena).row_count == channels.count);
    eon_study_close(experiment);
    eon_study_free(&study);
}

static void add_part(zip_t *archive, const char *name, const char *bytes, size_t size) {
    REQUIRE(zip_file_add(archive, name, zip_source_buffer(archive, bytes, size, 0), 0) >= 0);
}

/* Form feeds divide the input into a workbook's parts, since a zip's checksums would stop most
 * changes from reaching them. */
static void try_workbook(const char *bytes, size_t size, eon_buffer *warnings) {
    static const char ROOT[] = "<Relationships><Relationship Id='b' Type='/officeDocument' "
                               "Target='xl/workbook.xml'/></Relationships>";
    static const char *const PARTS[] = {"xl/_rels/workbook.xml.rels",
                                        "xl/workbook.xml",
                                        "xl/1.xml",
                                        "xl/2.xml",
                                        "xl/strings.xml",
                                        "xl/styles.xml"};
    const char *path = write_file("input", "", 0, warnings->arena);
    zip_t *archive = zip_open(path, ZIP_TRUNCATE, NULL);
    REQUIRE(archive);
    add_part(archive, "_rels/.rels", ROOT, strlen(ROOT));
    for (size_t part = 0, at = 0; part < EON_COUNT(PARTS) && at < size; part++) {
        const char *end = memchr(bytes + at, '\f', size - at);
        const size_t length = end ? (size_t)(end - bytes) - at : size - at;
        add_part(archive, PARTS[part], bytes + at, length);
        at += length + 1;
    }
    REQUIRE(zip_close(archive) == 0);
    load_study(&(eon_study_source){.path = write_config(warnings->arena)}, warnings);
}

static const char *as_edge_list(const char *bytes, size_t size, eon_buffer *warnings) {
    const eon_topology_options options = {.default_km = size % 2 ? 0 : 100,
                                          .simplify = size % 3 == 0};
    eon_error error = {0};
    eon_text text;
    eon_topology topology;
    const bool accepted = eon_text_decode(&text, "input", bytes, size, warnings->arena, &error) &&
                          eon_topology_parse(&topology, &text, &options, warnings, &error);
    expect_message(accepted, &error);
    return accepted ? eon_edge_list_write(&topology.graph, warnings->arena) : NULL;
}

static void try_topology(const char *bytes, size_t size, eon_buffer *warnings) {
    const char *written = as_edge_list(bytes, size, warnings);
    const char *again = written ? as_edge_list(written, strlen(written), warnings) : NULL;
    REQUIRE(!written || (again && strcmp(written, again) == 0));
}

static const target TARGETS[] = {
    {"config", try_config, NULL},
    {"overrides", try_overrides,
     STUDY "loads = 1\nbitrates_gbps = 50\n[demands]\nuniform_slots = 1\n"},
    /* A topology's format is known by its content, so these differ in their seeds. */
    {"edge_list", try_topology, NULL},
    {"gml", try_topology, NULL},
    {"json", try_topology, NULL},
    {"sndlib", try_topology, NULL},
    {"xml", try_topology, NULL},
    {"workbook", try_workbook, "[network]\ntopology = input\n" SIMULATION "trace = input#Nodes\n"},
    {"positions", try_named_file,
     NETWORK "positions = input\n" SIMULATION "loads = 1\nbitrates_gbps = 50\n"},
    {"matrix", try_named_file, STUDY "loads = 1\nbitrates_gbps = 50\nmatrix = input\n"},
    {"trace", try_named_file, STUDY "trace = input\n"},
    {"equipment", try_named_file,
     "[network]\ntopology = input\nlink_slots = file\n" SIMULATION
     "loads = 1\nbitrates_gbps = 50\n"},
    {"modes", try_named_file,
     NETWORK "modes = input\n" BANDS "[strategy.s]\nrouting = ksp\n[traffic]\nloads = 1\n"},
    {"paths", try_named_file,
     NETWORK "paths = input\n" SIMULATION "loads = 1\nbitrates_gbps = 50\n"},
    {"reserved", try_named_file,
     NETWORK "reserved = input\ncores = 2\n" BANDS SIMULATION "loads = 1\nbitrates_gbps = 50\n"},
    {"failures", try_named_file,
     NETWORK "[failures]\nfile = input\n" SIMULATION "loads = 1\nbitrates_gbps = 50\n"},
    {"risk_groups", try_named_file,
     NETWORK "[failures]\nrisk_groups = input\n[strategy.p]\nrouting = ksp\nprotection = "
             "shared\n" SIMULATION "loads = 1\nbitrates_gbps = 50\n"},
    {"profile", try_named_file,
     NETWORK SIMULATION "loads = 1\nbitrates_gbps = 50\nprofile = input\n"},
    {"points", try_points, NULL},
    {"channels", try_channels,
     NETWORK "slots = 8\n[snr]\nlaunch_dbm = 0\n[rate.100]\nwidth_ghz = 25\nsnr_db = "
             "5\n[strategy.s]\nrouting = ksp\n[traffic]\nloads = 1\n"},
    {"demands", try_named_file, NETWORK "[demands]\nfile = input\n"},
    {"dimacs", try_named_file, "[demands]\nconflict_graph = input\n"},
    {"protected_demands", try_named_file, PROTECTION "[demands]\nfile = input\n"},
    {"virtual_topology", try_named_file,
     PROTECTION "[demands]\nuniform_gbps = 1\n[protection]\nvirtual_topology = input\n"},
};

static void remove_folder(void) {
    static const char *const NAMES[] = {"input", "net.txt", "study.ini"};
    eon_arena arena = {0};
    for (int i = 0; i < EON_COUNT(NAMES); i++) {
        unlink(eon_arena_print(&arena, "%s/%s", folder, NAMES[i]));
    }
    rmdir(folder);
    eon_arena_free(&arena);
}

static void set_up(eon_arena *arena) {
    static const char LINKS[] = "A,B,100\nB,C,200\nC,D E,300\nD E,A,400\nA,C,500\n";
    const char *name = getenv("EONSIM_FUZZ");
    for (int i = 0; name && i < EON_COUNT(TARGETS); i++) {
        chosen = strcmp(TARGETS[i].name, name) == 0 ? &TARGETS[i] : chosen;
    }
    REQUIRE(chosen && mkdtemp(folder) && atexit(remove_folder) == 0);
    write_file("net.txt", LINKS, strlen(LINKS), arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    eon_arena arena = {0};
    if (!chosen) {
        set_up(&arena);
    }
    chosen->try_input((const char *)bytes, size, &(eon_buffer){.arena = &arena});
    eon_arena_free(&arena);
    return 0;
}
