// This program is correct: the derived method overrides the base one and applies the discount.
#include <cstdlib>
#include <iostream>

struct Pricing {
    virtual ~Pricing() = default;
    virtual double charge(double list) const { return list; }
};

class Sale : public Pricing {
public:
    explicit Sale(double off) : off_(off) {}
    double charge(double full) const override { return full * (1.0 - off_); }

private:
    double off_;
};

static void print_receipt(const Pricing &pricing, const char *currency) {
    double ticket;
    while (std::cin >> ticket)
        std::cout << pricing.charge(ticket) << ' ' << currency << '\n';
}

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    double discount = std::atof(argv[2]);
    Sale sale(discount);
    print_receipt(sale, argv[1]);
}

// no warning
// RUN: %check-marks %s
