#include <stdio.h>

typedef struct {
    int major;
    int minor;
} Version;

/* Returns 0 and fills *out, or returns 1 and points *error
   at a static string. */
int version_parse(const char *text, Version *out,
                  const char **error) {
    if (sscanf(text, "%4d.%4d", &out->major, &out->minor) == 2) {
        return 0;
    }
    *error = "expected MAJOR.MINOR";
    return 1;
}
