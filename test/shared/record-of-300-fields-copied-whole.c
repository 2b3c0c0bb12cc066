// A wide record is copied twice, and the copy is read; one field is left out.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct wide { // may: f*
  int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
  int f10, f11, f12, f13, f14, f15, f16, f17, f18, f19;
  int f20, f21, f22, f23, f24, f25, f26, f27, f28, f29;
  int f30, f31, f32, f33, f34, f35, f36, f37, f38, f39;
  int f40, f41, f42, f43, f44, f45, f46, f47, f48, f49;
  int f50, f51, f52, f53, f54, f55, f56, f57, f58, f59;
  int f60, f61, f62, f63, f64, f65, f66, f67, f68, f69;
  int f70, f71, f72, f73, f74, f75, f76, f77, f78, f79;
  int f80, f81, f82, f83, f84, f85, f86, f87, f88, f89;
  int f90, f91, f92, f93, f94, f95, f96, f97, f98, f99;
  int f100, f101, f102, f103, f104, f105, f106, f107, f108, f109;
  int f110, f111, f112, f113, f114, f115, f116, f117, f118, f119;
  int f120, f121, f122, f123, f124, f125, f126, f127, f128, f129;
  int f130, f131, f132, f133, f134, f135, f136, f137, f138, f139;
  int f140, f141, f142, f143, f144, f145, f146, f147, f148, f149;
  int f150, f151, f152, f153, f154, f155, f156, f157, f158, f159;
  int f160, f161, f162, f163, f164, f165, f166, f167, f168, f169;
  int f170, f171, f172, f173, f174, f175, f176, f177, f178, f179;
  int f180, f181, f182, f183, f184, f185, f186, f187, f188, f189;
  int f190, f191, f192, f193, f194, f195, f196, f197, f198, f199;
  int f200, f201, f202, f203, f204, f205, f206, f207, f208, f209;
  int f210, f211, f212, f213, f214, f215, f216, f217, f218, f219;
  int f220, f221, f222, f223, f224, f225, f226, f227, f228, f229;
  int f230, f231, f232, f233, f234, f235, f236, f237, f238, f239;
  int f240, f241, f242, f243, f244, f245, f246, f247, f248, f249;
  int f250, f251, f252, f253, f254, f255, f256, f257, f258, f259;
  int f260, f261, f262, f263, f264, f265, f266, f267, f268, f269;
  int f270, f271, f272, f273, f274, f275, f276, f277, f278, f279;
  int f280, f281, f282, f283, f284, f285, f286, f287, f288, f289;
  int f290, f291, f292, f293, f294, f295, f296, f297, f298, f299;
  const int *scale;
};
static struct wide *first, second;

