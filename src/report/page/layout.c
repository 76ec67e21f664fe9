#include "report/page/layout.h"

#include "network/distances.h"

#include <math.h>

static bool place_on_map(const eon_graph *graph, eon_spot *spots) {
    double latitude = 0;
    for (int node = 0; node < graph->node_count; node++) {
        if (!graph->positions[node].is_known) {
            return false;
        }
        latitude += graph->positions[node].latitude / graph->node_count;
    }
    for (int node = 0; node < graph->node_count; node++) {
        const eon_position *position = &graph->positions[node];
        spots[node] =
            (eon_spot){position->longitude * cos(latitude * M_PI / 180), -position->latitude};
    }
    return true;
}

/* The distances wanted between all nodes. Lengths count by their square root, so that short links
 * stay visible; separate parts lie as far apart as the widest of them. */
static double *wanted_distances(const eon_graph *graph, eon_arena *arena) {
    const int count = graph->node_count;
    eon_cost *costs = eon_positive_length_costs(graph, arena);
    eon_distances distances = eon_distances_create(graph, costs, arena);
    eon_cost *row = EON_NEW(arena, eon_cost, count);
    double *wanted = EON_NEW(arena, double, count *count);
    if (arena->failed) {
        return NULL;
    }
    for (int id = 0; id < 2 * graph->link_count; id++) {
        costs[id] = (eon_cost)ceil(sqrt((double)costs[id]));
    }
    double widest = 0;
    for (int from = 0; from < count; from++) {
        eon_distances_compute(&distances, from, row);
        for (int to = 0; to < count; to++) {
            wanted[from * count + to] = row[to] == EON_NO_PATH ? NAN : (double)row[to];
            widest = fmax(widest, wanted[from * count + to]);
        }
    }
    for (int pair = 0; pair < count * count; pair++) {
        wanted[pair] = fmin(wanted[pair], widest);
    }
    return wanted;
}

/* The node whose least distance to a and b is greatest, with their sum breaking ties. */
static int farthest_from(const double *wanted, int count, int a, int b) {
    int farthest = 0;
    double most = -1;
    for (int node = 0; node < count; node++) {
        const double to_a = wanted[a * count + node];
        const double to_b = wanted[b * count + node];
        if (fmin(to_a, to_b) + 0.01 * (to_a + to_b) > most) {
            most = fmin(to_a, to_b) + 0.01 * (to_a + to_b);
            farthest = node;
        }
    }
    return farthest;
}

/* Starts from each node's distances to two pairs of far-apart nodes, a little shaken. */
static void start_from_pivots(const double *wanted, int count, eon_spot *spots) {
    const int west = farthest_from(wanted, count, 0, 0);
    const int east = farthest_from(wanted, count, west, west);
    const int north = farthest_from(wanted, count, west, east);
    const int south = farthest_from(wanted, count, north, north);
    const double shake = 0.01 * wanted[west * count + east];
    for (int node = 0; node < count; node++) {
        const double *row = wanted + node * count;
        spots[node] = (eon_spot){(row[west] - row[east]) / 2 + shake * cos(node),
                                 (row[north] - row[south]) / 2 + shake * sin(node)};
    }
}

static void relax(const double *wanted, int count, int node, eon_spot *spots) {
    eon_spot sum = {0};
    double weights = 0;
    for (int other = 0; other < count; other++) {
        const double distance = wanted[node * count + other];
        const double dx = spots[node].x - spots[other].x;
        const double dy = spots[node].y - spots[other].y;
        const double stretch = distance / fmax(sqrt(dx * dx + dy * dy), 1e-9);
        const double weight = other == node ? 0 : 1 / (distance * distance);
        sum.x += weight * (spots[other].x + stretch * dx);
        sum.y += weight * (spots[other].y + stretch * dy);
        weights += weight;
    }
    spots[node] = (eon_spot){sum.x / weights, sum.y / weights};
}

/* Turns the drawing so that its longest axis lies across the page. */
static void lay_flat(eon_spot *spots, int count) {
    eon_spot mean = {0};
    for (int node = 0; node < count; node++) {
        mean = (eon_spot){mean.x + spots[node].x / count, mean.y + spots[node].y / count};
    }
    double across = 0;
    double skew = 0;
    for (int node = 0; node < count; node++) {
        const eon_spot at = {spots[node].x - mean.x, spots[node].y - mean.y};
        across += at.x * at.x - at.y * at.y;
        skew += 2 * at.x * at.y;
    }
    const double angle = atan2(skew, across) / 2;
    for (eon_spot *at = spots; at < spots + count; at++) {
        *at = (eon_spot){at->x * cos(angle) + at->y * sin(angle),
                         at->y * cos(angle) - at->x * sin(angle)};
    }
}

static eon_spot normalise(eon_spot *spots, int count) {
    eon_spot least = spots[0];
    eon_spot most = spots[0];
    for (const eon_spot *at = spots; at < spots + count; at++) {
        least = (eon_spot){fmin(least.x, at->x), fmin(least.y, at->y)};
        most = (eon_spot){fmax(most.x, at->x), fmax(most.y, at->y)};
    }
    const double scale = fmax(fmax(most.x - least.x, most.y - least.y), 1e-9);
    for (eon_spot *at = spots; at < spots + count; at++) {
        *at = (eon_spot){(at->x - least.x) / scale, (at->y - least.y) / scale};
    }
    return (eon_spot){(most.x - least.x) / scale, (most.y - least.y) / scale};
}

eon_spot *eon_lay_out(const eon_graph *graph, eon_spot *size, eon_arena *arena) {
    const int count = graph->node_count;
    eon_spot *spots = EON_NEW(arena, eon_spot, count);
    if (spots && !place_on_map(graph, spots)) {
        const double *wanted = wanted_distances(graph, arena);
        if (!wanted) {
            return NULL;
        }
        start_from_pivots(wanted, count, spots);
        const int rounds = (int)fmin(300, 10 + 1e8 / ((double)count * count));
        for (int step = 0; step < rounds * count; step++) {
            relax(wanted, count, step % count, spots);
        }
        lay_flat(spots, count);
    }
    if (spots) {
        *size = normalise(spots, count);
    }
    return spots;
}
