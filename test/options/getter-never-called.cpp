// RUN: %check-marks %s
// Only a getter that nothing calls reads the setting.
#include <cstdio>
#include <cstdlib>
class Opts { int width; int seed; public: void set(int w,int s){width=w;seed=s;} int w(){return width;} int s(){return seed;} }; // unused: seed
static Opts*g;
int main(int c,char**v){g=new Opts;g->set(atoi(v[1]),atoi(v[2]));printf("%d\n",g->w());}
