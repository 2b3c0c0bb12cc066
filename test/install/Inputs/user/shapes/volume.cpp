int volume(int side, int depth) { return side * side * side; }
