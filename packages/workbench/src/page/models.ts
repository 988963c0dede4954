// How the built-in models are offered. One that is not here goes by its id, and has a form all the same.

/** What its users call it, and the options that most of them give although none is required. */
type Offer = readonly [title: string, ...first: string[]];

export const GROUPS: Readonly<Record<string, Readonly<Record<string, Offer>>>> = {
  Measurements: {
    convolution: ['Blurred spectrum or image', 'psf', 'path', 'normalize'],
    relaxation: ['NMR relaxation', 'kind'],
    impedance: ['Impedance spectrum', 'blocking'],
    'light-scattering': [
      'Dynamic light scattering',
      'wavelength',
      'angle',
      'temperature',
      'viscosity',
      'refractiveIndex',
    ],
    lifetimes: ['Fluorescence lifetimes', 'response', 'step'],
    dipolar: ['DEER trace'],
    'heat-flux': ['Thermocouple in a wall'],
    derivative: ['Derivative of a series', 'order'],
    abel: ['Abel projection', 'center'],
    tomography: ['Tomography', 'angles'],
    'potential-field': ['Gravity or magnetic survey', 'height'],
    holography: ['Acoustic holography', 'frequency'],
  },
  'General equations': {
    kernel: ['Integral equation'],
    matrix: ['Matrix', 'path'],
    diffusion: ['Diffusion in any region', 'a', 'source', 'initialValue', 'boundary'],
    helmholtz: ['Steady field in any region', 'a', 'source', 'boundary'],
    chain: ['Models in turn'],
    stack: ['Models side by side'],
  },
  'Diffusion, from a final state': {
    'fractional-source': ['Source between fixed ends', 'T', 'a'],
    'fractional-backward': ['Initial state between fixed ends', 'T', 'a'],
    'parabolic-source': ['Source, with drift and decay', 'T', 'diffusivity'],
    'mixed-diffusion-backward': ['Initial state, with open ends', 'T', 'local'],
    'caputo-fabrizio-source': ['Source, with fading memory', 'T'],
    'rayleigh-stokes-source': ['Force on a second-grade fluid', 'T'],
  },
  'Fields, from part of a boundary': {
    'cauchy-slab': ['Under a line or a plane', 'depth', 'k2'],
    'cauchy-box': ['In a box', 'depth', 'k2'],
    'cauchy-disc': ['On a disc', 'radius', 'k2'],
    'cauchy-curve': ['On a closed curve', 'path', 'k2'],
    'cauchy-surface': ['On a closed surface', 'path', 'k2'],
    'modified-helmholtz-source': ['Source in a half strip', 'k', 'y'],
  },
  Others: {
    'analytic-continuation': ['Analytic continuation'],
    'nonlinear-diffusivity': ['Nonlinear diffusivity', 'T'],
    'degenerate-time-source': ['Time factor of a source', 'T'],
    'test-problem': ['Classic test problem'],
  },
};

const OFFERS = new Map(Object.values(GROUPS).flatMap((group) => Object.entries(group)));

export const isOffered = (id: string) => OFFERS.has(id);
export const titleOf = (id: string) => OFFERS.get(id)?.[0] ?? id;
export const firstOptionsOf = (id: string) => OFFERS.get(id)?.slice(1) ?? [];
