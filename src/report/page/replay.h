/* A slider that plays a point's logged requests again, in a picture of the spectrum for each
 * strategy. replay.js draws it, from the elements' attributes. */
#pragma once

#include "report/page/spectrum_picture.h"
#include "report/page/writer.h"

/* For rows of the summary at one load, each with its final spectrum. */
void eon_write_replay(eon_page_writer *writer, const eon_table *rows,
                      const eon_spectrum_drawing *drawing, const eon_table *spectra);
