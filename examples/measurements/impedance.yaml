# The relaxation times behind an impedance spectrum. The truth is 10 Ω and 2 µH in series with an arc of 40 Ω at 2 ms.
data: { use: file, path: spectrum.csv }
forward: impedance
