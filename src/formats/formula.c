#include "formula.h"

#include <math.h>
#include <muParserDLL.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_FORMULA = 4000, LONGEST_QUOTE = 200 };

static const char blanks[] = " \t\r\n";
static const char name_characters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";

struct singver_formula {
    muParserHandle_t parser;
    size_t variable_count, component_count;
    double variables[]; /* muparser keeps their addresses */
};

/* ---- Other spellings.  Each rewrite keeps the length, so positions fit the user's text. ---- */

/* Python, Fortran, MATLAB and typeset text. */
static void respell_symbols(char *text)
{
    static const struct {
        const char *typed, *plain;
    } symbols[] = {{"**", "^ "},      {".*", " *"},     {"./", " /"},     {".^", " ^"},
                   {"\u2212", "-  "}, {"\u00B7", "* "}, {"\u00D7", "* "}, {"\u00B2", "^2"},
                   {"\u00B3", "^3"},  {"\u03C0", "pi"}, {"\u00A0", "  "}};
    for (size_t k = 0; k < sizeof symbols / sizeof *symbols; k++) {
        for (char *at = text; (at = strstr(at, symbols[k].typed)) != NULL;) {
            at = mempcpy(at, symbols[k].plain, strlen(symbols[k].typed));
        }
    }
}

/* muparser does not know a function whose parenthesis stands apart, as in "sin (x)". */
static void close_up_calls(char *text)
{
    for (char *at = text; *at != '\0'; at++) {
        const size_t gap = strspn(at + 1, blanks);
        if (gap > 0 && at[1 + gap] == '(' && strchr(name_characters, *at) != NULL) {
            at[1] = '(';
            at[1 + gap] = ' ';
        }
    }
}

/* A vector may be typed as "(a, b, c)" or "[a, b, c]". */
static void drop_outer_brackets(char *text)
{
    char *const open = text + strspn(text, blanks);
    if (*open != '(' && *open != '[') {
        return;
    }
    const char closer = *open == '(' ? ')' : ']';
    char *close = open;
    for (int depth = 1; depth > 0 && *++close != '\0';) {
        depth += (*close == *open) - (*close == closer);
    }
    if (*close == closer && close[1 + strspn(close + 1, blanks)] == '\0') {
        *open = *close = ' ';
    }
}

/* The first "=" that is no part of a comparison, or NULL. */
static const char *find_assignment(const char *text)
{
    for (const char *at = text; *at != '\0'; at++) {
        if (at[1] == '=' && strchr("<>!=", *at) != NULL) {
            at++;
        } else if (*at == '=') {
            return at;
        }
    }
    return NULL;
}

/* ---- Messages ---- */

/* muparser's own messages pass through one static buffer, so only its codes are used.  They are
 * the values of EErrorCodes, which its C header leaves out. */
enum {
    UNEXPECTED_OPERATOR = 0,
    UNKNOWN_TOKEN = 1,
    UNEXPECTED_END = 2,
    UNEXPECTED_COMMA = 3,
    UNEXPECTED_ARGUMENT = 4,
    UNEXPECTED_NUMBER = 5,
    UNEXPECTED_VARIABLE = 6,
    UNEXPECTED_PARENTHESIS = 7,
    MISSING_PARENTHESIS = 11,
    UNEXPECTED_FUNCTION = 12,
    TOO_MANY_ARGUMENTS = 14,
    TOO_FEW_ARGUMENTS = 15
};

static const char *cause_of(int code)
{
    switch (code) {
    case UNEXPECTED_OPERATOR:
        return "a misplaced operator";
    case UNKNOWN_TOKEN:
        return "an unknown name or symbol";
    case UNEXPECTED_END:
        return "an unfinished expression";
    case UNEXPECTED_COMMA:
    case UNEXPECTED_ARGUMENT:
        return "a misplaced comma";
    case UNEXPECTED_NUMBER:
    case UNEXPECTED_VARIABLE:
    case UNEXPECTED_FUNCTION:
        return "a missing operator (write 2*a, not 2a)";
    case UNEXPECTED_PARENTHESIS:
        return "a misplaced parenthesis, or a missing operator before it";
    case MISSING_PARENTHESIS:
        return "an unclosed parenthesis";
    case TOO_MANY_ARGUMENTS:
        return "a function with too many arguments";
    case TOO_FEW_ARGUMENTS:
        return "a function with too few arguments";
    default:
        return "a syntax error";
    }
}

/* Counts characters from 1; the later bytes of a UTF-8 character are 10xxxxxx. */
static size_t position_of(const char *text, size_t offset)
{
    size_t position = 1;
    for (size_t k = 0; k < offset; k++) {
        position += ((unsigned char)text[k] & 0xC0U) != 0x80U;
    }
    return position;
}

/* What the caller asked for, kept together for the messages. */
typedef struct {
    const char *text;
    const char *const *variables;
    size_t variable_count;
} formula_request;

static singver_status refuse_formula(const formula_request *request, const char *complaint,
                                     singver_error *error)
{
    char names[128] = "";
    for (size_t i = 0; i < request->variable_count; i++) {
        const size_t used = strlen(names);
        (void)snprintf(names + used, sizeof names - used, "%s, ", request->variables[i]);
    }
    return refuse(error, SINGVER_BAD_INPUT,
                  "the formula \"%.*s%s\" %s; it may use %spi, e, + - * / ^ and functions such as "
                  "sin, exp and sqrt",
                  LONGEST_QUOTE, request->text, strlen(request->text) > LONGEST_QUOTE ? "..." : "",
                  complaint, names);
}

