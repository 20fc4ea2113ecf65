#!/usr/bin/env python3
"""Times the programme over the backbone on ladders, at ghw <= 2, split 2 and irregularity 1.

The backbone forgets the vertices in order along the ladder. Each cell is one whole process.
The variable HYPERWIDTH names another launcher.
"""
import subprocess
import tempfile
import time
from pathlib import Path

from scaling import LAUNCHER, grid

SIZES = [1000, 10000, 100000]


def seconds(folder, size, command):
    ladder, order = Path(folder, "ladder.hg"), Path(folder, "ladder.order")
    ladder.write_text(",\n".join(f"e{i}(v{u},v{v})" for i, (u, v) in enumerate(grid(2, size))) + ".\n")
    order.write_text("\n".join(f"v{v}" for v in range(size)))
    budget = ["--backbone", order, "-k", "2", "--max-split", "2", "--max-irregularity", "1"]
    start = time.monotonic()
    subprocess.run([LAUNCHER, *command, ladder, *budget], check=True, stdout=subprocess.DEVNULL)
    return time.monotonic() - start


if __name__ == "__main__":
    print("| vertices | " + " | ".join(map(str, SIZES)) + " |\n|" + "---|" * (len(SIZES) + 1))
    with tempfile.TemporaryDirectory() as folder:
        for command in (["solve"], ["forests", "--count"]):
            cells = " | ".join(f"{seconds(folder, size, command):.1f} s" for size in SIZES)
            print(f"| `{' '.join(command)}` | {cells} |", flush=True)
