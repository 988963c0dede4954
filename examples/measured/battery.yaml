# The distribution of relaxation times of a battery, with its series resistance and inductance.
# File: data/exampleData.csv in github.com/ECSHackWeek/impedance.py.
# Credit: the impedance.py developers (doi:10.21105/joss.02349). MIT licence.
# Add the header frequency_Hz,real_ohm,imaginary_ohm.
data: { use: file, path: data/battery-impedance.csv }
forward: impedance
