// The labelled numbers are the header of the file that the program is run for.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int width = 8, rate = 25;
  for (int letter; (letter = getopt(argc, argv, "w:r:")) != -1;) {
    if (letter == 'w')
      width = atoi(optarg); // used: width
    else if (letter == 'r')
      rate = atoi(optarg); // used: rate
  }
  FILE *out = fopen("picture.svg", "w");
  if (!out)
    return 1;
  fprintf(out, "<svg width=\"%d\" height=\"10\" version=\"1.1\"></svg>\n", width);
  printf("HTTP/1.1 200 OK\r\nServer: demo\r\nX-Rate: %d\r\nConnection: close\r\n\r\n", rate);
  return fclose(out);
}

// RUN: %check-marks %s
