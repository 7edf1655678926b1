import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  // Monaco and ELK are large, and load after the first paint.
  build: {
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: { input: ["index.html", "viewer.html"] },
  },
  preview: { host: "127.0.0.1" },
});
