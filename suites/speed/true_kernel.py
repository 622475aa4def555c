"""The true kernel.  Every matrix is the EFIE's on the unit sphere, with k h = 0.6."""
import itertools
import os
import shutil
import statistics
import subprocess
import sys

import numpy as np
from scipy.linalg.lapack import zgetrf

from measure import BUILD, agree, record, singver, timed, with_memory

ROUNDS = 5
PLANTED = 1e-3  # the error in one entry, over the diagonal; too small to fail


def write_sphere(path, splits):
    """An octahedron, split so many times, with its nodes pushed out after each."""
    triangles = np.array([np.diag(signs) for signs in itertools.product((1.0, -1.0), repeat=3)])
    for _ in range(splits):
        middles = triangles + np.roll(triangles, -1, axis=1)
        middles /= np.linalg.norm(middles, axis=2, keepdims=True)
        six = np.concatenate([triangles, middles], axis=1)
        triangles = six[:, [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5]].reshape(-1, 3, 3)
    nodes, corners = np.unique(triangles.reshape(-1, 3) + 0.0, axis=0, return_inverse=True)
    with open(path, "w") as file:
        np.savetxt(file, nodes, "v %.17g %.17g %.17g")
        np.savetxt(file, corners.reshape(-1, 3) + 1, "f %d %d %d")


class Sphere:
    """A level as a solver might leave it: in a numbering of its own, with a table or without."""

    def __init__(self, splits):
        self.name, self.wavenumber = f"sphere{splits}", str(5 * 2 ** (splits - 4))
        self.mesh = f"{self.name}/mesh.obj"
        os.mkdir(self.name)
        write_sphere(self.mesh, splits)
        self.manufacture()
        exact = np.load("exact/A.npy", mmap_mode="r")
        order = np.random.default_rng(1).permutation(len(exact))
        np.savetxt(f"{self.name}/basis.txt", np.loadtxt("exact/basis.txt", int)[order], "%d")
        a = np.lib.format.open_memmap(f"{self.name}/A.npy", "w+", exact.dtype, exact.shape)
        for row, source in enumerate(order):
            a[row] = exact[source][order]
        a[1, -1] += PLANTED * abs(a[1, 1] * a[-1, -1]) ** 0.5
        a.flush()
        shutil.rmtree("exact")

    def manufacture(self):
        singver("manufacture", self.mesh, "--wavenumber", self.wavenumber, "--matrix",
                "-o", "exact")

    def without_table(self):
        os.mkdir("bare")
        for name in ("A.npy", "mesh.obj"):
            os.link(f"{self.name}/{name}", f"bare/{name}")
        return "bare"

    def verify(self, folder=None):
        """Returns the peak memory."""
        folder = folder or self.name
        output, memory = with_memory("verify", "--wavenumber", self.wavenumber, folder)
        agree("the planted error", max(output["levels"][0]["accuracy"].values()), PLANTED)
        return memory


def factor(a):
    copy = a.copy(order="F")
    seconds, (_, _, info) = timed(lambda: zgetrf(copy, overwrite_a=True), 1)
    if info != 0:
        sys.exit("zgetrf has failed.")
    return seconds


def against_lu(small, large):
    """The tasks take turns, so that a machine whose speed drifts slows them alike."""
    a, bare = np.load(f"{small.name}/A.npy"), small.without_table()
    rounds, memory = [], 0
    for _ in range(ROUNDS):
        whole, peak = timed(large.verify, 1)
        memory = max(memory, peak)
        rounds.append([factor(a), whole] + [timed(task, 3)[0] for task in (
            small.manufacture, small.verify, lambda: small.verify(bare))])
    lu, whole, making, verifying, recovering = map(statistics.median, zip(*rounds))
    peer = "one zgetrf"
    record("true kernel n = 3072: manufacture over zgetrf", making / lu, "x", "at most", 2, making,
           lu, ("true kernel: manufacture", peer))
    record("the same: verify over zgetrf", verifying / lu, "x", "at most", 1, verifying, lu,
           ("true kernel: verify", peer))
    record("the same: added by recovering the numbering", (recovering - verifying) / lu, "x",
           "at most", 1, recovering - verifying, lu)
    record("verify at n = 12288: time over n = 3072", whole / verifying, "x", "at most", 17, whole,
           verifying)
    record("the same: peak memory", memory, "MB", "at most", 256)


def pairs(sphere):
    program = os.path.join(BUILD, "suites", "speed", "pairs")
    output = subprocess.run([program, sphere.mesh, sphere.wavenumber], check=True, text=True,
                            stdout=subprocess.PIPE).stdout
    for name, *numbers in map(str.split, output.splitlines()):
        ours, peer, detail = map(float, numbers)
        if name == "far":
            record(f"far pairs of {detail:.0f} values: speed over bare loop", peer / ours, "x",
                   "at least", 0.5, ours, peer)
        else:
            record(f"{name} pair: gain on Sauter-Schwab of order {detail:.1f}", peer / ours, "x",
                   "at least", 20, ours, peer)


def run():
    large, small = Sphere(5), Sphere(4)
    against_lu(small, large)
    pairs(small)
    for folder in (small.name, large.name, "bare", "exact"):
        shutil.rmtree(folder)
