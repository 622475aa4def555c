/* Matrix Market files. */
#ifndef SINGVER_MARKET_H
#define SINGVER_MARKET_H

#include "text.h"

/* Whether the banner stands among the comments at the top of the text. */
bool market_has_banner(const text_file *text);

singver_status market_read(singver_matrix **matrix, text_file *text, singver_error *error);

#endif
