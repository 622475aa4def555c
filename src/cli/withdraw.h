/* Seeing to it that a run without a verdict does not leave an earlier one in its reports. */
#ifndef SINGVER_WITHDRAW_H
#define SINGVER_WITHDRAW_H

/* If a path holds a report of ours, replaces that by one that says that this run has not finished,
 * and again with the message if the command gives up.  Any other file is left alone.  The paths
 * may be NULL. */
void withdraw_reports(const char *junit, const char *page, const char *run_name);

#endif
