import solid from '@solidjs/vite-plugin';

export default {
  plugins: [solid({ ssr: true })],
  resolve: { alias: { 'solid-js/web': '@solidjs/web' } },
  build: { rolldownOptions: { input: 'src/client.tsx', output: { entryFileNames: '[name].js' } } },
};
