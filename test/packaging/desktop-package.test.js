// Packages the checkout for Linux and Windows against a stand-in for Electron's folder. The result's own executable cannot run.
import { extractAll } from "@electron/asar";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { NtExecutable, NtExecutableResource, Resource } from "resedit";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchOnDouble } from "../shells/electron-launch.js";
import { fixture, root, scratchFolder } from "../support/files.js";

/** The marker by which electron-builder finds the fuses in an executable, and their default states. */
const fuses = Buffer.from("dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08" + "10110001");

/** Windows' executable also has its name, icon and the archive's checksum written into it, so it must be a real one. */
function windowsExecutable() {
  const executable = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(executable);
  Resource.VersionInfo.create({
    lang: 1033,
    fixedInfo: {},
    strings: [{ lang: 1033, codepage: 1200, values: {} }],
  }).outputToResourceEntries(resources.entries);
  resources.entries.push({ type: 10, id: 1, lang: 1033, codepage: 1200, bin: Uint8Array.from(fuses).buffer });
  resources.outputResource(executable);
  return Buffer.from(executable.generate());
}

const systems = [
  { system: "linux", flag: "--linux", suffix: "", executable: () => fuses },
  { system: "win32", flag: "--win", suffix: ".exe", executable: windowsExecutable },
];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

describe.runIf(process.platform === "linux").each(systems)(
  "the package for $system",
  ({ system, flag, suffix, executable }) => {
    let scratch, unpacked, archive;

    beforeAll(() => {
      scratch = mkdtempSync(join(tmpdir(), "trayplan-package-"));
      mkdirSync(join(scratch, "electron/resources"), { recursive: true });
      writeFileSync(join(scratch, `electron/electron${suffix}`), executable(), { mode: 0o755 });
      const settings = [`-c.electronDist=${join(scratch, "electron")}`, `-c.directories.output=${scratch}`];
      const builder = join(root, "node_modules/electron-builder/cli.js");
      const env = { ...process.env, NO_UPDATE_NOTIFIER: "1" };
      execFileSync(process.execPath, [builder, flag, "--dir", "--publish=never", ...settings], { cwd: root, env });
      unpacked = join(
        scratch,
        readdirSync(scratch).find((name) => name.endsWith("-unpacked")),
      );

      // Electron reads the archive as if it were a folder. Node cannot, so it becomes one, with the same name.
      archive = join(unpacked, "resources/app.asar");
      extractAll(archive, join(scratch, "extracted"));
      rmSync(archive);
      cpSync(join(scratch, "extracted"), archive, { recursive: true });
    });
    afterAll(() => rmSync(scratch, { recursive: true, force: true }));

    test("holds the bundles and this system's SQLite binary, and nothing else", () => {
      const files = filesIn(archive).filter(
        (file) => !/^(dist\/renderer|node_modules\/better-sqlite3\/lib)\//.test(file),
      );
      expect(files.sort()).toEqual([
        "dist/electron-main.cjs",
        "dist/preload.cjs",
        "dist/reader-worker.cjs",
        "dist/service-worker.cjs",
        "node_modules/better-sqlite3/LICENSE",
        "node_modules/better-sqlite3/package.json",
        `node_modules/better-sqlite3/prebuilds/${system}-${process.arch}.node`,
        "package.json",
      ]);
      expect(files).toContain(JSON.parse(readFileSync(join(archive, "package.json"), "utf8")).main);
    });

    test("carries the licenses of what is bundled", () => {
      const licenses = readFileSync(join(unpacked, "resources/licenses.txt"), "utf8");
      for (const words of [/^react \d/m, /^zod \d/m, /SIL Open Font License/i]) expect(licenses).toMatch(words);
    });

    test("has its fuses set", async () => {
      const wire = await getCurrentFuseWire(join(unpacked, `trayplan${suffix}`));
      const isOn = (name) => wire[FuseV1Options[name]] === "1".charCodeAt(0);
      expect(Object.keys(FuseV1Options).filter(isOn)).toEqual([
        "EnableEmbeddedAsarIntegrityValidation",
        "OnlyLoadAppFromAsar",
      ]);
    });

    test.runIf(system === "win32")("has its icon and the archive's checksum in its executable", () => {
      const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(join(unpacked, "trayplan.exe"))));
      expect(Resource.IconGroupEntry.fromEntries(entries)[0].icons).toHaveLength(4);
      const integrity = entries.find(({ type }) => type === "INTEGRITY");
      expect(JSON.parse(Buffer.from(integrity.bin))).toMatchObject([
        { file: expect.stringMatching(/app\.asar$/), alg: "SHA256" },
      ]);
    });

    test.runIf(system === process.platform)(
      "serves its page, and imports, plans and exports with its own workers and binding",
      async () => {
        // Only the copies outside the archive may be used.
        for (const name of ["dist/service-worker.cjs", "dist/reader-worker.cjs", "node_modules"]) {
          rmSync(join(archive, name), { recursive: true });
        }
        const { bridge, seen } = await launchOnDouble(join(archive, "dist"), { home: scratchFolder() });
        const call = async (name, input = {}) => {
          const reply = await bridge.call(name, name, input);
          expect(reply.error).toBeUndefined();
          return reply.value;
        };

        for (const name of ["", "main.js", "main.css", "icon.svg"]) {
          expect(seen.session.serve({ url: seen.loads[0] + name, method: "GET" }).status, name).toBe(200);
        }
        const name = "one-row-per-use.xlsx";
        const { rows } = JSON.parse(readFileSync(fixture("imports/expected.json"), "utf8"))[name];
        const { fileId } = await call("imports.open", { name, bytes: readFileSync(fixture("imports", name)) });
        await call("imports.commit", { files: [{ fileId, options: {} }] });
        const plan = await call("plan.get");
        expect(new Set(plan.sets.map((set) => set.name))).toEqual(new Set(rows.map((row) => row[1])));
        const workbook = await call("export.workbook", { kind: "plan" });
        expect(Buffer.from(workbook.bytes).toString("latin1", 0, 2)).toBe("PK");
      },
    );
  },
);
