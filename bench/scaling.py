#!/usr/bin/env python3
"""Measures how time and memory grow on large inputs of small width.

  bench/scaling.py [--sizes 1000,10000] [--families cycle,grid4] [--widths ghw,fhw]

Names and edge order are shuffled. Each cell is one whole process: reading, solving, verifying and
writing the witness. Prints a Markdown table, and fails unless every answer is proved optimal.
The variable HYPERWIDTH names another launcher.
"""
import argparse
import itertools
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LAUNCHER = os.environ.get("HYPERWIDTH", Path(__file__).resolve().parent.parent / "bin" / "hyperwidth")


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


def cylinder(rows, n):
    n -= n % rows
    return [(v, (v + rows) % n) for v in range(n)] + [(v, v + 1) for v in range(n) if (v + 1) % rows]


def halin(n, rng):
    """A random binary tree, and a cycle through its leaves in their order."""
    children, leaves, count = {0: [1, 2, 3]}, [1, 2, 3], 4
    while count < n:
        at = rng.randrange(len(leaves))
        children[leaves[at]] = [count, count + 1]
        leaves[at] = count
        leaves.append(count + 1)
        count += 2
    ring, stack = [], [0]
    while stack:
        v = stack.pop()
        stack += children.get(v, [])
        ring += [] if v in children else [v]
    return [(v, w) for v in children for w in children[v]] + [(ring[i - 1], ring[i]) for i in range(len(ring))]


def sierpinski(n):
    """The level nearest to n vertices. Each smallest triangle is an edge."""
    triangles, count = [(0, 1, 2)], 3
    while count * 1.8 < n:
        finer = []
        for a, b, c in triangles:
            ab, bc, ca = count, count + 1, count + 2
            finer += [(a, ab, ca), (ab, b, bc), (ca, bc, c)]
            count += 3
        triangles = finer
    return triangles


def thickened(links, lengths):
    """A hexagon for each vertex of a cubic graph, and for each link a ladder between two of their sides."""
    corners = 1 + max(map(max, links))
    edges = [(6 * h + i, 6 * h + (i + 1) % 6) for h in range(corners) for i in range(6)]
    count, used = 6 * corners, [0] * corners
    for (g, h), length in zip(links, lengths):
        rung, last = [(6 * x + used[x], 6 * x + used[x] + 1) for x in (g, h)]
        used[g] += 2
        used[h] += 2
        for _ in range(length):
            edges += [(rung[0], count), (rung[1], count + 1), (count, count + 1)]
            rung, count = (count, count + 1), count + 2
        edges += [(rung[0], last[1]), (rung[1], last[0])]
    return edges


def network(n, rng):
    """Ladders of very different lengths, joined like a random series-parallel network."""
    links, corners = [(0, 1)] * 3, 2
    while corners < 12:
        g, h = links.pop(rng.randrange(len(links)))
        links += [(g, corners), (corners, corners + 1), (corners, corners + 1), (corners + 1, h)]
        corners += 2
    shares = [rng.random() ** 3 for _ in links]
    return thickened(links, [1 + int(n / 2 * share / sum(shares)) for share in shares])


def moebius(n):
    """A honeycomb strip of three rows, closed with a twist."""
    columns = n // 6 * 2
    step = lambda row, column: 3 * (column + 1) + row if column + 1 < columns else 2 - row
    edges = [(3 * c + r, step(r, c)) for c in range(columns) for r in range(3)]
    return edges + [(3 * c + c % 2, 3 * c + c % 2 + 1) for c in range(columns)]


def partial_tree(n, rng):
    """A random 4-tree in which no vertex gets over ten neighbours, less a quarter of its edges."""
    cliques, degree = [(0, 1, 2, 3)], [3] * 4
    edges = list(itertools.combinations(range(4), 2))
    while len(degree) < n:
        at = rng.randrange(max(0, len(cliques) - 8), len(cliques))
        clique, v = cliques[at], len(degree)
        if len(cliques) > 8 and max(degree[u] for u in clique) > 9:
            cliques.pop(at)
            continue
        degree.append(4)
        for u in clique:
            degree[u] += 1
            edges += [(u, v)] if rng.random() < 0.75 else []
        for dropped in sorted(clique, key=lambda u: -degree[u] - 3 * rng.random())[:2]:
            cliques.append(tuple(u for u in clique if u != dropped) + (v,))
    return edges


def band(n, rng):
    """A ring, with random triples among any five vertices in a row."""
    triples = [tuple((v + step) % n for step in rng.sample(range(5), 3)) for v in range(n) if rng.random() < 0.6]
    return [(v, (v + 1) % n) for v in range(n)] + triples


