import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function installedBrowser() {
  const { PATH = "", ProgramFiles = "", "ProgramFiles(x86)": programFiles32 = "" } = process.env;
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe", "msedge.exe"];
  return [
    ...names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    join(ProgramFiles, "Google/Chrome/Application/chrome.exe"),
    join(programFiles32, "Microsoft/Edge/Application/msedge.exe"),
  ].find((path) => existsSync(path));
}

async function packagedBrowser() {
  if (process.platform !== "linux") throw new Error("No Chromium was found. Set TRAYPLAN_CHROMIUM to one.");
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

export const findChromium = async () => process.env.TRAYPLAN_CHROMIUM || installedBrowser() || packagedBrowser();

/** A real, headless Chromium that contacts nothing by itself. */
export async function launchChromium() {
  const options = {
    executablePath: await findChromium(),
    // Chromium refuses to run its sandbox as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  };
  return chromium.launch(options);
}
