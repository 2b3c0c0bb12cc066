// This program is correct: each mark is weighted by its credits.
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

struct Course {
    double mark = 0.0;
    double credits = 1.0;
};

static double average(const std::vector<Course> &courses) {
    double sum = 0.0, weight = 0.0;
    for (const Course &c : courses) {
        sum += c.mark * c.credits;
        weight += c.credits;
    }
    return weight > 0.0 ? sum / weight : 0.0;
}

int main() {
    std::vector<Course> table;
    std::string line;
    while (std::getline(std::cin, line)) {
        std::istringstream fields(line);
        Course row;
        fields >> row.mark;
        fields >> row.credits;
        table.push_back(row);
    }
    std::cout << average(table) << '\n';
}

// no warning
// RUN: %check-marks %s
