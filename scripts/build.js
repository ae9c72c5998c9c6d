// Bundles the app: node scripts/build.js [--out DIR] [--only NAME]...
import { build } from "esbuild";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { licensesOf } from "./licenses.js";

const root = join(import.meta.dirname, "..");
const { values } = parseArgs({ options: { out: { type: "string" }, only: { type: "string", multiple: true } } });
const out = values.out ? resolve(values.out) : join(root, "dist");

const forNode = (name, entry, options) => ({
  entryPoints: { [name]: entry },
  outdir: out,
  outExtension: { ".js": ".cjs" },
  platform: "node",
  format: "cjs",
  target: "node22",
  mainFields: ["module", "main"],
  external: ["better-sqlite3", "electron"],
  // One copy, whether it is imported or required. Only this one has the code pages of old xls files.
  alias: { xlsx: createRequire(import.meta.url).resolve("xlsx") },
  define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
  // Less to parse at start-up. Names are kept, so that a stack trace can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  ...options,
});

const bundles = {
  trayplan: forNode("trayplan", "src-main/shells/launcher.ts", {
    target: "node18",
    banner: { js: "#!/usr/bin/env node" },
  }),
  cli: forNode("cli", "src-main/shells/cli/main.ts"),
  "service-worker": forNode("service-worker", "src-main/shells/host/service-worker.ts"),
  "reader-worker": forNode("reader-worker", "src-main/service/reader-worker.ts"),
  "electron-main": forNode("electron-main", "src-main/shells/electron/main.ts"),
  // A sandboxed preload has no Node: building it for a browser turns any use of Node into an error here.
  preload: forNode("preload", "src-main/shells/electron/preload.ts", { platform: "browser", external: ["electron"] }),
  renderer: {
    entryPoints: { main: "src-renderer/main.tsx", index: "src-renderer/index.html", icon: "assets/icons/icon.svg" },
    outdir: join(out, "renderer"),
    format: "esm",
    target: ["chrome120", "firefox121", "safari17.5"],
    jsx: "automatic",
    inject: ["src-renderer/bridge/no-eval.ts"],
    define: { "process.env.NODE_ENV": '"production"' },
    loader: { ".html": "copy", ".svg": "copy", ".woff2": "file", ".png": "file" },
    // What only Help needs is not parsed at start-up.
    splitting: true,
    chunkNames: "assets/[name]-[hash]",
    assetNames: "assets/[name]",
    minify: true,
  },
};

/** Replaces the file in one step, so that a running app never loads half of it. */
function replaceFile(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, contents, { mode: path.endsWith("trayplan.cjs") ? 0o755 : 0o644 });
  renameSync(draft, path);
}

/** Gives the files that went into the bundle. */
async function writeBundle(name) {
  if (!Object.hasOwn(bundles, name)) throw new Error(`The bundles are: ${Object.keys(bundles).join(", ")}.`);
  const shared = { absWorkingDir: root, bundle: true, write: false, logLevel: "warning", logLimit: 5 };
  const { outputFiles, metafile } = await build({ ...shared, metafile: true, ...bundles[name] });
  for (const { path, contents } of outputFiles) replaceFile(path, contents);
  return Object.keys(metafile.inputs);
}

// scripts/ready.js compares this file's time with the sources'. Only a whole build leaves one.
const stamp = join(out, ".built");
rmSync(stamp, { force: true });
// Chunks are named by their content, so those of earlier builds would pile up.
if (!values.only) rmSync(join(out, "renderer/assets"), { recursive: true, force: true });

const names = values.only ?? Object.keys(bundles);
const results = await Promise.allSettled(names.map(writeBundle));
results.forEach(({ status, reason }, index) => {
  if (status === "fulfilled") return;
  // esbuild has printed its own errors by now.
  console.error(`Could not build ${names[index]}.${reason.errors ? "" : ` ${reason.message}`}`);
  process.exitCode = 1;
});
if (!process.exitCode && !values.only) {
  const inputs = results.flatMap(({ value }) => value);
  replaceFile(join(out, "licenses.txt"), licensesOf(inputs, root));
  replaceFile(stamp, "");
}
