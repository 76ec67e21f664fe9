#include "report/tables/latex.h"

#include <string.h>

/* Besides LaTeX's own characters, those that its default font lacks or joins. In braces, [ and *
 * cannot be taken for a part of the \\ before them. */
static const char *const SPELLINGS[][2] = {
    {"\\", "\\textbackslash{}"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"$", "\\$"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"%", "\\%"},
    {"_", "\\_"},
    {"^", "\\textasciicircum{}"},
    {"~", "\\textasciitilde{}"},
    {"<", "$<$"},
    {">", "$>$"},
    {"|", "$|$"},
    {"\"", "\\texttt{\\char34}"},
    {"`", "\\textasciigrave{}"},
    {"[", "{[}"},
    {"*", "{*}"},
    {"--", "-{}-{}"},
    {"\n", " "},
    {"±", "$\\pm$"},
    {"µ", "$\\mu$"},
    {"≥", "$\\geq$"},
    {"≤", "$\\leq$"},
    {"α", "$\\alpha$"},
    {"β", "$\\beta$"},
    {"γ", "$\\gamma$"},
    {"δ", "$\\delta$"},
    {"ε", "$\\epsilon$"},
    {"ζ", "$\\zeta$"},
    {"η", "$\\eta$"},
    {"θ", "$\\theta$"},
    {"ι", "$\\iota$"},
    {"κ", "$\\kappa$"},
    {"λ", "$\\lambda$"},
    {"μ", "$\\mu$"},
    {"ν", "$\\nu$"},
    {"ξ", "$\\xi$"},
    {"π", "$\\pi$"},
    {"ρ", "$\\rho$"},
    {"σ", "$\\sigma$"},
    {"τ", "$\\tau$"},
    {"υ", "$\\upsilon$"},
    {"φ", "$\\phi$"},
    {"χ", "$\\chi$"},
    {"ψ", "$\\psi$"},
    {"ω", "$\\omega$"},
    {"Γ", "$\\Gamma$"},
    {"Δ", "$\\Delta$"},
    {"Θ", "$\\Theta$"},
    {"Λ", "$\\Lambda$"},
    {"Ξ", "$\\Xi$"},
    {"Π", "$\\Pi$"},
    {"Σ", "$\\Sigma$"},
    {"Φ", "$\\Phi$"},
    {"Ψ", "$\\Psi$"},
    {"Ω", "$\\Omega$"},
};

static void print_text(FILE *out, const char *text) {
    while (*text) {
        int i = 0;
        while (i < EON_COUNT(SPELLINGS) &&
               strncmp(text, SPELLINGS[i][0], strlen(SPELLINGS[i][0])) != 0) {
            i++;
        }
        if (i < EON_COUNT(SPELLINGS)) {
            fputs(SPELLINGS[i][1], out);
            text += strlen(SPELLINGS[i][0]);
        } else {
            fputc(*text++, out);
        }
    }
}

/* Such as 12, "-0.5 ± 0.1" or "< 0.001". */
static bool is_number(const char *text) {
    text += strspn(text, "< ");
    text += *text == '-' || *text == '+';
    const char *rest = text + strspn(text, "0123456789.");
    const bool has_interval = strncmp(rest, " ± ", strlen(" ± ")) == 0;
    const char *end = has_interval ? rest + strlen(" ± ") : rest;
    return rest > text && end[strspn(end, "0123456789.")] == '\0';
}

static void print_cell(FILE *out, const char *text) {
    const char *sign = strstr(text, "±");
    if (text[0] == '-' && strcmp(text + 1 + strspn(text + 1, "0123456789."), "%") == 0) {
        fputs("$-$", out);
        print_text(out, text + 1);
    } else if (!is_number(text)) {
        print_text(out, text);
    } else if (sign) {
        fprintf(out, "$%.*s\\pm%s$", (int)(sign - text), text, sign + strlen("±"));
    } else {
        fprintf(out, "$%s$", text);
    }
}

static char alignment_of(const eon_table *table, int column) {
    bool is_numeric = false;
    for (int row = 0; row < table->row_count; row++) {
        const eon_cell_type type = eon_table_row(table, row)[column].type;
        is_numeric = is_numeric || type == EON_CELL_INTEGER || type == EON_CELL_REAL;
    }
    return is_numeric ? 'r' : 'l';
}

void eon_print_latex_comments(FILE *out, const char *lines) {
    for (bool starts_line = true; *lines; lines++) {
        const bool ends_line = *lines == '\n' || *lines == '\r';
        fputs(starts_line && !ends_line ? "% " : "", out);
        fputc(ends_line ? '\n' : *lines, out);
        starts_line = ends_line;
    }
}

void eon_print_latex(FILE *out, const eon_table *table) {
    fputs("\\begin{tabular}{", out);
    for (int i = 0; i < table->column_count; i++) {
        fputc(alignment_of(table, i), out);
    }
    fputs("}\n\\hline\n", out);
    for (int row = -1; row < table->row_count; row++) {
        for (int i = 0; i < table->column_count; i++) {
            eon_numeral numeral;
            print_cell(out, row < 0 ? table->columns[i]
                                    : eon_cell_text(eon_table_row(table, row)[i], &numeral));
            fputs(i + 1 < table->column_count ? " & " : " \\\\\n", out);
        }
        fputs(row < 0 ? "\\hline\n" : "", out);
    }
    fputs("\\hline\n\\end{tabular}\n", out);
}
