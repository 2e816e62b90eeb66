# A timberlab study. Lines that start with # do nothing; remove the # to use one.
format: 1
title: from-init
# language: de

# One of: withdrawal, embedding, connection, compression, bending, shear, table.
test: withdrawal

# One row per specimen. Several tables are stacked, or joined by id.
specimens: proben.csv

# The machine's files. {id} stands for the specimen's id.
curves: 'curves/{id}.csv' # 9 found

# Headers that timberlab does not recognise, and units that the files lack.
# columns: { F_max: My header }
# units: { F_max: kN }
# read: { decimal: comma }

# Values that all specimens share.
# set: { d: 16 mm }

# The columns that make a series.
by: Reihe

# A specimen to leave out of the statistics. It stays in the report, with the reason.
# exclude: { A-07: knot at the fastener }

# Without this list, the usual analyses for the kind of test are run.
# analyses:
#   - describe: f_ax
#   - anova: f_ax
