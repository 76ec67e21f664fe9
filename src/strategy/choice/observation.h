/* What a learning agent sees of a request and the network. eonsim_batch has the arrays. */
#pragma once

#include "strategy/choice/menu.h"

enum {
    EON_DEEPRMSA_NUMBERS = 5 /* for each combination */
};

/* Any may be NULL. */
typedef struct {
    bool *starts;
    bool *feasible;
    bool *free_slots;
    float *deeprmsa;
} eon_observation;

/* One kernel's functions of a menu, for code that is built once. */
typedef struct {
    eon_menu (*of)(const eonsim_context *context, const eonsim_request *request);
    void (*fault)(const eon_menu *menu, eonsim_choice choice, char *text, size_t size);
    int (*find)(const eon_menu *menu, const eon_placement *placement);

    /* Without a request, nothing is feasible. */
    void (*observe)(const eonsim_context *context, const eonsim_request *request,
                    const eonsim_shape *shape, const eon_observation *into);
} eon_menu_calls;

#define eon_menu_calls_of_kernel EON_KERNEL(eon_menu_calls_of_kernel)
extern const eon_menu_calls eon_menu_calls_of_kernel;
