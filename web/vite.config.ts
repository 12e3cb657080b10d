import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { chunkOf } from "./plugins/chunks.ts";
import { compress } from "./plugins/compress.ts";

export default defineConfig({
  plugins: [react(), compress()],
  resolve: { tsconfigPaths: true },
  build: {
    // Each file is a request, and on a cache miss a Lambda invocation, so few are better.
    cssCodeSplit: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 650,
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: chunkOf }] } } },
  },
});
