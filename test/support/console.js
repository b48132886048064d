import { openPage } from './browser.js';
import { ADMIN } from './server.js';

export async function logIn(page, [user, password]) {
  await page.getByLabel('Identity').fill(user);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

/** A browser that has opened `/` and logged in. */
export async function openConsole(owner, server, { login = ADMIN, ...options } = {}) {
  const { page, problems } = await openPage(owner, options);
  page.setDefaultTimeout(60_000);
  await page.goto(server.url);
  await logIn(page, login);
  await page.getByRole('heading', { name: 'Overview' }).waitFor();
  const visit = (route) => page.evaluate((hash) => (globalThis.location.hash = hash), `#/${route}`);
  return { page, problems, visit };
}
