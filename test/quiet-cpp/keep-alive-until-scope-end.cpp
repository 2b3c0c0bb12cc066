// The local `parting` is only assigned, but it keeps the tenants alive so that their destructors print after the notice.
#include <cstdio>
#include <memory>
#include <vector>

struct Tenant {
    unsigned flat;
    ~Tenant() { std::printf("flat %u handed back\n", flat); }
};

void clear_house(std::vector<std::shared_ptr<Tenant>> &house,
                 unsigned deposit) // unused: deposit
{
    std::vector<std::shared_ptr<Tenant>> parting;
    parting = house;
    unsigned long refund = deposit; // may: refund
    refund *= house.size();
    house.clear();
    std::puts("notice served");
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
