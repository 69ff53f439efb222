// Photographs the dashboard of a made-up organization: npx tsx scripts/screenshot.ts [FILE] [dark]
import { REPORT_FILES } from '../src/features/audit/reporter.js';
import { reviewAudit } from '../src/features/audit/review/review.js';
import { ALL_RULES } from '../src/rules/reference.js';
import { launchChromium } from './chromium.js';
import { sampleAudit } from './sample-audit.js';

const [path = 'docs/dashboard.png', theme] = process.argv.slice(2);
let report = reviewAudit(sampleAudit(480), { mode: 'audit', rules: ALL_RULES });
for (let week = 1; week < 8; week++)
  report = reviewAudit(sampleAudit(480, week), { mode: 'audit', previous: report, rules: ALL_RULES });

const browser = await launchChromium();
const colorScheme = theme === 'dark' ? 'dark' : 'light';
const page = await browser.newPage({ viewport: { width: 1440, height: 1200 }, colorScheme });
await page.setContent(REPORT_FILES.html(report));
await page.screenshot({ path });
await browser.close();