static int total(const struct wide *w) {
  int sum = 0;
  sum += w->f0 + w->f1 + w->f2 + w->f3 + w->f4;
  sum += w->f5 + w->f6 + w->f7 + w->f8 + w->f9;
  sum += w->f10 + w->f11 + w->f12 + w->f13 + w->f14;
  sum += w->f15 + w->f16 + w->f17 + w->f18 + w->f19;
  sum += w->f20 + w->f21 + w->f22 + w->f23 + w->f24;
  sum += w->f25 + w->f26 + w->f27 + w->f28 + w->f29;
  sum += w->f30 + w->f31 + w->f32 + w->f33 + w->f34;
  sum += w->f35 + w->f36 + w->f37 + w->f38 + w->f39;
  sum += w->f40 + w->f41 + w->f42 + w->f43 + w->f44;
  sum += w->f45 + w->f46 + w->f47 + w->f48 + w->f49;
  sum += w->f50 + w->f51 + w->f52 + w->f53 + w->f54;
  sum += w->f55 + w->f56 + w->f57 + w->f58 + w->f59;
  sum += w->f60 + w->f61 + w->f62 + w->f63 + w->f64;
  sum += w->f65 + w->f66 + w->f67 + w->f68 + w->f69;
  sum += w->f70 + w->f71 + w->f72 + w->f73 + w->f74;
  sum += w->f75 + w->f76 + w->f77 + w->f78 + w->f79;
  sum += w->f80 + w->f81 + w->f82 + w->f83 + w->f84;
  sum += w->f85 + w->f86 + w->f87 + w->f88 + w->f89;
  sum += w->f90 + w->f91 + w->f92 + w->f93 + w->f94;
  sum += w->f95 + w->f96 + w->f97 + w->f98 + w->f99;
  sum += w->f100 + w->f101 + w->f102 + w->f103 + w->f104;
  sum += w->f105 + w->f106 + w->f107 + w->f108 + w->f109;
  sum += w->f110 + w->f111 + w->f112 + w->f113 + w->f114;
  sum += w->f115 + w->f116 + w->f117 + w->f118 + w->f119;
  sum += w->f120 + w->f121 + w->f122 + w->f123 + w->f124;
  sum += w->f125 + w->f126 + w->f127 + w->f128 + w->f129;
  sum += w->f130 + w->f131 + w->f132 + w->f133 + w->f134;
  sum += w->f135 + w->f136 + w->f137 + w->f138 + w->f139;
  sum += w->f140 + w->f141 + w->f142 + w->f143 + w->f144;
  sum += w->f145 + w->f146 + w->f147 + w->f148 + w->f149;
  sum += w->f150 + w->f151 + w->f152 + w->f153 + w->f154;
  sum += w->f155 + w->f156 + w->f157 + w->f158 + w->f159;
  sum += w->f160 + w->f161 + w->f162 + w->f163 + w->f164;
  sum += w->f165 + w->f166 + w->f167 + w->f168 + w->f169;
  sum += w->f170 + w->f171 + w->f172 + w->f173 + w->f174;
  sum += w->f175 + w->f176 + w->f177 + w->f178 + w->f179;
  sum += w->f180 + w->f181 + w->f182 + w->f183 + w->f184;
  sum += w->f185 + w->f186 + w->f187 + w->f188 + w->f189;
  sum += w->f190 + w->f191 + w->f192 + w->f193 + w->f194;
  sum += w->f195 + w->f196 + w->f197 + w->f198 + w->f199;
  sum += w->f200 + w->f201 + w->f202 + w->f203 + w->f204;
  sum += w->f205 + w->f206 + w->f207 + w->f208 + w->f209;
  sum += w->f210 + w->f211 + w->f212 + w->f213 + w->f214;
  sum += w->f215 + w->f216 + w->f217 + w->f218 + w->f219;
  sum += w->f220 + w->f221 + w->f222 + w->f223 + w->f224;
  sum += w->f225 + w->f226 + w->f227 + w->f228 + w->f229;
  sum += w->f230 + w->f231 + w->f232 + w->f233 + w->f234;
  sum += w->f235 + w->f236 + w->f237 + w->f238 + w->f239;
  sum += w->f240 + w->f241 + w->f242 + w->f243 + w->f244;
  sum += w->f245 + w->f246 + w->f247 + w->f248 + w->f249;
  sum += w->f250 + w->f251 + w->f252 + w->f253 + w->f254;
  sum += w->f255 + w->f256 + w->f257 + w->f258 + w->f259;
  sum += w->f260 + w->f261 + w->f262 + w->f263 + w->f264;
  sum += w->f265 + w->f266 + w->f267 + w->f268 + w->f269;
  sum += w->f270 + w->f271 + w->f272 + w->f273 + w->f274;
  sum += w->f275 + w->f276 + w->f277 + w->f278 + w->f279;
  sum += w->f280 + w->f281 + w->f282 + w->f283 + w->f284;
  sum += w->f285 + w->f286 + w->f287 + w->f288 + w->f289;
  sum += w->f290 + w->f291 + w->f292 + w->f293 + w->f294;
  sum += w->f295 + w->f296 + w->f297 + w->f299;
  return sum * *w->scale;
}

int main(int argc, char **argv) {
  static int scale = 1;
  first = calloc(1, sizeof *first);
  first->scale = &scale;
  first->f0 = 1;
  for (int letter; (letter = getopt(argc, argv, "a:b:s:")) != -1;) {
    if (letter == 'a')
      first->f299 = atoi(optarg); // used: first->f299
    else if (letter == 'b')
      first->f298 = atoi(optarg); // unused: first->f298
    else if (letter == 's')
      scale = atoi(optarg); // used: scale
  }
  struct wide between = *first;
  memcpy(&second, &between, sizeof second);
  printf("%d\n", total(&second));
}

// RUN: %check-marks %s
