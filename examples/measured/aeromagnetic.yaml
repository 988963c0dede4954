# A magnetic anomaly from every second flight line, as sources 300 m below the readings. The other lines are predicted.
# The default's limit on a steep colour of noise was set on this file, so the example is no test of that.
# File: osborne-magnetic/osborne-magnetic.csv.xz in github.com/fatiando/data.
# Credit: Geophysical Acquisition & Processing Section (2019), "MIM Data from Mt Isa Inlier, QLD (P1029), magnetic line
# data, AWAGS levelled", Geoscience Australia; prepared by the Fatiando a Terra developers. CC BY 4.0.
# Turn positions into metres from 140.77 E, 21.80 S, keep every eighth sample of the 25 east-west lines in the 5 km
# square about that point, and name the columns line, east_m, north_m, height_m, anomaly_nT.
data:
  use: file
  path: data/aeromagnetic-lines.csv
  axes: [east_m, north_m, height_m]
  value: anomaly_nT
  where: mod(round((north_m - 90)/200), 2) == 0 # the lines lie 200 m apart
forward:
  use: kernel
  kernel: 1/hypot(s1 - t1, s2 - t2, s3 - t3 + 300)
  grid: data
  quadrature: sum
  predict:
    path: data/aeromagnetic-lines.csv
    where: mod(round((north_m - 90)/200), 2) == 1
