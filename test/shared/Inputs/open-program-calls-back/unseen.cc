extern "C" void draw(void *context);
extern "C" void run_plugins(void *context) { draw(context); }
