export function loadSheetJs(): typeof import("xlsx");
export function loadIconv(): typeof import("iconv-lite");
export function loadChardet(): typeof import("chardet");
