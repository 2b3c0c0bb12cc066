// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// Ten programs of our own, one for each row of Table 4.1 in the thesis on input data usage in Infer.
// The thesis prints few of its programs, so these follow its description: maps, sets, loops over
// keys, nested branches and functions with no output. Each variable has a mark.
#include <iostream>
#include <map>
#include <set>
#include <string>

using Table = std::map<std::string, int>;

// BRCA_example: records are tallied by class, and all of it is printed.
void tally(int records) { // used: records
  Table counts;           // used: counts
  for (int i = 0; i < records; i++) { // used: i
    std::string kind;                 // used: kind
    int score;                        // used: score
    std::cin >> kind >> score;        // used: kind, score
    if (score > 0) counts[kind]++;
  }
  for (const auto &entry : counts) // used: entry
    std::cout << entry.first << entry.second;
}

// Dict_descr_example: one of two tables is filled and never consulted.
int price_of(const std::string &item, // used: item
             int price,               // used: price
             int stock) {             // unused: stock
  Table prices;                       // used: prices
  Table stocks;                       // proved: stocks
  prices[item] = price;
  stocks[item] = stock;
  int total = 0;                   // used: total
  for (const auto &entry : prices) // used: entry
    total += entry.second;
  return total;
}

// Dict_example: with no output, nothing has an effect.
void no_output(int key,     // proved: key
               int value,   // proved: value
               int limit) { // proved: limit
  std::map<int, int> table; // proved: table
  std::set<int> large;      // proved: large
  table[key] = value;
  int count = 0;                    // proved: count
  for (const auto &entry : table) { // proved: entry
    if (entry.second > limit) large.insert(entry.first);
    count++;
  }
}

// Dict_example_container: a value is stored, and found again by its key.
int stored(int key, int value) { // used: key, value
  std::map<int, int> table;      // used: table
  table[key] = value;
  return table.count(3) ? table.at(3) : 0;
}

// Dict_if_example: a value from the table acts only through a branch.
bool exceeds(int value, int limit) { // used: value, limit
  Table table{{"value", value}};     // used: table
  bool result = false;               // used: result
  if (table["value"] > limit) result = true;
  return result;
}

// Dict_simple_example: one entry is computed from another.
int derived(int value) { // used: value
  Table table;           // used: table
  table["in"] = value;
  table["out"] = table["in"] + 1;
  return table["out"];
}

// Esop2018: one check writes the wrong variable, and another reads the wrong one.
bool may_board(bool has_ticket,   // unused: has_ticket
               bool has_passport, // used: has_passport
               bool has_visa,     // unused: has_visa
               bool is_crew) {    // used: is_crew
  bool allowed = true;            // used: allowed
  if (!has_ticket) has_ticket = false;
  if (!has_passport) allowed = is_crew;
  if (!has_passport) allowed = is_crew;
  return allowed;
}

// Larger_expressions: long expressions, of which only some reach the result.
int expressions(int a, int b, int c,   // used: a, b, c
                int d, int e, int f) { // proved: d, e, f
  int kept = (a + b) * (a - c) / 2;    // used: kept
  int mixed = kept * d + (e - a) * b;  // proved: mixed
  bool flag = mixed > f && (c < d || e != b); // proved: flag
  int chosen = flag ? mixed : kept + f;       // proved: chosen
  if (a > b && (b > c || kept > 0)) kept += a * b - c;
  return kept;
}

// Running_example: the keys of a table are walked, and its values are left.
int known_words(const std::set<std::string> &known, // used: known
                int words) {                        // used: words
  Table weights;                                    // used: weights
  for (int i = 0; i < words; i++) {                 // used: i
    std::string word;                               // used: word
    int weight;                                     // proved: weight
    std::cin >> word;                               // used: word
    std::cin >> weight;                             // unused: weight
    weights[word] = weight;
  }
  int found = 0;                    // used: found
  for (const auto &entry : weights) // used: entry
    if (known.count(entry.first)) found++;
  return found;
}

// Three_dict_example: data passes through three tables, as keys and as values.
int three_tables(int key, int value, int factor) { // used: key, value, factor
  std::map<int, int> first, second, third;         // used: first, second, third
  first[key] = value;
  for (const auto &entry : first) // used: entry
    second[entry.second] = entry.first;
  for (const auto &entry : second) // used: entry
    third[entry.first] = entry.second * factor;
  return third[1];
}
