#include "capture/analysed.h"

#include "base/display.h"

struct analysed analyse_loaded(const struct loaded *loaded) {
  if (!loaded->program)
    return (struct analysed){0};
  struct analysed analysed = {.config = du_config_new()};
  if (!analysed.config)
    out_of_memory();
  for (size_t i = 0; i < loaded->sources.count; i++)
    du_config_find(analysed.config, loaded->sources.items[i]);
  if (du_config_error(analysed.config)) {
    print_error("%s", du_config_error(analysed.config));
    return analysed;
  }
  if (du_end_program(loaded->program))
    analysed.analysis = du_analyse_with(loaded->program, analysed.config);
  if (!analysed.analysis)
    out_of_memory();
  return analysed;
}

void analysed_free(struct analysed *analysed) {
  du_analysis_free(analysed->analysis);
  du_config_free(analysed->config);
}
