#!/usr/bin/env python3
"""Measures how time and memory grow on large inputs of small width.

  bench/scaling.py [--sizes 1000,10000] [--families cycle,grid4] [--widths ghw,fhw]

Names and edge order are shuffled. Each cell is one whole process: reading, solving, verifying and
writing the witness. Prints a Markdown table, and fails unless every answer is proved optimal.
"""
import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "bin" / "hyperwidth"


def grid(rows, n):
    n -= n % rows
    return [(v, v + rows) for v in range(n - rows)] + [(v, v + 1) for v in range(n) if (v + 1) % rows]


def gluing(n, rng):
    """Small cyclic pieces, each glued to a random earlier edge or to one of its vertices."""
    edges, count = [(0, 1)], 2
    while count < n:
        shared = list(rng.choice(edges)[: rng.randint(1, 2)])
        fresh = rng.randint(3, 7)
        ring = shared + list(range(count, count + fresh))
        count += fresh
        edges += [(ring[i - 1], ring[i]) for i in range(len(ring))]
        edges += [tuple(rng.sample(ring, rng.randint(2, 3))) for _ in range(rng.randint(0, 2))]
    return edges


FAMILIES = {
    "cycle": lambda n, rng: [(v, (v + 1) % n) for v in range(n)],
    "ladder": lambda n, rng: grid(2, n),
    "triples": lambda n, rng: [(v, (v + 1) % n, (v + 2) % n) for v in range(n)],
    "grid4": lambda n, rng: grid(4, n),
    "gluing": gluing,
    "star": lambda n, rng: [(0, v) for v in range(1, n + 1)],
    "edge": lambda n, rng: [tuple(range(n))],
}


def write(path, family, size):
    rng = random.Random(size)
    edges = FAMILIES[family](size, rng)
    names = list(range(1 + max(map(max, edges))))
    rng.shuffle(names)
    rng.shuffle(edges)
    atoms = (f"e{i}({','.join(f'v{names[v]}' for v in edge)})" for i, edge in enumerate(edges))
    path.write_text(",\n".join(atoms) + ".\n")


def measure(path, width):
    """Returns the width, the seconds and the peak resident megabytes."""
    command = [LAUNCHER, "solve", path, "-w", width, "--timeout", "5m", "-o", path.with_suffix(".json")]
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env={"HYPERWIDTH_OPTS": "-Xmx3500m", **os.environ})
    headline = process.stdout.read().partition("\n")[0]
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{path.name}: not optimal: {headline}")
    return headline.split()[2], time.monotonic() - start, usage.ru_maxrss // 1024


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sizes", default="1000,10000,100000,1000000")
    parser.add_argument("--families", default=",".join(FAMILIES))
    parser.add_argument("--widths", default="ghw,fhw")
    parser.add_argument("--write", nargs=3, metavar=("FILE", "FAMILY", "SIZE"), help="only write one input")
    options = parser.parse_args()
    if options.write:
        return write(Path(options.write[0]), options.write[1], int(options.write[2]))
    sizes = options.sizes.split(",")
    print("| input | width | " + " | ".join(sizes) + " |\n|" + "---|" * (len(sizes) + 2))
    with tempfile.TemporaryDirectory() as folder:
        for family in options.families.split(","):
            paths = [Path(folder, f"{family}{size}.hg") for size in sizes]
            for path, size in zip(paths, sizes):
                # In a process of its own, since a child's peak memory starts from its parent's.
                subprocess.run([sys.executable, __file__, "--write", path, family, size], check=True)
            for width in options.widths.split(","):
                runs = [measure(path, width) for path in paths]
                values = ", ".join(dict.fromkeys(value for value, _, _ in runs))
                cells = " | ".join(f"{seconds:.1f} s, {megabytes} MB" for _, seconds, megabytes in runs)
                print(f"| {family} | {width} {values} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
