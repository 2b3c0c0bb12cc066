/* Any bytes are either refused with a place, or are a unit that can be written and read back. */
#include "fuzzer.h"

#include "base/hash.h"
#include "units/unit_file.h"

#include <stdlib.h>
#include <string.h>

/* It covers all that follows its line. */
static void repair_checksum(char *bytes, size_t size) {
  static const char key[] = "\nchecksum ";
  char *line = memmem(bytes, size, key, strlen(key));
  if (!line)
    return;
  size_t covered = (size_t)(line - bytes) + strlen(key) + HASH_DIGITS + 1;
  if (covered > size)
    return;
  struct hash_text checksum = spell_hash(hash_of(bytes + covered, size - covered));
  memcpy(line + strlen(key), checksum.digits, HASH_DIGITS);
}

/* Three mutations in four get a right checksum. The input that is saved then also suits datause. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  size = LLVMFuzzerMutate(data, size, capacity);
  if (rand_r(&seed) % 4)
    repair_checksum((char *)data, size);
  return size;
}

static void read_back(const struct unit_file *unit) {
  struct buffer text = write_unit_file(unit);
  struct unit_file copy;
  struct unit_fault fault = read_unit_file(text.bytes, text.size, &copy);
  assert(!fault.cause && strcmp(copy.source, unit->source) == 0);
  assert(copy.body.size == unit->body.size);
  unit_file_free(&copy);
  buffer_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct unit_file unit;
  struct unit_fault fault = read_unit_file((const char *)data, size, &unit);
  if (fault.cause)
    assert(fault.line);
  else
    read_back(&unit);
  unit_file_free(&unit);
  return 0;
}
