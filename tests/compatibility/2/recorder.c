/* First fit as a plug-in that chooses among combinations, and records a metric of its own. */
#include "eonsim.h"

static eonsim_choice choose(void *context, const eonsim_request *request) {
    for (int i = 0; i < eonsim_count_combinations(context, request); i++) {
        eonsim_combination each;
        if (eonsim_try_combination(context, request, i, &each) == EONSIM_ACCEPTED) {
            eonsim_record(context, "candidate", i);
            return (eonsim_choice){i, EONSIM_FIRST_FIT};
        }
    }
    return (eonsim_choice){EONSIM_DECLINE, EONSIM_FIRST_FIT};
}

const eonsim_strategy eonsim_plugin = {.api_version = EONSIM_API_VERSION, .choose = choose};
