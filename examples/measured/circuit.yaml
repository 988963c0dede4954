# A resistor in series with one RC pair, from an impedance spectrum that ZPlot saved.
# File: data/Circuit1_EIS_1.z in github.com/ECSHackWeek/impedance.py.
# Credit: the impedance.py developers (doi:10.21105/joss.02349). MIT licence.
data: { use: file, path: data/Circuit1_EIS_1.z, axes: 1, value: 5, imag: 6 }
forward: impedance
