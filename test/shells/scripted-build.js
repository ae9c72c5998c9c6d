import { buildSync } from "esbuild";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildApp } from "../support/app.js";

const root = join(import.meta.dirname, "../..");

/** A build with the named real bundles, the scripted service, and a page that holds only the bridge. */
export function scriptedBuild(...realBundles) {
  const dist = mkdtempSync(join(tmpdir(), "trayplan-build-"));
  if (realBundles.length > 0) buildApp(dist, realBundles);
  const entryPoints = [join(import.meta.dirname, "scripted-service.js")];
  buildSync({ entryPoints, bundle: true, platform: "node", outfile: join(dist, "service-worker.cjs") });

  const renderer = join(dist, "renderer");
  mkdirSync(renderer);
  const contents = 'import { bridge } from "./src-renderer/bridge/index.ts"; window.bridge = bridge;';
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, outfile: join(renderer, "main.js") });
  copyFileSync(join(root, "src-renderer/index.html"), join(renderer, "index.html"));
  copyFileSync(join(root, "assets/icons/icon.svg"), join(renderer, "icon.svg"));
  writeFileSync(join(renderer, "main.css"), "");
  return { dist, remove: () => rmSync(dist, { recursive: true, force: true, maxRetries: 3 }) };
}
