// The field `station` is read from the file and left alone on purpose, because it holds the place that the record format gives it.
#include <stdint.h>
#include <stdio.h>

struct rain_record {
    uint32_t day;
    uint32_t station;
    uint32_t millimetres;
};

uint32_t rain_since(FILE *archive, uint32_t first_day,
                    uint32_t flood_mark) // unused: flood_mark
{
    struct rain_record row;
    uint32_t total = 0;
    uint32_t floods = 0; // may: floods
    while (fread(&row, sizeof row, 1, archive) == 1) {
        if (row.millimetres > flood_mark)
            floods++;
        if (row.day >= first_day)
            total += row.millimetres;
    }
    return total;
}

// RUN: %check-marks %s
