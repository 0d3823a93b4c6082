import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { type Plugin, defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

const POLICY = [
  "default-src 'none'",
  ...["script", "style", "img", "font", "manifest", "worker"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any host. Live reload needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*?>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg,woff2}"],
    // A new version waits until the last tab of the old one closes. Until then the old files stay,
    // so no tab is reloaded, and none loses the parts that it has yet to load.
    skipWaiting: false,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
  manifest: {
    name: "Cronglass",
    short_name: "Cronglass",
    description: "A cron editor that tells the truth for the scheduler you really run.",
    theme_color: "#ffffff",
    background_color: "#fafaf9",
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
    })),
  },
});

export default defineConfig({
  // Relative, so that the site works from any sub-path.
  base: "./",
  plugins: [react(), tailwindcss(), contentSecurityPolicy, offline],
  build: {
    outDir: "dist/site",
    // The policy allows no data: URLs.
    assetsInlineLimit: 0,
    // Every browser that can run the page preloads modules itself.
    modulePreload: { polyfill: false },
  },
});