def grammar(n, rng):
    """Random triples are replaced, again and again, by a small random hypergraph on them."""
    triples, pairs, count = [(0, 1, 2), (0, 1, 2)], [], 3
    while count < n:
        at = rng.randrange(len(triples))
        a, b, c = rng.sample(triples[at], 3)
        x, y, z = count, count + 1, count + 2
        count += 3
        triples[at] = (a, x, y)
        triples.append(rng.choice([(b, y, z), (b, c, z), (x, y, z)]))
        pairs += [(c, x), (c, z), (b, z), (z, rng.choice([x, y]))]
    return triples + pairs


FAMILIES = {
    "cycle": lambda n, rng: [(v, (v + 1) % n) for v in range(n)],
    "ladder": lambda n, rng: grid(2, n),
    "triples": lambda n, rng: [(v, (v + 1) % n, (v + 2) % n) for v in range(n)],
    "grid4": lambda n, rng: grid(4, n),
    "gluing": gluing,
    "star": lambda n, rng: [(0, v) for v in range(1, n + 1)],
    "edge": lambda n, rng: [tuple(range(n))],
    "cylinder": lambda n, rng: cylinder(3, n),
    "halin": halin,
    "sierpinski": lambda n, rng: sierpinski(n),
    "k4": lambda n, rng: thickened(list(itertools.combinations(range(4), 2)), [(n - 24) // 12] * 6),
    "torus": lambda n, rng: cylinder(3, n) + [(v, v + 2) for v in range(0, n - n % 3, 3)],
    "moebius": lambda n, rng: moebius(n),
    "network": network,
    "partial-tree": partial_tree,
    "band": band,
    "grammar": grammar,
}


def write(path, family, size, seed):
    rng = random.Random(size + seed)
    edges = FAMILIES[family](size, rng)
    names = list(range(1 + max(map(max, edges))))
    rng.shuffle(names)
    rng.shuffle(edges)
    atoms = (f"e{i}({','.join(f'v{names[v]}' for v in edge)})" for i, edge in enumerate(edges))
    path.write_text(",\n".join(atoms) + ".\n")


def measure(path, options):
    """Returns the width or the bounds, the seconds and the peak resident megabytes."""
    command = [LAUNCHER, "solve", path, "-q", "-o", path.with_suffix(".json"), *options]
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env={"HYPERWIDTH_OPTS": "-Xmx3500m", **os.environ})
    words = process.stdout.read().split()
    _, status, usage = os.wait4(process.pid, 0)
    if not words:
        sys.exit(f"{path.name}: no answer")
    return words[2] if status == 0 else f"open, {words[0]} to {words[4]}", time.monotonic() - start, usage.ru_maxrss // 1024


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sizes", default="1000,10000,100000,1000000")
    parser.add_argument("--families", default=",".join(FAMILIES))
    parser.add_argument("--widths", default="ghw,fhw")
    parser.add_argument("--seeds", type=int, default=1, help="each cell is the worst of this many inputs")
    parser.add_argument("--timeout", default="5m")
    parser.add_argument("--write", nargs=4, metavar=("FILE", "FAMILY", "SIZE", "SEED"), help="only write one input")
    options = parser.parse_args()
    if options.write:
        return write(Path(options.write[0]), options.write[1], *map(int, options.write[2:]))
    sizes = options.sizes.split(",")
    print("| input | width | " + " | ".join(sizes) + " |\n|" + "---|" * (len(sizes) + 2))
    all_closed = True
    with tempfile.TemporaryDirectory() as folder:
        for family in options.families.split(","):
            path = lambda size, seed: Path(folder, f"{size}-{seed}.hg")
            for size, seed in itertools.product(sizes, range(options.seeds)):
                # In a process of its own, since a child's peak memory starts from its parent's.
                subprocess.run([sys.executable, __file__, "--write", path(size, seed), family, size, str(seed)], check=True)
            for width in options.widths.split(","):
                solve = ["-w", width, "--timeout", options.timeout]
                cells = [[measure(path(size, seed), solve) for seed in range(options.seeds)] for size in sizes]
                values = "; ".join(dict.fromkeys(value for runs in cells for value, _, _ in runs))
                worst = " | ".join(f"{max(run[1] for run in runs):.1f} s, {max(run[2] for run in runs)} MB" for runs in cells)
                print(f"| {family} | {width} {values} | {worst} |", flush=True)
                all_closed &= "open" not in values
    sys.exit(0 if all_closed else 1)


if __name__ == "__main__":
    main()
