# The distance in nm between two spin labels on a protein, from a four-pulse DEER trace.
# File: examples/data/experimental_mbp_protein_4pdeer.DTA in github.com/JeschkeLab/DeerLab.
# Credit: Luis Fábregas Ibáñez, Stefan Stoll, Gunnar Jeschke and contributors (doi:10.5194/mr-1-209-2020). MIT licence.
# Convert the spectrometer's binary file (DeerLab reads it) to the columns time_us, from 0, real and imaginary.
data: { use: file, path: data/mbp-deer-trace.csv }
forward: dipolar
