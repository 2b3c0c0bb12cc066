int area(int width, int height) { return width * width; }

int twice(int number, int spare) {
  (void)spare;
  return 2 * number;
}

int main(int argc, char **argv) { return area(argc, 3) + twice(argc, 0) - 3; }
