#include "report/tables/printer.h"

#include "report/tables/latex.h"
#include "report/tables/print.h"

void eon_print_text(eon_printer printer, const char *lines) {
    if (printer.is_latex) {
        eon_print_latex_comments(printer.out, lines);
    } else {
        fputs(lines, printer.out);
    }
}

void eon_print_table(eon_printer printer, const eon_table *table) {
    (printer.is_latex ? eon_print_latex : eon_print_aligned)(printer.out, table);
}
