/* Any text is either refused, or gives models that name only their own parameters. The same text
 * also serves as a format of printf and of scanf. */
#include "fuzzer.h"

#include "models/format.h"
#include "models/models.h"

#include <stdlib.h>
#include <string.h>

static void check_argument(const struct model *model, uint8_t argument, struct extent extent) {
  const uint8_t named[] = {argument, extent.factors[0], extent.factors[1]};
  for (size_t i = 0; i < LENGTH(named); i++)
    assert(named[i] == NO_ARGUMENT || named[i] < model->parameter_count);
}

static void check_model(const struct model *model) {
  for (const struct step *step = model->steps; step < model->steps + model->step_count; step++) {
    check_argument(model, step->argument, step->extent);
    for (uint32_t i = 0; i < step->source_count; i++)
      check_argument(model, step->sources[i].argument, step->sources[i].extent);
  }
}

/* The arena rounds sizes up, which would hide a read past the end from the sanitizer. */
static void read_formats(struct arena *arena, const char *text, size_t size) {
  char *format = strndup(text, size);
  printf_format(arena, format, 64);
  scanf_format(arena, format, 64);
  free(format);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  jmp_buf on_failure;
  if (setjmp(on_failure))
    abort();
  struct arena arena = {.on_failure = &on_failure};
  struct models models = {0};
  (void)models_parse(&arena, &models, "input", (const char *)data, size);
  for (uint32_t i = 0; i < models.functions.count; i++)
    check_model(&models.functions.items[i]);
  read_formats(&arena, (const char *)data, size);
  arena_free(&arena);
  return 0;
}
