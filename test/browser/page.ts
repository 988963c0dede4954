// Tests in a page. A process opens one window of Chromium, which takes seconds, and each test has a tab in it.

import { test } from 'vitest';
import { chromiumPath, launchChromium, NO_CHROMIUM } from './chromium.js';

/**
 * A test that asks for `opened` gets a blank page, with the addresses that it asks for and the errors that it meets.
 * Without Chromium it is skipped with a message.
 */
export const it = test
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads what a fixture needs from this pattern.
  .extend('window', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const browser = chromiumPath ? await launchChromium() : undefined;
    onCleanup(() => browser?.close());
    const window = await browser?.newContext({ viewport: { width: 900, height: 900 } });
    // The window would close with its last tab.
    await window?.newPage();
    return window;
  })
  .extend('opened', async ({ window, skip }, { onCleanup }) => {
    if (!window) {
      console.warn(NO_CHROMIUM);
      return skip(NO_CHROMIUM);
    }
    const page = await window.newPage();
    onCleanup(() => page.close());
    const [requests, errors]: string[][] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    return { page, requests, errors };
  });
