# A magnetic anomaly on a level grid, from flight lines. aeromagnetic.yaml says how to prepare the file.
# File: osborne-magnetic/osborne-magnetic.csv.xz in github.com/fatiando/data.
# Credit: Geophysical Acquisition & Processing Section (2019), "MIM Data from Mt Isa Inlier, QLD (P1029), magnetic line
# data, AWAGS levelled", Geoscience Australia; prepared by the Fatiando a Terra developers. CC BY 4.0.
data: { use: file, path: data/aeromagnetic-lines.csv, axes: [east_m, north_m, height_m], value: anomaly_nT }
forward: { use: potential-field, height: 500 }
