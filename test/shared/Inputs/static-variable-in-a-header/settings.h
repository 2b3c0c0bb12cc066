// Each file has its own `depth` and `own`, and both share `common`.
struct settings {
  int width;
};
static int depth;
static struct settings own;
extern struct settings *common;
static inline struct settings *mine(void) { return &own; }
void set_width(int width);
void show(void);
