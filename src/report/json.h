/* Jansson, for values that JSON cannot hold as they are.  Each function takes over the values
 * that it is given, and gives up if one of them is NULL. */
#ifndef SINGVER_JSON_H
#define SINGVER_JSON_H

#include <jansson.h>
#include <stdio.h>

json_t *json_of_text(const char *text); /* any bytes; null for NULL */
json_t *json_of_texts(const char *const *texts, size_t count);
json_t *json_of_real(double value); /* null unless finite */
json_t *json_of_count(size_t count);

void json_put(json_t *object, const char *key, json_t *value);
void json_push(json_t *array, json_t *value);
void json_write(FILE *out, json_t *document);

#endif
