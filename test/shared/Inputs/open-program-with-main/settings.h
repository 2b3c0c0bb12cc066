struct settings {
  int width;
};
struct theme {
  int colour;
};
struct limits {
  int depth;
};
extern struct settings *settings;
const struct theme *current_theme(void);
int margin(void);
void run_plugins(void);