static singver_status refuse_at_offset(const formula_request *request, const char *cause,
                                       size_t offset, singver_error *error)
{
    char complaint[192];
    if (offset >= strlen(request->text)) {
        (void)snprintf(complaint, sizeof complaint, "has %s at its end", cause);
    } else {
        const size_t name = strspn(request->text + offset, name_characters);
        const int shown = name < 32 ? (int)name : 32;
        (void)snprintf(complaint, sizeof complaint, "has %s at position %zu%s%.*s%s", cause,
                       position_of(request->text, offset), name > 0 ? " (\"" : "", shown,
                       request->text + offset, name > 0 ? "\")" : "");
    }
    return refuse_formula(request, complaint, error);
}

/* ---- Parsing and evaluating ---- */

static void define_names(singver_formula *formula, const formula_request *request)
{
    mupClearConst(formula->parser); /* its _pi has only 13 digits */
    mupDefineConst(formula->parser, "pi", M_PI);
    mupDefineConst(formula->parser, "e", M_E);
    mupDefineFun1(formula->parser, "log", log, true); /* base 10 in some releases */
    mupDefineFun1(formula->parser, "floor", floor, true);
    mupDefineFun1(formula->parser, "ceil", ceil, true);
    mupDefineFun2(formula->parser, "pow", pow, true);
    for (size_t i = 0; i < request->variable_count; i++) {
        mupDefineVar(formula->parser, request->variables[i], &formula->variables[i]);
    }
}

/* muparser takes a function that is not called for an unknown name. */
static bool names_a_function(muParserHandle_t parser, const char *text)
{
    char call[40];
    const size_t length = strspn(text, name_characters);
    (void)snprintf(call, sizeof call, "%.*s(1)", length < 32 ? (int)length : 32, text);
    mupSetExpr(parser, call);
    (void)mupEval(parser);
    return length > 0 && (!mupError(parser) || mupGetErrorCode(parser) == TOO_FEW_ARGUMENTS);
}

static singver_status refuse_syntax(muParserHandle_t parser, const formula_request *request,
                                    const char *parsed, singver_error *error)
{
    const int code = mupGetErrorCode(parser);
    const size_t offset = (size_t)mupGetErrorPos(parser);
    const bool is_uncalled = code == UNKNOWN_TOKEN && offset < strlen(parsed) &&
                             names_a_function(parser, parsed + offset);
    return refuse_at_offset(request,
                            is_uncalled ? "a function without its parentheses" : cause_of(code),
                            offset, error);
}

static singver_status compile(singver_formula *formula, const formula_request *request,
                              singver_error *error)
{
    char text[LONGEST_FORMULA + 1];
    (void)snprintf(text, sizeof text, "%s", request->text);
    respell_symbols(text);
    close_up_calls(text);
    drop_outer_brackets(text);
    if (text[strspn(text, blanks)] == '\0') {
        return refuse_formula(request, "is empty", error);
    }
    const char *const assignment = find_assignment(text);
    if (assignment != NULL) {
        return refuse_at_offset(request, "an assignment (give only the right-hand side)",
                                (size_t)(assignment - text), error);
    }
    const char *const quote = strchr(text, '"'); /* muparser would start a string */
    if (quote != NULL) {
        return refuse_at_offset(request, "a quotation mark", (size_t)(quote - text), error);
    }

    int found = 0;
    define_names(formula, request);
    mupSetExpr(formula->parser, text);
    (void)mupEvalMulti(formula->parser, &found); /* the first evaluation does the parsing */
    if (mupError(formula->parser)) {
        return refuse_syntax(formula->parser, request, text, error);
    }
    if ((size_t)found != formula->component_count) {
        char complaint[128];
        (void)snprintf(complaint, sizeof complaint, "has %d component%s but needs %zu%s", found,
                       found == 1 ? "" : "s", formula->component_count,
                       formula->component_count == 1 ? " (a decimal point is \".\")"
                                                     : ", separated by commas");
        return refuse_formula(request, complaint, error);
    }
    return SINGVER_OK;
}

singver_status formula_parse(singver_formula **formula, const char *text,
                             const char *const *variables, size_t variable_count,
                             size_t component_count, singver_error *error)
{
    *formula = NULL;
    const formula_request request = {text != NULL ? text : "", variables, variable_count};
    if (strlen(request.text) > LONGEST_FORMULA) {
        return refuse(error, SINGVER_TOO_LARGE, "the formula has %zu characters; the limit is %d",
                      strlen(request.text), LONGEST_FORMULA);
    }
    singver_formula *const made = calloc(1, sizeof *made + variable_count * sizeof(double));
    if (made == NULL) {
        return refuse(error, SINGVER_NO_MEMORY, "out of memory for a formula");
    }
    made->parser = mupCreate(muBASETYPE_FLOAT);
    made->variable_count = variable_count;
    made->component_count = component_count;
    const singver_status status = compile(made, &request, error);
    if (status == SINGVER_OK) {
        *formula = made;
    } else {
        singver_formula_free(made);
    }
    return status;
}

void formula_evaluate(singver_formula *formula, const double *variables, double *components)
{
    for (size_t i = 0; i < formula->variable_count; i++) {
        formula->variables[i] = variables[i];
    }
    int found = 0;
    const double *const values = mupEvalMulti(formula->parser, &found);
    const bool failed = mupError(formula->parser) || values == NULL;
    for (size_t i = 0; i < formula->component_count; i++) {
        components[i] = failed ? NAN : values[i];
    }
}

singver_status singver_formula_new(singver_formula **formula, const char *text,
                                   singver_error *error)
{
    static const char *const coordinates[] = {"x", "y", "z"};
    return formula_parse(formula, text, coordinates, 3, 3, error);
}

void singver_formula_field(void *formula, const double position[3], double value[3])
{
    formula_evaluate(formula, position, value);
}

void singver_formula_free(singver_formula *formula)
{
    if (formula != NULL) {
        mupRelease(formula->parser);
        free(formula);
    }
}
