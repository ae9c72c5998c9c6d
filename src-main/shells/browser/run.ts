import { spawn } from "node:child_process";
import { builtFile } from "../built-files.ts";
import { startServiceHost } from "../host/service-host.ts";
import { rendererFiles } from "../renderer-files.ts";
import { serveBrowserShell } from "./server.ts";

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    win32: ["rundll32.exe", "url.dll,FileProtocolHandler"],
    darwin: ["open"],
  };
  const [command, ...args] = openers[process.platform] ?? ["xdg-open"];
  const advise = () => console.error("No browser could be opened. Paste the address into one.");
  spawn(command, [...args, url], { stdio: "ignore", detached: true })
    .on("error", advise)
    .on("exit", (code) => {
      if (code !== 0) advise();
    })
    .unref();
}

/** Serves the app until the process is asked to stop. */
export async function runBrowserShell(dataDir: string, open: boolean): Promise<void> {
  const files = rendererFiles(builtFile("renderer"));
  const host = startServiceHost(dataDir, builtFile("."));
  try {
    const shell = await serveBrowserShell(host, files);
    // The listeners stay: under the launcher, one Ctrl+C arrives twice.
    const stopped = new Promise((resolve) => {
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
    });
    console.log(shell.url);
    if (process.stderr.isTTY) console.error("trayplan is running at this address. Press Ctrl+C to stop it.");
    if (open) openInBrowser(shell.url);
    await stopped;
    await shell.close();
  } finally {
    await host.close();
  }
}
