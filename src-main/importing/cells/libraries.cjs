/* global module, require */
/* eslint-disable @typescript-eslint/no-require-imports */

// Most files need none of these, and they are slow to load. Only `require` is lazy, synchronous and bundled too.
module.exports.loadSheetJs = () => require("xlsx");
module.exports.loadIconv = () => require("iconv-lite");
module.exports.loadChardet = () => require("chardet");
