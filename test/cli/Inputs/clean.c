int perimeter(int width, int height) { return 2 * (width + height); }
