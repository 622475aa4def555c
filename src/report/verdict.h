/* A verdict as text, CSV or JSON. */
#ifndef SINGVER_REPORT_VERDICT_H
#define SINGVER_REPORT_VERDICT_H

#include "report/table.h"
#include "singver.h"

void verdict_write(const singver_verdict *verdict, output_format format, FILE *out);

/* The level that the first reason is about, or else the finest. */
const singver_measures *verdict_main_level(const singver_verdict *verdict);

#endif
