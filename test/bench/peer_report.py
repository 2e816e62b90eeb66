"""Fits embedding records as peer.py does, and draws each with its fit: 16 to a page of peer.pdf, with matplotlib."""

import sys

sys.dont_write_bytecode = True

import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from peer import curve, evaluate

PER_PAGE = 16
files = sys.argv[1:]

with PdfPages("peer.pdf") as pdf:
    for first in range(0, len(files), PER_PAGE):
        page = Figure(figsize=(8.3, 7))

        def draw(name, w, stress, fitted):
            axes = page.add_subplot(4, 4, len(page.axes) + 1, title=name)
            along = np.linspace(0, w.max(), 60)
            axes.plot(w, stress, along, curve(along, *fitted), "--", linewidth=0.8)

        for file in files[first : first + PER_PAGE]:
            evaluate(file, draw)
        pdf.savefig(page)
