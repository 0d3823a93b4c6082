import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative, so that the site works from any sub-path.
  base: "./",
  plugins: [react(), tailwindcss()],
  build: { outDir: "dist/site" },
  test: {
    include: ["src/**/*.test.{ts,tsx}"],
    // Only a guard against hangs: speed is measured by benchmarks, not by tests.
    testTimeout: 60_000,
  },
});
