/* Running the user's solver on one level. */
#ifndef SINGVER_SOLVER_H
#define SINGVER_SOLVER_H

/* The file of the level's folder that receives the solver's output. */
#define SOLVER_LOG "solver.log"

/* Runs the command in sh, and gives up if it fails.  From here until solver_accept, giving up for
 * any reason also shows the end of the solver's output.  {order} is a placeholder only if
 * `order` is not NULL. */
void solver_run(const char *command, const char *folder, const char *coarse_folder,
                const char *level_name, const char *order);
void solver_accept(void);

#endif
