/* Tells datause of inputs and outputs in the source. Other compilers see nothing. */
#ifndef DATAUSE_ANNOTATIONS_H
#define DATAUSE_ANNOTATIONS_H

#ifdef __clang__
#define DATAUSE_ANNOTATE(text) __attribute__((annotate(text)))
#else
#define DATAUSE_ANNOTATE(text)
#endif

/* What this function gives, or this variable or field holds, comes from outside the program. */
#define DATAUSE_INPUT DATAUSE_ANNOTATE("datause_input")
/* What this function is given, or this variable or field holds, is an output. */
#define DATAUSE_OUTPUT DATAUSE_ANNOTATE("datause_output")
/* What this function is given is only logged, which does not count as an output. */
#define DATAUSE_LOG DATAUSE_ANNOTATE("datause_log")

#endif
