/* A private folder that is removed when the command ends, gives up or is interrupted.  There is
 * one at a time. */
#ifndef SINGVER_SCRATCH_H
#define SINGVER_SCRATCH_H

/* Makes it inside `parent`, or with NULL in the temporary folder; returns its absolute path. */
const char *scratch_make(const char *parent);

/* Harmless if there is none. */
void scratch_remove(void);

#endif
