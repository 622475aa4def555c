#include "report/progress.h"

#include "report/text.h"

#include <math.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* What is on the screen.  It is ASCII, so its length is its width. */
static char visible[256];

/* A line that wrapped could not be erased. */
static size_t room(void)
{
    struct winsize window;
    const bool is_known = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    const size_t width = is_known ? window.ws_col : 80;
    return width < sizeof visible ? width : sizeof visible;
}

void progress_show(void *context, const char *level, const char *step, double fraction)
{
    enum { NAME_WIDTH = 30 };
    (void)context;
    if (!isatty(STDERR_FILENO)) {
        return;
    }
    const char *name = level != NULL ? level : "singver";
    const size_t cut = strlen(name) > NAME_WIDTH ? strlen(name) - NAME_WIDTH : 0;
    char percent[16] = "";
    if (!isnan(fraction)) {
        (void)snprintf(percent, sizeof percent, " %.0f%%", 100 * fraction);
    }
    char line[sizeof visible];
    (void)snprintf(line, room(), "%s%s: %s%s", cut > 0 ? "..." : "", name + cut, step, percent);
    for (char *letter = line; *letter != '\0'; letter++) {
        if (*letter < ' ' || *letter > '~') {
            *letter = '?';
        }
    }
    if (strcmp(line, visible) != 0) {
        put(stderr, "\r%-*s", (int)strlen(visible), line);
        memcpy(visible, line, sizeof visible);
    }
}

void progress_clear(void)
{
    if (visible[0] != '\0') {
        put(stderr, "\r%*s\r", (int)strlen(visible), "");
        visible[0] = '\0';
    }
}
