#include <datause/analysis.h>

/* The library has a function of this name too. */
void arena_reset(void) {}

int main(void) {
  static char sil[1 << 20];
  size_t size = fread(sil, 1, sizeof sil, stdin);
  struct du_program *program = du_program_new();
  if (!program || !du_parse_sil(program, "stdin", sil, size))
    return 2;
  struct du_analysis *analysis = du_analyse(program);
  if (!analysis)
    return 2;
  const struct du_report *report = du_analysis_report(analysis);
  for (uint32_t i = 0; i < report->finding_count; i++)
    if (report->findings[i].quiet == DU_LOUD)
      puts(report->findings[i].message);
  du_analysis_free(analysis);
  du_program_free(program);
}
