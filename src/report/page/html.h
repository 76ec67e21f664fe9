/* Pieces of HTML and SVG. All of users' text goes through eon_html_escape. */
#pragma once

#include "base/buffer.h"
#include "base/table.h"

/* Safe between tags and in a quoted attribute. */
const char *eon_html_escape(const char *text, eon_arena *arena);

void eon_html_table(eon_buffer *page, const eon_table *table);

void eon_html_base64(eon_buffer *page, const eon_buffer *bytes);

/* An SVG document as an image in the page, where it can run no script and load nothing. */
void eon_html_image(eon_buffer *page, const eon_buffer *svg, const char *description);
