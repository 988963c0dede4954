// Remakes the pictures of the report and the studies: `npx tsx scripts/report-picture.ts`. It needs Chromium.

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { convertPlot, formatStudy, loadPipeline, reportHtml, study } from 'wellposed';
import { parse } from 'yaml';
import { launchChromium } from '../test/browser/chromium.js';

const at = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const solved = async (path: string) => (await loadPipeline(at(`examples/${path}`))).run();
const REPORT_WIDTH = 900;

const overlaid = `
data: { use: synthetic, truth: "0.3 < x < 0.7" }
noise: { use: gaussian, seed: 1 }
forward: { use: fractional-source, alpha: 0.5 }
rule: discrepancy
sweep: { regularizer: [tikhonov, landweber], noise.level: [0.01, 0.001, 0.0001] }
solutions: first
report: { overlay: noise.level, labels: { y: f(x) } }
`;
const overlay = await formatStudy(await study(parse(overlaid)).run(), 'solutions-svg', {
  size: { dpi: 130 },
});
writeFileSync(at('docs/images/overlay.png'), await convertPlot(overlay, 'png'));

const report = await reportHtml(await solved('measurements/impedance.yaml'));
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: REPORT_WIDTH, height: 600 } });
  await page.setContent(report);
  const height = await page.locator('#summary').evaluate((last) => last.getBoundingClientRect().bottom + 16);
  const clip = { x: 0, y: 0, width: REPORT_WIDTH, height };
  await page.screenshot({ path: at('docs/images/report.png'), fullPage: true, clip });
} finally {
  await browser.close();
}
