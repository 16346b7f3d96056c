/** L2 errors at 0.5 s with no limiter, from an independent prototype: by degree, for 16, 32, 64 and 128 cells along x. */
export const VORTEX_ERRORS = {
  modal: {
    straight: [
      [6.66e-1, 1.77e-1, 4.08e-2],
      [1.72e-1, 2.93e-2, 4.88e-3],
      [6.51e-2, 6.91e-3, 4.18e-4],
      [2.44e-2, 1.26e-3, 4.65e-5],
    ],
    curved: [[], [1.56e-1, 2.69e-2, 4.32e-3], [6.32e-2, 5.88e-3, 3.41e-4], []],
  },
  legendre: {
    straight: [
      [6.62e-1, 2.38e-1, 7.49e-2, 2.2e-2],
      [2.23e-1, 4.47e-2, 7.61e-3, 1.25e-3],
      [8.45e-2, 8.99e-3, 7.56e-4],
      [3.45e-2, 2.1e-3, 8.61e-5],
    ],
    curved: [
      [6.14e-1, 2.45e-1, 7.66e-2],
      [2.27e-1, 4.22e-2, 7.5e-3],
      [7.71e-2, 8.51e-3, 6.58e-4],
      [2.76e-2, 1.65e-3, 6.46e-5],
    ],
  },
  lobatto: {
    straight: [
      [5.94e-1, 2.19e-1, 6.4e-2, 1.65e-2],
      [1.87e-1, 3.53e-2, 5.32e-3, 8.0e-4],
      [8.17e-2, 8.28e-3, 6.62e-4],
      [3.15e-2, 1.93e-3, 7.6e-5],
    ],
    curved: [[], [], [7.15e-2, 7.62e-3, 5.82e-4], []],
  },
} as const;

export const VORTEX_STUDY = {
  sizes: [16, 32, 64, 128],
  sizeLabel: "cells along x",
  errorLabel: "L2 error",
  tolerance: 0.15,
} as const;
