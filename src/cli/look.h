/* The options that set a figure's size and words. */
#pragma once

#include "cli/command.h"
#include "report/figures/figure.h"

#define EON_LOOK_OPTIONS                                                                           \
    {"size", 0, "WxH", "the figure's size, as in 8.5x6cm; or in mm, in, pt or px"},                \
        {"title", 0, "TEXT", "a title above it"},                                                  \
        {"xlabel", 0, "TEXT", "the label of its x axis"},                                          \
        {"ylabel", 0, "TEXT", "the label of its y axis"}, {                                        \
        "label", 0, "NAME=TEXT", "rename a curve or a panel; may be repeated"                      \
    }

bool eon_read_look(eon_look *look, const eon_invocation *invocation, eon_image_format format,
                   eon_error *error);

/* Applies --label. Rejects a name that the figure lacks, and one text for two curves. */
bool eon_relabel(eon_figure *figure, const eon_invocation *invocation, eon_error *error);
