"""Usage: bench.py BUILD-FOLDER RESULTS.csv

Times singver beside its peers, in one run, and checks that their answers agree.  The largest matrix
takes 6.1 GB in the build folder.  Each measure has a target, so that a change which slows singver
down is noticed.
"""
import csv
import os
import shutil
import sys
import tempfile

from measure import BUILD, rows

try:
    import manufactured
    import true_kernel
except ImportError:
    sys.exit("The benchmark needs SciPy. On Debian: apt-get install python3-scipy")

RESULTS = os.path.abspath(sys.argv[2])

with tempfile.TemporaryDirectory(prefix="bench-", dir=BUILD) as scratch:
    if shutil.disk_usage(scratch).free < 6.5e9:
        sys.exit(f"The benchmark needs 6.5 GB of free space in {BUILD}.")
    os.chdir(scratch)
    true_kernel.run()
    manufactured.run()
with open(RESULTS + ".new", "w", newline="") as file:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow("measure value unit bound target met seconds peer_seconds task peer".split())
    writer.writerows(rows)
os.replace(RESULTS + ".new", RESULTS)
