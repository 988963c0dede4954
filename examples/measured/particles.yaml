# The radii of polypropylene particles in water, from an ALV correlator at 90°. The settings come from its header.
# File: "testdata/mw002-03/7 2021 MW002-030000_0001.ASC" in github.com/BAMresearch/analyse_dls_with_contin, renamed.
# Credit: Ingo Bressler, Bundesanstalt für Materialforschung und -prüfung. MIT licence.
data: { use: file, path: data/MW002-030000_0001.ASC, sheet: Correlation, axes: 1, value: 6 }
forward: light-scattering
