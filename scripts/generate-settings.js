// Writes docs/settings.md from the build. With --check it writes nothing and fails if the page differs.
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { renderSettingsPage } from './generate/settings-page.js';

const path = fileURLToPath(new URL('../docs/settings.md', import.meta.url));
const page = renderSettingsPage();
if (!process.argv.includes('--check')) await writeFile(path, page);
else if (page !== (await readFile(path, 'utf8'))) {
  console.error('docs/settings.md does not match the settings. Run: npm run generate:settings');
  process.exitCode = 1;
}
