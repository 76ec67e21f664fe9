/* The XML files inside a workbook, read an element at a time, so that memory stays small. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

#include <libxml/tree.h>
#include <zip.h>

typedef struct {
    const char *file;
    zip_t *archive;
    eon_error *error;
} eon_archive;

/* The element lasts only for the call. Returning false, with the error set, ends the reading. */
typedef bool eon_element_visitor(void *state, const xmlNode *element);

/* Visits each element of that name. Rejects a part that is missing, damaged or too large. */
bool eon_visit_part(const eon_archive *archive, const char *part, const char *element,
                    eon_element_visitor *visit, void *state);
