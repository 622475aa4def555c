/* The commands.  Each has a file of its own and a line in main.c. */
#ifndef SINGVER_COMMAND_H
#define SINGVER_COMMAND_H

typedef struct {
    const char *name;
    const char *summary; /* one line of `singver --help` */
    const char *help;    /* all of `singver NAME --help` */
    /* argv[0] is the command's name.  Returns the exit status; main checks standard output. */
    int (*run)(int argc, char **argv);
} command;

extern const command solve_command, verify_command, mesh_command, manufacture_command;
extern const command paper_command, mutate_command;

#endif
