"""The manufactured kernel.  Each matrix is the plate's EFIE, with one entry 1% too large."""
import ctypes as c
import json
import os
import shutil
import sys

import numpy as np
import scipy.io
import scipy.linalg
import scipy.linalg.interpolative as interpolative

from measure import BUILD, agree, record, singver, timed, with_memory

library = c.CDLL(os.path.join(BUILD, ".libs", "libsingver.so"))


class Level(c.Structure):
    _fields_ = [("name", c.c_char_p), ("matrix", c.c_void_p), ("rhs", c.c_void_p),
                ("exact", c.c_void_p), ("mesh", c.c_void_p), ("h", c.c_double)]


class Solution(c.Structure):
    """The head of singver_solution, as far as the metrics."""
    _fields_ = [("name", c.c_char_p), ("position", c.c_size_t), ("rows", c.c_size_t),
                ("n", c.c_size_t), ("h", c.c_double), ("rank", c.c_size_t), ("clear", c.c_bool),
                ("cut", c.c_double * 2), ("counts", c.c_size_t * 2), ("values", c.c_void_p),
                ("truncation", c.c_double), ("discretization", c.c_double)]


def call(function, *arguments):
    message = c.create_string_buffer(1024)
    if function(*arguments, message) != 0:
        sys.exit(message.value.decode())


def wrap(array):
    matrix, (m, n) = c.c_void_p(), array.reshape(len(array), -1).shape
    call(library.singver_matrix_wrap, c.byref(matrix), c.c_void_p(array.ctypes.data),
         int(np.iscomplexobj(array)), int(not array.flags.c_contiguous), c.c_size_t(m),
         c.c_size_t(n), c.c_size_t(0))
    return matrix


def solve(a, b, u):
    """The size of the discretization error, from the library."""
    matrices, solution = [wrap(x) for x in (a, b, u)], c.POINTER(Solution)()
    call(library.singver_solve, c.byref(solution), c.byref(Level(None, *matrices)), None)
    rank, error = solution.contents.rank, solution.contents.discretization
    library.singver_solution_free(solution)
    for matrix in matrices:
        library.singver_matrix_free(matrix)
    agree("the rank", rank, 9)
    return error


def by_gelsy(a, b, u):
    return abs(scipy.linalg.lstsq(a, b - a @ u, 1e-11, check_finite=False,
                                  lapack_driver="gelsy")[0]).max()


def by_interpolation(a, b, u):
    left, values, right = interpolative.svd(a, 1e-11)
    return abs(right @ (left.T @ (b - a @ u) / values)).max()


def read_market(path):
    matrix = c.c_void_p()
    call(library.singver_matrix_read, c.byref(matrix), os.fsencode(path))
    side = library.singver_matrix_rows(matrix)
    entries = np.empty((side, side))
    call(library.singver_matrix_copy, matrix, c.c_void_p(entries.ctypes.data))
    library.singver_matrix_free(matrix)
    return entries


def export(cells, alpha="1"):
    """Writes a faulty system.  Returns its files, and the error that theory predicts for it."""
    shutil.rmtree("level", ignore_errors=True)
    singver("mesh", "--cells", str(cells), "-o", "plate.msh")
    singver("manufacture", "plate.msh", "--alpha", alpha, "--beta", "1", "--matrix", "-o", "level")
    files = [f"level/{name}.npy" for name in ("A", "b", "exact")]
    column = cells // 2 * (6 * cells - 1) + 2 * cells - 1
    a = np.load(files[0], mmap_mode="r+")
    a[1, column] *= 1.01
    a.flush()
    return files, abs(np.load(files[2]).ravel()[column])


def load(files):
    return np.load(files[0]), np.load(files[1]).ravel(), np.load(files[2]).ravel()


def against_factorizations():
    files, _ = export(28)
    system = load(files)
    ours, error = timed(lambda: solve(*system), 15)
    gelsy, theirs = timed(lambda: by_gelsy(*system), 3)
    agree("dgelsy's error", theirs, error)
    sketch, theirs = timed(lambda: by_interpolation(*system), 3)
    agree("the interpolative error", theirs, error)
    process, output = timed(lambda: singver("solve", *files, "--format", "json"), 15)
    agree("the command's error", json.loads(output)["discretization"], error)
    record("n = 4620 in memory: gain on dgelsy", gelsy / ours, "x", "at least", 100, ours, gelsy,
           ("closest solution; n = 4620", "LAPACK dgelsy"))
    record("the same: gain on SciPy interpolative", sketch / ours, "x", "at least", 20, ours, sketch,
           ("closest solution; n = 4620", "SciPy interpolative"))
    record("the same from a file: gain on dgelsy", gelsy / process, "x", "at least", 50, process, gelsy,
           ("the same from a file", "LAPACK dgelsy in memory"))


def against_one_product():
    per_byte = {}
    for kind, cells, alpha in (("real", 48, "1"), ("complex", 40, "1+2i")):
        files, predicted = export(cells, alpha)
        a, b, u = load(files)
        for order in ("rows", "columns"):
            a = a if order == "rows" else np.asfortranarray(a)
            ours, error = timed(lambda: solve(a, b, u), 9)
            agree("the error", error, predicted)
            per_byte[kind, order] = ours / a.nbytes * 1e9
            if kind == "real":
                product, _ = timed(lambda: a @ u, 9)
                record(f"n = 13680 by {order}: time over one dgemv", ours / product, "x", "at most", 5,
                       ours, product, (f"n = 13680 by {order}", "one product with a vector"))
    for order in ("rows", "columns"):
        pair = per_byte["complex", order], per_byte["real", order]
        record(f"complex by {order}: time per GB over real", pair[0] / pair[1], "x", "at most", 2, *pair)


def streaming():
    for size, cells in (("1 GB", 44), ("6 GB", 68)):
        files, predicted = export(cells)
        seconds, (output, memory) = timed(lambda: with_memory("solve", *files), 3)
        agree("the streamed error", output["discretization"], predicted)
        record(f"{size} file: peak memory", memory, "MB", "at most", 256, seconds)


def reading_text():
    a = load(export(16)[0])[0]
    scipy.io.mmwrite("A.mtx", a, symmetry="general", precision=17)
    ours, found = timed(lambda: read_market("A.mtx"), 5)
    peer, wanted = timed(lambda: scipy.io.mmread("A.mtx"), 3)
    agree("the share of equal entries", np.mean(found == wanted) // 1, 1)
    record("Matrix Market: gain on SciPy mmread", peer / ours, "x", "at least", 3, ours, peer,
           ("reading Matrix Market", "SciPy mmread"))


def the_paper():
    seconds, _ = timed(lambda: singver("paper"), 9)
    record("all 20 cases", seconds, "s", "at most", 0.5, seconds)
    times = []
    for cells in (410, 1296):
        seconds, (output, memory) = timed(
            lambda: with_memory("paper", "efie/1c", "--levels", str(4 * cells**2)), 5)
        agree("the error of efie/1c", output[0]["discretization"],
              np.cos(np.pi / 4 * (0.5 + 0.5 / cells)))
        times.append(seconds)
        if cells == 410:
            record("efie/1c at a million unknowns", seconds, "s", "at most", 2, seconds)
            record("the same: peak memory", memory, "MB", "at most", 1000)
    record("efie/1c at ten million: time over one million", times[1] / times[0], "x", "at most", 12,
           times[1], times[0])


def run():
    for part in (against_factorizations, against_one_product, streaming, reading_text, the_paper):
        part()
    shutil.rmtree("level")
