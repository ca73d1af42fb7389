import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';

export default defineConfig({
  plugins: [solid({ ssr: true })],
  build: { rolldownOptions: { input: 'src/client.tsx', output: { entryFileNames: '[name].js' } } },
});
