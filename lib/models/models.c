#include "models/models.h"

#include <string.h>

/* The build joins the .models files of this folder into these. */
extern const char standard_models_text[];
extern const size_t standard_models_size;

struct models models_standard(struct arena *arena) {
  struct models models = {0};
  /* The unit tests show that this cannot fail. A missing model would only cost precision. */
  (void)models_parse(arena, &models, "standard models", standard_models_text, standard_models_size);
  for (uint32_t i = 0; i < models.functions.count; i++)
    models.functions.items[i].is_standard = true;
  return models;
}

const struct model *model_named(const struct models *models, const char *name) {
  static const char prefix[] = "__builtin_";
  uint32_t id = text_map_get(&models->function_ids, name, strlen(name));
  if (id == UINT32_MAX && strncmp(name, prefix, strlen(prefix)) == 0) {
    name += strlen(prefix);
    id = text_map_get(&models->function_ids, name, strlen(name));
  }
  return id == UINT32_MAX ? NULL : &models->functions.items[id];
}

bool is_input_global(const struct models *models, const char *name) {
  return text_map_get(&models->input_globals, name, strlen(name)) != UINT32_MAX;
}
