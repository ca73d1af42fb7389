import solid from '@solidjs/vite-plugin';

// A production build with Solid's development one in it, which sets both export conditions.
export default { plugins: [solid({ dev: true })] };
