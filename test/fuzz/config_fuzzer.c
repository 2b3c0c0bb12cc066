/* Any text is either refused with its file named, or gives patterns that can be matched. */
#include "fuzzer.h"

#include "config/config.h"

#include <stdlib.h>
#include <string.h>

static const char PATH[] = "/project/" DU_CONFIG_NAME;

static void consult(const struct du_config *config) {
  jmp_buf on_failure;
  if (setjmp(on_failure))
    abort();
  struct arena arena = {.on_failure = &on_failure};
  configured_model(config, "crc32_update");
  configured_flags(config, &(struct du_symbol){.name = "app::get_width", .link_name = "_Z1f"});
  const char *source = "/project/src/a/b/c/generated/message.pb.cc";
  is_left_out(config, &arena, source, DU_FINDING_INPUT);
  is_enabled_reason(config, &arena, source, DU_QUIET_SIGNATURE);
  arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct du_config *config = du_config_new();
  if (du_config_parse(config, PATH, (const char *)data, size))
    consult(config);
  else
    assert(strstr(du_config_error(config), PATH));
  du_config_free(config);
  return 0;
}
