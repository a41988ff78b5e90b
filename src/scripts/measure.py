"""The two measurements that the benchmarks cannot make from Java.

measure.py peer FILE RUNS    quitefastmst's best seconds on a Highways file, and its total
measure.py memory COMMAND…   the command's peak resident size in bytes
"""

import math
import resource
import subprocess
import sys
import time


def peer(file: str, runs: int) -> None:
    """Times the solve alone. OMP_NUM_THREADS sets the number of threads."""
    # Imported here, because a child process starts out with its parent's resident size.
    import numpy
    import quitefastmst

    with open(file, encoding="ascii") as text:
        towns = numpy.loadtxt(text, max_rows=int(text.readline()))
    best = math.inf
    for _ in range(runs):
        start = time.perf_counter()
        lengths = quitefastmst.mst_euclid(towns)[0]
        best = min(best, time.perf_counter() - start)
    print(best, math.fsum(lengths))


def memory(command: list[str]) -> None:
    """Runs the command once. macOS counts in bytes, and other systems in kibibytes."""
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(peak if sys.platform == "darwin" else peak * 1024)


if __name__ == "__main__":
    if sys.argv[1] == "peer":
        peer(sys.argv[2], int(sys.argv[3]))
    else:
        memory(sys.argv[2:])
