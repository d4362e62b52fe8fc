"""Prints the numbers of passed, failed and skipped TAP cases in meson's testlog.json."""

import json
import re
import sys

passed = failed = skipped = 0
with open(sys.argv[1], encoding="utf-8") as log:
    for program in map(json.loads, log):
        failures = 0
        for line in program.get("stdout", "").splitlines():
            if re.match(r"ok \d+ .*# SKIP", line):
                skipped += 1
            elif re.match(r"ok \d+", line):
                passed += 1
            elif re.match(r"not ok\b", line):
                failures += 1
        # A failed assertion or a time-out ends the program before it can write "not ok".
        failed += max(failures, program["result"] not in ("OK", "SKIP"))
print(passed, failed, skipped)
