/* Every sentence of a verdict. */
#ifndef SINGVER_WORDS_MESSAGES_H
#define SINGVER_WORDS_MESSAGES_H

#include "verdict/findings.h"

/* In a text or an advice, {NAME:STYLE} stands for the number of that name, in the style
 *   n  whole         e  as 1.2e-03      o  as an order      g  with six digits
 *   r  with two digits                  %  as a percentage
 *   p  with enough digits to tell it from 1
 *   z  the same for a complex number, whose imaginary part is the next number
 * and {NAME} for one of the phrases in compose.c.  A part in [brackets] is left out if anything in
 * it is NaN or empty. */
typedef struct {
    const char *code;    /* as scripts see it; several sentences may share one */
    const char *numbers; /* their names, in order, between spaces */
    const char *text;
    const char *advice; /* NULL if the next finding's will do */
} message;

const message *message_for(finding_code code);

typedef enum { MESHLESS_ROUTE, MANUFACTURED_ROUTE, TRUE_KERNEL_ROUTE } route;

/* For a verdict none of whose deciding findings has any. */
const char *general_advice(singver_outcome outcome, route way);

#endif
