"""Prints each finding of a report with its quiet rule, and the finding that it follows."""
import json
import sys
from pathlib import Path

findings = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))["findings"]
subjects = {each["fingerprint"]: each["subject"] for each in findings}
for each in findings:
    leader = each.get("follows")
    print(each["subject"], each.get("quiet_rule"), leader and subjects[leader["fingerprint"]])
