"""Saves one level of a ladder for `singver verify`.  Copy this function into your solver."""
from pathlib import Path

import numpy as np


def export_level(folder, A, plus, minus):
    """Unknown k flows from the triangle whose Gmsh tag is plus[k] to the one tagged minus[k]."""
    Path(folder).mkdir(parents=True, exist_ok=True)
    np.save(Path(folder, "A.npy"), A)
    np.savetxt(Path(folder, "basis.txt"), np.column_stack([plus, minus]), fmt="%d")
