import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Contract } from './api.js';
import type { Exchange } from './exchange.js';
import { Encoded, type Reply } from './reply.js';

/** The document of `/api/v1`, which new programs use. */
const MAIN_DOCUMENT = 'operations';

const PAGE_POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

// Every URL is relative, so that the page also works under a proxy's path prefix.
const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Trunkline API</title>
    <link rel="icon" href="console/icon.svg">
    <link rel="stylesheet" href="docs/swagger-ui.css">
  </head>
  <body style="margin: 0">
    <div id="swagger-ui"></div>
    <script src="docs/swagger-ui-bundle.js"></script>
    <script src="docs/swagger-ui-standalone-preset.js"></script>
    <script src="docs/start.js"></script>
  </body>
</html>
`;

const ASSETS = {
  'swagger-ui.css': 'text/css; charset=utf-8',
  'swagger-ui-bundle.js': 'text/javascript; charset=utf-8',
  'swagger-ui-standalone-preset.js': 'text/javascript; charset=utf-8',
  'favicon-32x32.png': 'image/png',
};

function startScript(contracts: readonly Contract[]): string {
  // Swagger UI opens the first document of its list.
  const mainFirst = contracts.toSorted((a, b) => Number(b.name === MAIN_DOCUMENT) - Number(a.name === MAIN_DOCUMENT));
  const urls = mainFirst.map(({ name, document }) => ({
    name: (document as { info: { title: string } }).info.title,
    url: `openapi/${name}.json`,
  }));
  return `SwaggerUIBundle({
  dom_id: '#swagger-ui',
  urls: ${JSON.stringify(urls)},
  presets: [SwaggerUIBundle.presets.apis, SwaggerUIStandalonePreset],
  plugins: [({ React }) => ({ components: { Logo: () => React.createElement('strong', null, 'Trunkline') } })],
  layout: 'StandaloneLayout',
  displayOperationId: true,
  deepLinking: true,
  validatorUrl: null,
});
`;
}

export type Page = (exchange: Exchange) => Reply | Promise<Reply> | undefined;

export const redirect = (location: string): Reply => ({ status: 302, headers: { Location: location } });

/** Swagger UI and the documents, by path. A page that answers with nothing leaves the request to the APIs. */
export function docsPages(contracts: readonly Contract[]): Map<string, Page> {
  const pages = new Map<string, Page>();
  pages.set('/docs', ({ req }) => {
    if (/^\/docs\//.test(req.url ?? '')) return redirect('../docs');
    const headers = { 'Content-Security-Policy': PAGE_POLICY };
    return { status: 200, headers, mediaType: 'text/html; charset=utf-8', body: PAGE };
  });
  pages.set('/docs/start.js', () => ({ status: 200, mediaType: 'text/javascript', body: startScript(contracts) }));
  for (const [file, mediaType] of Object.entries(ASSETS)) {
    pages.set(`/docs/${file}`, async () => {
      const content = await readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${file}`));
      return { status: 200, headers: { 'Cache-Control': 'max-age=3600' }, mediaType, body: new Encoded(content) };
    });
  }
  for (const { name, document } of contracts) {
    const page: Page = ({ baseUrl }) => {
      const servers = (document as { servers: { url: string }[] }).servers.map(({ url }) => ({
        url: url === '/' ? baseUrl : url,
      }));
      return { status: 200, mediaType: 'application/json', body: { ...document, servers } };
    };
    pages.set(`/openapi/${name}.json`, page);
    if (name === MAIN_DOCUMENT) pages.set('/openapi.json', page);
  }
  return pages;
}
