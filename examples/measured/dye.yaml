# The fluorescence lifetimes of the dye Atto550 on DNA, from photon counts.
# Files: data/lifetime/Atto550_DNA.txt and data/IRF/irf.txt, renamed, in github.com/fdsteffen/Lifefit.
# Credit: Fabio Steffen (doi:10.1039/C6CP04277E). MIT licence.
data: { use: file, path: data/Atto550_DNA.txt }
forward: { use: lifetimes, response: data/Atto550_irf.txt }
