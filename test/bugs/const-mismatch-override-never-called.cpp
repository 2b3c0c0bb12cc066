// The derived method lacks const and so overrides nothing, which leaves the only reader of the discount uncalled.
#include <cstdlib>
#include <iostream>

struct Pricing {
    virtual ~Pricing() = default;
    virtual double charge(double list) const { return list; }
};

class Sale : public Pricing {
public:
    explicit Sale(double off) : off_(off) {} // may: off
    double charge(double full) { return full * (1.0 - off_); } // may: full

private:
    double off_; // may: off_
};

static void print_receipt(const Pricing &pricing, const char *currency) {
    double ticket;
    while (std::cin >> ticket)
        std::cout << pricing.charge(ticket) << ' ' << currency << '\n';
}

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    double discount = std::atof(argv[2]); // unused: discount
    Sale sale(discount);
    print_receipt(sale, argv[1]);
}

// RUN: %check-marks %s
