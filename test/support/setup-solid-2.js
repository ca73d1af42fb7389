import { attribution } from 'solid-js/attribution';

// Solid's Vite plugin turns these checks on in development, where users would see their warnings.
// Holds are left out, since tests start slow work on purpose and show no spinner.
attribution.enable({ log: false, holds: false });
