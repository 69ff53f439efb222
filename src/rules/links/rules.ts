import { defineRule, levels, type Rule } from '../../engine/rule.js';

const file = defineRule({
  id: 'links/file',
  summary: 'Every relative link in Markdown leads to a file',
  explanation:
    '`governance hygiene` runs it. Links and images, in HTML too, are followed as on GitHub, and as on the site that a generator such as MkDocs builds from the page. One in a changelog, or to a bare word, an HTML page or a route of a site, is a warning at most. Code, formulas, comments, unused definitions and templates are left alone.',
  fix: 'Correct the path, or remove the link.',
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  check: async (context) => (await import('./check.js')).checkInside('file', context),
});

const anchor = defineRule({
  id: 'links/anchor',
  summary: 'Every link to a heading finds it',
  explanation:
    '`governance hygiene` runs it. A heading has the anchor that GitHub or MkDocs gives it; on other sites, it matches whatever its punctuation. An HTML heading, `id` or `name` counts too.',
  fix: 'Name a heading of that page.',
  levels: levels('warning', 'warning', 'warning'),
  needs: 'tree',
  check: async (context) => (await import('./check.js')).checkInside('anchor', context),
});

const external = defineRule({
  id: 'links/external',
  summary: 'No link to another site is gone',
  explanation:
    '`governance hygiene --external-links` runs it. Only 404 and 410 count, as many sites refuse robots. IP addresses and local or sample names are left alone, and a redirect counts as alive.',
  fix: 'Update the link, unless the page only hides from visitors who are not signed in.',
  levels: levels('warning', 'warning', 'warning'),
  needs: 'tree',
  check: async (context) => (await import('./check.js')).checkExternal(context),
});

export const LINKS_RULES: readonly Rule[] = [file, anchor, external];
