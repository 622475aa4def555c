"""What both halves of the benchmark use: the command, a clock, and the table of results."""
import json
import os
import statistics
import subprocess
import sys
import time

BUILD = os.path.abspath(sys.argv[1])
SINGVER = os.path.join(BUILD, "singver")
rows = []


def singver(*arguments):
    return subprocess.run([SINGVER, *arguments], check=True, capture_output=True).stdout


def with_memory(*arguments):
    """The command's JSON output, and its peak resident memory in MB."""
    done = subprocess.run(["/usr/bin/time", "-f", "%M", SINGVER, *arguments, "--format", "json"],
                          check=True, capture_output=True)
    return json.loads(done.stdout), int(done.stderr.split()[-1]) * 1.024e-3


def timed(work, repeats):
    """The median time, and the last answer."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), answer


def agree(what, found, wanted):
    if not abs(found - wanted) <= 1e-4 * abs(wanted):
        sys.exit(f"The answers disagree: {what} is {found}, not {wanted}.")


def record(measure, value, unit, bound, target, seconds=None, peer=None, names=("", "")):
    """`names` are those of the task and of the peer, if this is a comparison with one."""
    is_met = value >= target if bound == "at least" else value <= target
    numbers = ["" if x is None else f"{float(f'{x:.3g}'):g}" for x in (value, seconds, peer)]
    rows.append([measure, numbers[0], unit, bound, target, "yes" if is_met else "no", *numbers[1:],
                 *names])
    print(f"{measure:52}{numbers[0]:>6} {unit:3}({bound} {target}){'' if is_met else '  MISSED'}",
          flush=True)
