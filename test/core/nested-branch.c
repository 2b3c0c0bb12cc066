// The inner test only chooses a value that nothing reads.
int tariff(int zone,
           int weight) {  // unused: weight
  int price;
  int band = 0;  // may: band
  if (zone < 3) {
    if (weight < 2)
      band = 1;
    else
      band = 2;
    price = 10;
  } else {
    price = 20;
  }
  return price;
}

// RUN: %check-marks %s
