export default {
  esbuild: { jsx: 'automatic' },
  build: { outDir: '../wwwroot', emptyOutDir: true },
};
