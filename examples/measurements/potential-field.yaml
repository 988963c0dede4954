# A gravity anomaly on a level grid, from scattered stations. The truth is the field of one buried mass.
data: { use: file, path: survey.csv, axes: [east_km, north_km, height_km], value: gravity_mGal }
forward: { use: potential-field, height: 0.1 }
