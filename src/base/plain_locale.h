/* Numbers in files and messages have a decimal point, whatever the locale of a program that calls
 * us. */
#pragma once

#include <locale.h>

/* For this thread. Returns the locale to give back to uselocale. */
locale_t eon_use_plain_locale(void);
