"""What a lab's own script does with embedding records, using pandas and SciPy. Prints its results as JSON."""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import curve_fit

AREA = 16 * 32
F_EST = 15000

# Once glibc has freed a block this large, it keeps smaller ones instead of returning each temporary array to the system.
# Where page faults are dear, as in a virtual machine, that makes the script four times as fast.
np.empty(30_000_000, np.uint8)


def curve(w, k1, k2, k3, slip):
    x = np.maximum(w - slip, 0)
    return (k2 + k3 * x) * (1 - np.exp(-k1 * x / k2))


def jacobian(w, k1, k2, k3, slip):
    x = np.maximum(w - slip, 0)
    decay = np.exp(-k1 * x / k2)
    tangent = (k2 + k3 * x) * decay
    by_k1 = tangent * x / k2
    by_slip = np.where(x > 0, -k3 * (1 - decay) - tangent * k1 / k2, 0)
    return np.column_stack([by_k1, 1 - decay - by_k1 * k1 / k2, x * (1 - decay), by_slip])


def evaluate(file, draw=None):
    table = pd.read_csv(file, sep=";", decimal=",", encoding="cp1252", skiprows=6, header=None, usecols=[1, 2], dtype=np.float64)
    w, force = table[1].to_numpy(), table[2].to_numpy() * 1000
    # The loop lies between the first arrival at 0.4 F_est and the last sample below it.
    arrival = np.argmax(force >= 0.397 * F_EST)
    regained = np.flatnonzero(force < 0.397 * F_EST)[-1]
    w01, w04 = w[np.argmax(force >= 0.1 * F_EST)], w[arrival]
    keep = w <= 5
    keep[arrival:regained] = False
    w, stress = w[keep], force[keep] / AREA
    modulus = 0.3 * F_EST / AREA / (w04 - w01)
    start = [1.3 * modulus, 0.8 * stress.max(), 0.04 * stress.max(), w01 - 0.1 * F_EST / AREA / (1.3 * modulus)]
    fitted, _ = curve_fit(curve, w, stress, start, jac=jacobian)
    if draw:
        draw(Path(file).stem, w, stress, fitted)
    return {"id": Path(file).stem, "f_h": stress.max(), "K_s": modulus, **dict(zip(["K_1", "K_2", "K_3", "w_s"], fitted))}


if __name__ == "__main__":
    print(json.dumps([evaluate(file) for file in sys.argv[1:]]))
