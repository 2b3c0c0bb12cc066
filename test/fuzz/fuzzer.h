/* What every libFuzzer target shares. A sanitizer's report or a failed assertion is a bug. */
#ifndef DU_TEST_FUZZER_H
#define DU_TEST_FUZZER_H

#undef NDEBUG
#include <assert.h>
#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* libFuzzer uses the first if a target defines it, and provides the second. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

#endif
