// npm runs this after an install in the checkout, before packing, and in its own clone of a git URL.
try {
  import.meta.resolve("esbuild");
} catch {
  // With --global, npm runs this without the build tools, and would then link to a clone that it deletes.
  console.error(`trayplan cannot be built: npm has not installed its build tools.
In a checkout, run "npm ci". To install globally from a git URL, pack it first:

    npm pack GIT_URL
    npm install --global ./trayplan-${process.env.npm_package_version}.tgz
`);
  process.exit(1);
}

await import("./build.js");
