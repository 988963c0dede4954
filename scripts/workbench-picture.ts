// Remakes docs/images/workbench.png from the built page. Run it with `npx tsx scripts/workbench-picture.ts`; it needs Chromium.

import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/browser/chromium.js';

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 } });
  page.setDefaultTimeout(120_000);
  await page.goto(new URL('../dist/workbench.html', import.meta.url).href);
  await page.getByRole('button', { name: 'A blurred spectrum' }).press('Enter');
  await page.getByRole('tab', { name: 'Parameter' }).dispatchEvent('click');
  await page.getByRole('slider').waitFor();
  await page.screenshot({ path: fileURLToPath(new URL('../docs/images/workbench.png', import.meta.url)) });
} finally {
  await browser.close();
}
