import { memoize, unique } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import { markdownFilesOf } from '../../project/markdown-files.js';
import type { Project } from '../../project/project.js';
import { isPublicUrl, probeUrls } from './external-links.js';
import { type Fault, faultOf } from './follow.js';
import type { Link } from './page.js';
import { Pages, sitesOf } from './sites.js';

type PlacedLink = Link & { path: string };

/** Another scheme or host, a template's placeholder, or a symbol for a documentation generator. */
const NOT_A_PATH = /^([a-z][\w+.-]*:|\/\/)|[{}$<>`]|::/i;
/** Their text becomes an issue, a pull request or another page, where relative links start elsewhere. */
const TEMPLATE = /(^|\/)(issue|pull_request)_template\b|(^|[/_.-])template\.md$/i;
const HISTORY = /(^|\/)(changelog|changes|history)\b/i;

// Parsing is most of the work, so a page is parsed only if its text may hold a link of the kind.
const MAY_LINK_INSIDE = /(\][(:]|\b(href|src|poster)\s*=)(?!\s*["'<]?https?:)|srcset/i;
const MAY_LINK_OUTSIDE = /https?:\/\//i;

const pagesOf = memoize(
  async (project: Project) => new Pages(project, await markdownFilesOf(project), await sitesOf(project)),
);

function* linksIn(pages: Pages, sign: RegExp): Generator<PlacedLink> {
  // Among tests, any page but a README is most likely their input.
  const isInput = (path: string): boolean =>
    pages.project.roles.ofFolder(folderOf(path)) === 'test' && !/readme\.\w+$/i.test(path) && !pages.project.lock;
  for (const [path, text] of pages.texts)
    if (sign.test(text) && !isInput(path)) for (const link of pages.get(path)?.links ?? []) yield { ...link, path };
}

const faultsOf = memoize(async (pages: Pages) => {
  const faults: [PlacedLink, Fault][] = [];
  for (const link of linksIn(pages, MAY_LINK_INSIDE)) {
    const fault =
      NOT_A_PATH.test(link.url) || TEMPLATE.test(link.path) ? undefined : await faultOf(link, link.path, pages);
    if (!fault) continue;
    const elsewhere = (await pages.includersOf(link.path)).map((page) => faultOf(link, page, pages));
    if ((await Promise.all(elsewhere)).every(Boolean)) faults.push([link, fault]);
  }
  return faults;
});

const problemAt = ({ url, path, line }: PlacedLink, fault: string): Problem => ({
  path,
  line,
  message: `\`${url}\` ${fault}`,
  subject: url,
});

export async function checkInside(
  kind: Fault['of'],
  { project, report, examined }: RuleContext<unknown>,
): Promise<void> {
  const pages = await pagesOf(project);
  examined(pages.texts.size);
  for (const [link, { of, message, fix, atMost }] of await faultsOf(pages))
    if (of === kind)
      report({
        ...problemAt(link, message),
        fix,
        atMost: of === 'file' && HISTORY.test(link.path) ? 'warning' : atMost,
      });
}

export async function checkExternal({ project, report, leftOut, examined }: RuleContext<unknown>): Promise<void> {
  const pages = await pagesOf(project);
  examined(pages.texts.size);
  const external: PlacedLink[] = [];
  for (const link of linksIn(pages, MAY_LINK_OUTSIDE)) {
    if (!isPublicUrl(link.url)) continue;
    if (!project.facts.machine?.externalLinks) {
      leftOut('External links went unchecked, as `external-links` is off.');
      return;
    }
    external.push(link);
  }
  const addressOf = ({ url }: Link): string => url.replace(/#.*/s, '');
  const urls = unique(external.map(addressOf));
  const answers = await probeUrls(urls);
  const unclear = urls.filter((url) => answers.get(url) === 'unknown');
  if (unclear.length > 0) leftOut(`No clear answer came for ${listOf(unclear, { limit: 10 })}.`);
  for (const link of external) if (answers.get(addressOf(link)) === 'gone') report(problemAt(link, 'was not found'));
}
