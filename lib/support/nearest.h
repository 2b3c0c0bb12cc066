/* Finds what a mistyped word may have been meant to be. */
#ifndef DU_SUPPORT_NEAREST_H
#define DU_SUPPORT_NEAREST_H

/* The first of the words that takes the fewest edits. There is at least one, and a null follows. */
const char *const *nearest_word(const char *typed, const char *const *words);

#endif
