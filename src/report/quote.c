#include "report/quote.h"

#include "report/draft.h"

#include <stdlib.h>
#include <string.h>

const char quote_harmless[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=/.,:@%";

static bool needs_no_quotes(const char *word)
{
    return *word != '\0' && word[strspn(word, quote_harmless)] == '\0';
}

static bool is_printable(const char *word)
{
    char *shown = styled(word, TEXT_PLAIN);
    const bool is_same = strcmp(shown, word) == 0;
    free(shown);
    return is_same;
}

/* A newline is not spelled out, because $(...) would drop it. */
static bool needs_spelling(char byte)
{
    return byte != '\0' && byte != '\n' && ((unsigned char)byte < ' ' || (unsigned char)byte > '~');
}

/* Not every sh knows $'...', so printf makes the bytes that cannot be shown. */
static void put_quoted(FILE *out, const char *word)
{
    const bool is_shown = is_printable(word);
    put(out, "'");
    while (*word != '\0') {
        if (*word == '\'') {
            put(out, "'\\''");
            word++;
        } else if (is_shown || !needs_spelling(*word)) {
            put(out, "%c", *word++);
        } else {
            put(out, "'\"$(printf '");
            while (needs_spelling(*word)) {
                put(out, "\\%03o", (unsigned char)*word++);
            }
            put(out, "')\"'");
        }
    }
    put(out, "'");
}

char *quote_command(int count, char *const *words)
{
    draft text;
    FILE *out = draft_open(&text);
    put(out, "singver");
    for (int k = 0; k < count; k++) {
        put(out, " ");
        if (needs_no_quotes(words[k])) {
            put(out, "%s", words[k]);
        } else {
            put_quoted(out, words[k]);
        }
    }
    return draft_close(&text);
}
