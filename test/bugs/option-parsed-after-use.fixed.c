// This program is correct: the printer is set up after the command line is parsed.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
    int indent;
    int first_number;
};

struct printer {
    int margin;
};

static void printer_init(struct printer *p, const struct settings *s)
{
    p->margin = s->indent;
}

static void parse(int argc, char **argv, struct settings *cfg)
{
    int c;
    while ((c = getopt(argc, argv, "i:n:")) != -1) {
        if (c == 'i')
            cfg->indent = atoi(optarg);
        else if (c == 'n')
            cfg->first_number = atoi(optarg);
        else
            exit(2);
    }
}

int main(int argc, char **argv)
{
    struct settings chosen = {2, 1};
    struct printer out;
    parse(argc, argv, &chosen);
    printer_init(&out, &chosen);
    char line[128];
    for (int n = chosen.first_number; fgets(line, sizeof line, stdin); n++)
        printf("%*s%d %s", out.margin, "", n, line);
    return 0;
}

// no warning
// RUN: %check-marks %s
