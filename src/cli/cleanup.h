/* Leaving no temporary file and no running program behind, however the command ends. */
#ifndef SINGVER_CLEANUP_H
#define SINGVER_CLEANUP_H

/* From now on, giving up or being interrupted calls cleanup_now.  For the main thread. */
void cleanup_watch(void);

/* Ends the program that is running, and removes the scratch folders and unfinished files. */
void cleanup_now(void);

/* Makes a private scratch folder inside `parent`, or with NULL in the temporary folder; returns
 * its absolute path. */
const char *cleanup_make_scratch(const char *parent);

/* The folder is to go too, if it is empty by then. */
void cleanup_add_folder(const char *path);

#endif
