/* The uses that leave a setting as good as ignored: it is printed back, or tested against limits.
 */
#ifndef DU_SETTINGS_ECHOES_H
#define DU_SETTINGS_ECHOES_H

#include "settings/settings.h"

enum echo { NO_ECHO, ECHO_HELP, ECHO_LIST, ECHO_LOG, ECHO_CHECK, ECHO_KINDS };

/* What is known of the setting that is printed. */
struct echoed {
  const char *name; /* its last */
  bool is_text;
};

/* Whether the node is a call that prints, or a store to a stream. */
bool is_print(const struct graph *graph, du_id node);
/* What the function and the words on its line say of a print, or of a call that leads to one. */
enum echo echo_by_wording(struct arena *arena, const struct graph *graph, du_id id,
                          struct echoed setting);
bool is_log_print(const struct graph *graph, du_id node);
bool lists_settings(const struct graph *graph, du_id function);

/* Whether all that the branch decides is that a setting is refused, or put back within its limits.
 */
bool is_limit_check(struct arena *arena, const struct settings *settings, du_id branch);

#endif
