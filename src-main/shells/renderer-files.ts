import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

const contentTypes: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/** The component library sets its theme with inline styles. Nothing else may be inline, or come from elsewhere. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

/** Sent with every response, by both shells. */
export const securityHeaders = {
  "Content-Security-Policy": contentSecurityPolicy,
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

export type RendererFiles = (name: string) => { type: string; bytes: Uint8Array<ArrayBuffer> } | null;

/** A request's path is only ever looked up in this list, never joined to a folder, so it cannot lead outside. */
export function rendererFiles(folder: string): RendererFiles {
  const files = new Map<string, { type: string; path: string }>();
  const list = (prefix: string) => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      const type = contentTypes[extname(name)];
      if (entry.isDirectory()) list(`${name}/`);
      else if (entry.isFile() && type) files.set(name, { type, path: join(folder, name) });
    }
  };
  list("");
  return (name) => {
    const file = files.get(name === "" ? "index.html" : name);
    return file ? { type: file.type, bytes: readFileSync(file.path) } : null;
  };
}
