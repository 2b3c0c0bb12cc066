/* The rules that SIL must keep. Later stages rely on them and check nothing again. */
#ifndef DU_SIL_VERIFY_H
#define DU_SIL_VERIFY_H

#include "sil/program.h"

bool record_is_valid(const struct du_program *program, const struct du_record *record);
bool symbol_is_valid(const struct du_program *program, const struct du_symbol *symbol);
/* The first rule that the function breaks, or null. The program owns the text. */
const char *verify_function(struct du_program *program, const struct du_function *function);

#endif
