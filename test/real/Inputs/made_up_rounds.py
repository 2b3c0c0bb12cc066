"""Feeds made-up costs to utils/bench/benchmark, from its folder."""
import runpy
import sys

sys.path.insert(0, ".")
benchmark = runpy.run_path("benchmark")
Cost, Round, report = (benchmark[name] for name in ("Cost", "Round", "report"))

for name, seconds, mebibytes in (("cheap", 1.5, 150), ("slow", 2.1, 150), ("hungry", 1.5, 210)):
    rounds = [
        Round(Cost(1, 100), Cost(s, mebibytes), Cost(10, 500), Cost(1.3, 110))
        for s in (1.2, seconds, 4)
    ]
    print(report(name, rounds))

project = runpy.run_path("benchmark-project")
for name, cold, edited in (("quick", 15, 3), ("cold", 21, 3), ("edited", 15, 4)):
    print(name)
    print(project["report"]([project["Round"](10, cold, edited)]))
