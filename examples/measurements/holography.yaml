# Sound on a source's plane, from 81 scattered microphones. The truth is the field of two monopoles.
data: { use: file, path: microphones.csv }
forward: { use: holography, frequency: 1000, distance: 0.04 }
