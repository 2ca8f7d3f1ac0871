import { chromium } from 'playwright-core';
import { findExecutable } from '../../targets/process/find-executable';

const OFFLINE = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** The one on PATH, headless. */
export function launchChromium() {
  return chromium.launch({ executablePath: findExecutable('chromium'), args: OFFLINE });
}
