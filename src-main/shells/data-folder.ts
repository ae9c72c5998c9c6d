import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";
import { Refusal } from "../../src-shared/refusal.ts";

export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
}

const pathsOf = ({ platform }: Machine) => (platform === "win32" ? win32 : posix);

/** Where IT can name one data folder for all users of a machine. */
export function machineConfigFile({ platform, env }: Machine): string {
  if (platform === "win32") return win32.join(env.ProgramData || "C:\\ProgramData", "trayplan", "config.json");
  return platform === "darwin" ? "/Library/Application Support/trayplan/config.json" : "/etc/trayplan/config.json";
}

export const thisMachine = (): Machine => ({ platform: process.platform, env: process.env, home: homedir() });

/** On Windows, the user's folder on this PC. A hospital often redirects %APPDATA% to a network drive. */
export const localAppData = ({ env, home }: Machine): string =>
  env.LOCALAPPDATA || win32.join(home, "AppData", "Local");

export function userDataFolder(machine: Machine): string {
  const { platform, env, home } = machine;
  if (platform === "win32") return win32.join(localAppData(machine), "trayplan");
  if (platform === "darwin") return posix.join(home, "Library/Application Support/trayplan");
  return posix.join(env.XDG_DATA_HOME || posix.join(home, ".local/share"), "trayplan");
}

/** Notepad may add a byte order mark, and Windows PowerShell writes UTF-16. */
const decode = (bytes: Uint8Array) => new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);

/** A faulty file is refused: passing over it would open an empty store, and the data would seem lost. */
export function configuredFolder(file: string, machine: Machine): string | null {
  const refuse = (why: string) => new Refusal(`${file} should name the data folder, but ${why}`);
  let folder: unknown;
  try {
    folder = (JSON.parse(decode(readFileSync(file))) as { dataFolder?: unknown } | null)?.dataFolder;
  } catch (error) {
    if (error instanceof SyntaxError) throw refuse("it is not valid JSON. Write each backslash twice.");
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return null;
    throw refuse("it cannot be read. Check its permissions.");
  }
  if (typeof folder !== "string") throw refuse('it has no "dataFolder".');
  // In JSON, the lone backslash of "D:\trayplan" makes a tab.
  if (/\p{Cc}/u.test(folder)) throw refuse("the path holds a control character. Write each backslash twice.");
  const expanded = folder.replace(/%(\w+)%/g, (variable, name: string) => {
    const value = machine.env[name];
    if (!value) throw refuse(`${variable} is not set.`);
    return value;
  });
  if (!pathsOf(machine).isAbsolute(expanded)) throw refuse(`"${expanded}" is not a full path.`);
  return pathsOf(machine).normalize(expanded);
}

/** The `--data` flag, then TRAYPLAN_DATA, then the machine's config file, then the user's own folder. */
export function dataFolder(explicit?: string): string {
  // An unset variable in a script must not send an import to some other store.
  if (explicit === "") throw new Refusal("--data needs the name of a folder.");
  const machine = thisMachine();
  const named = explicit ?? machine.env.TRAYPLAN_DATA;
  if (named) return pathsOf(machine).resolve(named);
  return configuredFolder(machineConfigFile(machine), machine) ?? userDataFolder(machine);
}
