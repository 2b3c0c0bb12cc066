"""Prints a function that repeats one construct. It uses `x` and not `spare`."""
import sys


def body(shape: str, steps: range) -> str:
    operators = {"sum": " + ", "and": " && ", "comma": ", "}
    if shape in operators:
        return "return " + operators[shape].join("x" for _ in steps) + ";"
    if shape == "cases":
        return "switch (x) {" + "".join(f"case {i}:\n" for i in steps) + "return 1; } return 0;"
    if shape == "assignments":
        return "return " + "x = " * len(steps) + "counter;"
    separator = {"ifs": "", "else-ifs": "else "}[shape]
    return separator.join(f"if (x == {i}) counter += {i};\n" for i in steps) + "return counter;"


print("static int counter;")
print(f"int f(int x, int spare) {{\n{body(sys.argv[1], range(int(sys.argv[2])))}\n}}")
