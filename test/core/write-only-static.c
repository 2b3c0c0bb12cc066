// A setting is stored in a file-scope variable that nothing reads.
static int retries = 3;
static int timeout = 10;  // may: timeout

void configure(int attempts,
               int seconds) {  // unused: seconds
  retries = attempts;
  timeout = seconds;
}

int budget(void) { return retries * 10; }

// RUN: %check-marks %s
