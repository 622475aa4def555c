/* Tables of numbers in text, a row to a line. */
#ifndef SINGVER_DELIMITED_H
#define SINGVER_DELIMITED_H

#include "text.h"

singver_status delimited_read(singver_matrix **matrix, text_file *text, singver_error *error);

#endif
