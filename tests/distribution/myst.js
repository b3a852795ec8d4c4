// Jupyter Book 2 parses a book itself, but leaves the HTML to a theme that it downloads, and that is
// in no package registry. The theme's renderer and style sheet are, so these files put a page
// together from them. It lacks the theme's header, sidebars and scripts.

export const MYST_THEME = {
  "theme/template.yml": "jtex: v1\ntitle: Bare\n",
  "theme/package.json": JSON.stringify({
    private: true,
    dependencies: {
      "@myst-theme/providers": "1.4.1",
      "@myst-theme/styles": "1.4.1",
      "@tailwindcss/typography": "^0.5",
      "myst-to-react": "1.3.0",
      react: "^18",
      "react-dom": "^18",
      tailwindcss: "^3",
      esbuild: "0.28.2",
    },
  }),
  "theme/tailwind.config.js": `const { content, themeExtensions, safeList } = require("@myst-theme/styles");
    module.exports = { darkMode: "class", content, safelist: [...safeList, "article"], theme: { extend: themeExtensions }, plugins: [require("@tailwindcss/typography")] };`,
  "theme/app/page.jsx": `import { ThemeProvider } from "@myst-theme/providers";
    import { DEFAULT_RENDERERS, MyST } from "myst-to-react";
    import { renderToStaticMarkup } from "react-dom/server";
    import { mdast } from "../../_build/site/content/lesson.json";
    console.log("<!doctype html>" + renderToStaticMarkup(
      <html lang="en"><head><meta charSet="utf-8" /><link rel="stylesheet" href="../app.css" /></head><body>
        <ThemeProvider theme="light" setTheme={() => {}} renderers={DEFAULT_RENDERERS}>
          <article className="article content article-grid grid-gap"><MyST ast={mdast} /></article>
        </ThemeProvider>
      </body></html>));`,
};

/** Writes html/part/lesson.html from the parsed book. */
export const RENDER_MYST = [
  "mkdir -p html/part",
  "cd theme",
  "npm install --no-audit --no-fund",
  "npx tailwindcss --input node_modules/@myst-theme/styles/app.css --output ../html/app.css",
  "npx esbuild app/page.jsx --bundle --platform=node --jsx=automatic --outfile=page.cjs",
  "node page.cjs > ../html/part/lesson.html",
].join(" && ");
