"use strict";
exports.id = 3306;
exports.ids = [3306];
exports.modules = {

/***/ 38489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ sealed),
/* harmony export */   YH: () => (/* binding */ digestOfChange),
/* harmony export */   gC: () => (/* binding */ changeSealedIn),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

// Names and logins cannot tell our commits from a person's: one token may make both, and an amended commit keeps its
// author. So each of ours ends in a trailer that only fits its own tree and message.
const TRAILER = /^([^]*)\n\nGovernance-Change: (\w+)-(\w+)\s*$/;
const digestOf = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
/** The same for the same change, whichever base commit it sits on. */
const digestOfChange = (differences) => digestOf(differences.map(({ path, before, after }) => [path, before?.oid, before?.kind, after?.oid, after?.kind]));
const sealOf = (message, tree, change) => digestOf(message.replace(/\s+/g, ''), tree, change);
const sealed = (message, tree, change) => `${message.trim()}\n\nGovernance-Change: ${change}-${sealOf(message, tree, change)}`;
/** The digest of the change that an untouched commit of ours carries; undefined for anybody else's commit. */
function changeSealedIn(commit) {
    const [, message = '', change = '', seal] = TRAILER.exec(commit.message) ?? [];
    return seal === sealOf(message, commit.tree.sha, change) ? change : undefined;
}


/***/ }),

/***/ 70523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ triage),
/* harmony export */   O: () => (/* binding */ refusalOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73116);
/* harmony import */ var _branch_seal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38489);



const LABEL_COLOUR = 'ededed';
const REPEATABLE = { idempotent: true };
/** GitHub's answer if it refused for good. A failure that may pass is thrown, so that the next run tries again. */
async function refusalOf(write) {
    try {
        await write;
        return undefined;
    }
    catch (error) {
        if ((0,_github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error, 'invalid', 'forbidden', 'not-found', 'plan'))
            return error;
        throw error;
    }
}
/** Adds labels, reviewers and assignees once each: what a person then removes stays removed. What is refused is tried again. */
async function triage(remote, number, options, doneBefore) {
    const done = [];
    const notes = [];
    const kinds = { labels: addLabels, reviewers: askReviewers, assignees: assign };
    for (const kind of ['labels', 'reviewers', 'assignees']) {
        const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)((options[kind] ?? []).map((name) => (kind === 'labels' ? name : name.replace(/^@/, ''))));
        const pending = names.filter((name) => !doneBefore.includes((0,_branch_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, name)));
        const refused = pending.length > 0 ? await kinds[kind](remote, number, pending) : [];
        notes.push(...refused.map(({ note }) => note));
        const applied = names.filter((name) => !refused.some((each) => each.names.includes(name)));
        done.push(...applied.map((name) => (0,_branch_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(kind, name)));
    }
    return { done, notes };
}
const addLabels = async ({ client, repository }, number, labels) => {
    const add = async () => {
        const existing = await client.paginate('GET /repos/{owner}/{repo}/labels', repository);
        const known = new Set(existing.map(({ name }) => name.toLowerCase()));
        for (const name of labels.filter((label) => !known.has(label.toLowerCase()))) {
            // If this is refused, adding the label says whether that matters.
            const parameters = { ...repository, name, color: LABEL_COLOUR };
            await refusalOf(client.request('POST /repos/{owner}/{repo}/labels', parameters, REPEATABLE));
        }
        const parameters = { ...repository, issue_number: number, labels };
        await client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', parameters, REPEATABLE);
    };
    const refusal = await refusalOf(add());
    return refusal ? [{ names: labels, note: `The labels were not added. ${refusal.message}` }] : [];
};
const askReviewers = async (remote, number, names) => {
    const parameters = {
        ...remote.repository,
        pull_number: number,
        reviewers: names.filter((name) => !name.includes('/')),
        team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
    };
    const route = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers';
    const refusal = await refusalOf(remote.client.request(route, parameters, REPEATABLE));
    if (!refusal)
        return [];
    if (names.length === 1)
        return [{ names, note: `${names.join()} was not asked to review. ${refusal.message}` }];
    // One unfit name fails the whole call.
    const refused = [];
    for (const name of names)
        refused.push(...(await askReviewers(remote, number, [name])));
    return refused;
};
const assign = async ({ client, repository }, number, assignees) => {
    const parameters = { ...repository, issue_number: number, assignees };
    const sent = client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/assignees', parameters, REPEATABLE);
    const refusal = await refusalOf(sent);
    if (refusal)
        return [{ names: assignees, note: `Nobody was assigned. ${refusal.message}` }];
    const assigned = new Set((await sent).data.assignees?.map(({ login }) => login.toLowerCase()));
    const dropped = assignees.filter((login) => !assigned.has(login.toLowerCase()));
    return dropped.map((login) => ({
        names: [login],
        note: `${login} was not assigned: GitHub only assigns people with access to the repository.`,
    }));
};


/***/ }),

/***/ 62151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ REPORT_FILES),
  a: () => (/* binding */ Reporter)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/changes/branch/seal.ts
var seal = __webpack_require__(38489);
// EXTERNAL MODULE: ./src/changes/request/triage.ts
var triage = __webpack_require__(70523);
;// CONCATENATED MODULE: ./src/changes/tracking-issue.ts





const LABEL = { name: 'governance-report', color: '2f5fdc', description: 'Kept up to date by governance' };
const END = '<!-- /governance-report -->';
/** GitHub's limit is 65,536 characters. */
const LIMIT_BYTES = 65_000;
const REPEATABLE = { idempotent: true };
/** Keeps a report in one issue. Its title, and whatever people write around the report, are left alone. */
async function updateTrackingIssue(client, wanted) {
    const issue = await findIssue(client, wanted);
    if (!issue)
        return wanted.needsAttention ? openIssue(client, wanted) : { outcome: 'not needed' };
    const body = withReport(issue.body ?? '', wanted);
    const reopens = issue.state === 'closed' && wanted.needsAttention;
    const url = issue.html_url;
    if (body === issue.body && !reopens)
        return { outcome: 'unchanged', url };
    const parameters = {
        ...wanted.repository,
        issue_number: issue.number,
        body,
        ...(reopens && { state: 'open' }),
    };
    await client.request('PATCH /repos/{owner}/{repo}/issues/{issue_number}', parameters, REPEATABLE);
    return { outcome: reopens ? 'reopened' : 'updated', url };
}
const startOf = ({ scope }) => `<!-- governance-report ${(0,seal/* digestOf */.ol)('scope', scope)} -->`;
/** Anyone can copy the marker into an issue of their own, but only a maintainer can label it. */
async function findIssue(client, wanted) {
    const query = { ...wanted.repository, labels: LABEL.name, state: 'all', direction: 'asc' };
    const issues = await client.paginate('GET /repos/{owner}/{repo}/issues', query);
    const ours = issues.filter(({ body, pull_request: pull }) => !pull && body?.includes(startOf(wanted)));
    return ours.find(({ state }) => state === 'open') ?? ours.at(-1);
}
function withReport(body, wanted) {
    const start = startOf(wanted);
    const at = Math.max(0, body.indexOf(start));
    const end = body.indexOf(END, at);
    // Without the closing marker there is no telling where a person's text begins, so all of it stays.
    const [before, after] = [body.slice(0, at), body.slice(end < 0 ? at + start.length : end + END.length)];
    const room = LIMIT_BYTES - Buffer.byteLength(before + after);
    return `${before}${start}\n\n${wanted.render(room)}\n${END}${after}`;
}
async function openIssue(client, wanted) {
    const { repository, title } = wanted;
    await (0,triage/* refusalOf */.O)(client.request('POST /repos/{owner}/{repo}/labels', { ...repository, ...LABEL }, REPEATABLE));
    const parameters = { ...repository, title, body: withReport('', wanted), labels: [LABEL.name] };
    const issue = await client.request('POST /repos/{owner}/{repo}/issues', parameters).then(({ data }) => data, async (error) => {
        const created = (0,github_errors/* isGitHubError */.e0)(error) && error.outcomeUnknown ? await findIssue(client, wanted) : undefined;
        if (!created)
            throw error;
        return created;
    });
    if (issue.labels.length > 0)
        return { outcome: 'opened', url: issue.html_url };
    throw new errors/* GovernanceError */.bX(`${issue.html_url} was opened without its label, so the next run would not find it.`, {
        hint: `Label it ${LABEL.name}, and use a token with write access to ${(0,repository_name/* fullName */.fq)(repository)}.`,
        exitCode: errors/* EXIT */.dc.failed,
    });
}

// EXTERNAL MODULE: ./src/findings/audit-review.ts
var audit_review = __webpack_require__(99214);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/findings/repair-report.ts
var repair_report = __webpack_require__(83372);
// EXTERNAL MODULE: ./src/github/audience.ts
var audience = __webpack_require__(50249);
// EXTERNAL MODULE: ./src/github/client.ts + 6 modules
var github_client = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/health/review/across.ts
var review_across = __webpack_require__(81422);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
// EXTERNAL MODULE: ./src/rules/score.ts
var score = __webpack_require__(24493);
;// CONCATENATED MODULE: ./src/health/review/priority.ts


/** Rule ids and families. Whatever the score counts as security is urgent too. */
const URGENT = new Set([
    'protection',
    'workflows',
    'activity/failing-ci',
    'community/readme',
    'community/license',
    'ownership/codeowners-syntax',
    'ownership/github-errors',
    'ownership/workflows',
    'policy/invalid',
]);
const COLLABORATION = new Set(['community', 'profile', 'ownership', 'activity']);
/** A policy that calls a finding info has said that it is not urgent, and one that calls it an error that it matters. */
function priorityOf(rule, severity) {
    const isUrgent = (0,score/* dimensionOf */.eT)(rule) === 'security' || URGENT.has(rule) || URGENT.has((0,findings_finding/* familyOf */.Ap)(rule));
    if (isUrgent)
        return severity === 'info' ? 'P2' : 'P1';
    if (severity === 'info')
        return 'P3';
    return severity === 'error' || COLLABORATION.has((0,findings_finding/* familyOf */.Ap)(rule)) ? 'P2' : 'P3';
}

;// CONCATENATED MODULE: ./src/health/review/actions.ts






const MAX_ACTIONS = 10;
const MAX_EVIDENCE = 3;
const gapsOf = (open) => [...(0,collections/* groupBy */.$z)(open, ({ rule }) => rule).values()].map(gapOf).sort(compareGaps);
/** One action for each gap, and a separate one for what a file in the owner's `.github` repository would close. */
function rankActions({ open, repos, sharedFiles, rules }) {
    const sharedFor = new Map(sharedFiles.flatMap((shared) => shared.repos.map((repo) => [`${repo} ${shared.rule}`, shared])));
    const byName = new Map(repos.map((repo) => [repo.name, repo]));
    return [...(0,collections/* groupBy */.$z)(open, ({ repo, rule }) => sharedFor.get(`${repo} ${rule}`) ?? rule)]
        .map(([key, group]) => ({ key, group, gap: gapOf(group) }))
        .sort((a, b) => compareGaps(a.gap, b.gap))
        .slice(0, MAX_ACTIONS)
        .map(({ key, group, gap }) => {
        const rule = rules.find(({ id }) => id === gap.rule);
        const examples = examplesOf(group);
        const [{ repo, fix }] = group;
        const where = (0,words/* count */.U9)(gap.repos.length, 'repository', 'repositories');
        const action = {
            ...gap,
            title: `Fix \`${gap.rule}\` in ${gap.repos.length === 1 ? repo : where}`,
            evidence: examples.map((each) => [each.repo, (0,wording/* placeOf */.$t)(each), each.message].filter(Boolean).join(': ')),
            owners: ownersOf(gap.repos.flatMap((name) => byName.get(name) ?? [])),
            change: rule && group.some((finding) => finding.fix !== fix) ? rule.fix : fix,
            verify: `\`governance health --repo ${repo}${isDeep(rule) ? ' --deep' : ''}\` no longer reports \`${gap.rule}\`.`,
            decision: gap.priority === 'P3' || gap.severity === 'info' ? 'defer' : 'apply',
        };
        return typeof key === 'string' ? action : { ...action, ...sharedAction(key, where) };
    });
}
const isDeep = (rule) => rule !== undefined && 'needs' in rule && rule.needs === 'tree';
function sharedAction({ file, repo, path }, where) {
    return {
        title: `Add \`${path}\` once to ${repo}, for ${where}`,
        owners: [(0,review_across/* ownerOf */.bf)(repo)],
        change: `Add \`${path}\` to the public repository ${repo}. Every repository without its own inherits it.`,
        shared: { file, repo, path },
    };
}
function gapOf(group) {
    const [{ rule }] = group;
    const severity = findings_finding/* SEVERITIES */.oC.find((level) => group.some((finding) => finding.severity === level)) ?? 'info';
    const repos = (0,collections/* unique */.Am)(group.map(({ repo }) => repo));
    return { rule, priority: priorityOf(rule, severity), severity, repos, findings: group.length };
}
const compareSeverity = (a, b) => findings_finding/* SEVERITIES */.oC.indexOf(a.severity) - findings_finding/* SEVERITIES */.oC.indexOf(b.severity);
const compareGaps = (a, b) => (0,collections/* compareText */.n6)(a.priority, b.priority) ||
    compareSeverity(a, b) ||
    b.repos.length - a.repos.length ||
    (0,collections/* compareText */.n6)(a.rule, b.rule);
/** The most severe findings, from different repositories where there are enough. */
function examplesOf(group) {
    const worstFirst = group.toSorted(compareSeverity);
    const onePerRepo = [...(0,collections/* groupBy */.$z)(worstFirst, ({ repo }) => repo).values()].map(([first]) => first);
    return (0,collections/* unique */.Am)([...onePerRepo, ...worstFirst]).slice(0, MAX_EVIDENCE);
}
/** The code owners, or the account where a repository names none. */
function ownersOf(repos) {
    const named = repos.flatMap(({ name, owners }) => (owners.length > 0 ? owners : (0,review_across/* ownerOf */.bf)(name)));
    return [...(0,collections/* groupBy */.$z)(named, (owner) => owner)].sort(([, a], [, b]) => b.length - a.length).map(([owner]) => owner);
}

// EXTERNAL MODULE: ./src/findings/score.ts
var findings_score = __webpack_require__(2684);
;// CONCATENATED MODULE: ./src/health/review/totals.ts


/** To one decimal. */
function meanOf(values) {
    return values.length === 0 ? null : Math.round((10 * values.reduce((a, b) => a + b)) / values.length) / 10;
}
function distributionOf(repos) {
    const tenths = repos.flatMap(({ score }) => (score === null ? [] : Math.min(9, Math.floor(score / 10))));
    return Array.from({ length: 10 }, (_, tenth) => tenths.filter((each) => each === tenth).length);
}
function totalsOf(repos) {
    const bands = findings_score/* BANDS */.ZN.map((band) => [band, repos.filter((repo) => repo.band === band).length]);
    return {
        repos: repos.length,
        average: meanOf(repos.flatMap(({ score }) => score ?? [])),
        bands: Object.fromEntries(bands),
        distribution: distributionOf(repos),
        findings: (0,findings_finding/* tally */.N4)(repos.flatMap(({ findings }) => findings)),
        unknown: repos.reduce((sum, { unknown }) => sum + unknown.length, 0),
    };
}

// EXTERNAL MODULE: ./src/findings/matching.ts
var matching = __webpack_require__(38563);
;// CONCATENATED MODULE: ./src/health/review/trend.ts



const round = (key) => [key, key];
/** The second round follows a finding into a renamed file. */
const ROUNDS = [round(({ fingerprint }) => fingerprint), round(({ rule, message }) => `${rule} ${message}`)];
const keyOf = ({ name }) => name.toLowerCase();
function trendOf(current, previous) {
    const earlier = new Map(previous.repos.map((repo) => [keyOf(repo), repo]));
    const pairs = current.repos.flatMap((repo) => {
        const before = earlier.get(keyOf(repo));
        return before ? { repo, before, ...compare(repo, before) } : [];
    });
    const added = current.repos.filter((repo) => !earlier.has(keyOf(repo)));
    const present = new Set([...current.repos, ...current.notRead].map(keyOf));
    const isGone = (repo) => !current.shard && !present.has(keyOf(repo)) && !present.has(keyOf(repo).replace(/\/.*/, '/*'));
    return {
        since: previous.generatedAt,
        scores: Object.fromEntries(pairs.map(({ repo, before }) => [repo.name, before.score])),
        change: meanOf(pairs.flatMap(({ repo, before }) => repo.score === null || before.score === null ? [] : repo.score - before.score)),
        distribution: distributionOf(pairs.map(({ before }) => before)),
        regressed: pairs.flatMap(({ regressed }) => regressed),
        recovered: pairs.flatMap(({ recovered }) => recovered),
        added: added.length,
        removed: previous.repos.filter(isGone).length,
        firstSeen: added.flatMap(({ findings }) => findings.filter(findings_finding/* isNew */.BS)).length +
            pairs.reduce((sum, { firstSeen }) => sum + firstSeen, 0),
    };
}
/** What could not be seen, or is no longer asked, has neither regressed nor recovered. */
function compare(repo, before) {
    const partners = (0,matching/* pairUp */.O)(repo.findings, before.findings, ROUNDS);
    const remaining = new Set(partners.values());
    const worse = repo.findings.filter((finding) => {
        const was = partners.get(finding);
        return (0,findings_finding/* isNew */.BS)(finding) && !(was && (0,findings_finding/* isNew */.BS)(was) && (0,findings_finding/* isAtLeast */.du)(was.severity, finding.severity));
    });
    const regressed = worse.filter((finding) => partners.has(finding) || sawAll(before, finding.rule));
    const recovered = before.findings.filter((was) => (0,findings_finding/* isNew */.BS)(was) && !remaining.has(was) && sawAll(repo, was.rule));
    const named = (finding) => ({ repo: repo.name, ...finding });
    return {
        regressed: regressed.map(named),
        recovered: recovered.map(named),
        firstSeen: worse.length - regressed.length,
    };
}
/** The policy/ rules judge the policy file itself, and run wherever any rule does. */
const sawAll = ({ checked, unknown }, rule) => (rule in checked || rule.startsWith('policy/')) && !unknown.some((result) => result.rule === rule);

;// CONCATENATED MODULE: ./src/health/review/review.ts







/** Says what an audit's findings amount to, and what to do first. */
function reviewAudit(audit, { mode, previous, rules }) {
    const repos = (0,audit_review/* worstFirst */.md)(audit.repos);
    const trend = previous && trendOf(audit, previous);
    const weekly = (0,audit_review/* weeklyTrend */.Fk)({ mode, trend });
    const rank = new Map(repos.map(({ name }, index) => [name, index]));
    const open = weekly?.regressed.toSorted((a, b) => (rank.get(a.repo) ?? 0) - (rank.get(b.repo) ?? 0)) ??
        repos.flatMap(({ name, findings }) => findings.filter(findings_finding/* isNew */.BS).map((finding) => ({ repo: name, ...finding })));
    const across = (0,review_across/* acrossRepos */.ps)(audit, open);
    const actions = rankActions({ open, repos, sharedFiles: across.sharedFiles, rules });
    const review = {
        mode,
        totals: totalsOf(repos),
        trend,
        gaps: gapsOf(open),
        ...across,
        actions,
        ...decide(audit, actions, weekly ? 'Nothing regressed' : 'There is no open finding'),
    };
    return { ...audit, review };
}
function decide(audit, actions, allClear) {
    const due = actions.filter(({ decision }) => decision === 'apply').length;
    if (due > 0)
        return { decision: 'apply', rationale: `${(0,words/* count */.U9)(due, 'action is', 'actions are')} worth taking now.` };
    if (actions.length > 0)
        return { decision: 'defer', rationale: 'Nothing that is left is urgent.' };
    if ((0,audit_review/* isPartial */.mt)(audit))
        return { decision: 'defer', rationale: `${allClear} in what was read, but not all was read.` };
    if (audit.withheld?.worst)
        return { decision: 'defer', rationale: `${allClear} in what is shown, but what is withheld has findings.` };
    if (audit.repos.length === 0)
        return { decision: 'no change', rationale: 'There is no repository to show.' };
    const hasUnknown = audit.repos.some(({ unknown }) => unknown.length > 0);
    return { decision: 'no change', rationale: `${allClear}${hasUnknown ? ' in what could be checked' : ''}.` };
}

// EXTERNAL MODULE: ./src/health/review/withhold.ts
var withhold = __webpack_require__(59774);
// EXTERNAL MODULE: ./src/report/csv.ts
var csv = __webpack_require__(5526);
;// CONCATENATED MODULE: ./src/report/audit/csv.ts

// prettier-ignore
const HEADER = [
    'repository', 'visibility', 'tier', 'owners', 'score', 'previous_score', 'band',
    'status', 'rule', 'severity', 'path', 'line', 'message', 'fix',
];
/** One row for each finding and each unknown. A repository with neither, or one that was not read, has one too. */
function* auditAsCsv({ repos, notRead, review: { trend } }) {
    yield (0,csv/* csvLine */.z)(HEADER);
    for (const repo of repos) {
        const { name, visibility, tier, owners, score, band } = repo;
        const about = {
            repository: name,
            visibility,
            tier,
            owners: owners.join(' '),
            score,
            band,
            previous_score: trend?.scores[name],
        };
        yield resultsOf(repo)
            .map((result) => lineOf(result, about))
            .join('');
    }
    for (const { name, visibility, reason } of notRead)
        yield lineOf({ status: 'not-read', message: reason }, { repository: name, visibility });
}
const lineOf = (result, about) => (0,csv/* csvLine */.z)(HEADER.map((column) => result[column] ?? about[column]));
function resultsOf({ findings, unknown }) {
    const results = [...findings, ...unknown.map(({ rule, reason }) => ({ status: 'unknown', rule, message: reason }))];
    return results.length > 0 ? results : [{ status: 'clean' }];
}

// EXTERNAL MODULE: ./src/report/dashboard/html.ts + 2 modules
var html = __webpack_require__(69659);
// EXTERNAL MODULE: ./src/report/audit/wording.ts
var audit_wording = __webpack_require__(47322);
;// CONCATENATED MODULE: ./src/report/audit/grid.ts






const MAX_LISTED = 5;
const MAX_TEXT = 400;
const BAND_TONES = { compliant: 'good', partial: 'warn', 'non-compliant': 'bad' };
const STATES = {
    error: { label: 'Error', symbol: '✕', tone: 'bad' },
    warning: { label: 'Warning', symbol: '!', tone: 'warn' },
    info: { label: 'Info', symbol: 'i', tone: 'notice' },
    unknown: { label: 'Not checked', symbol: '?', tone: 'unknown' },
    accepted: { label: 'Waived or baselined', symbol: '~', tone: 'muted' },
    passed: { label: 'Passed', symbol: '✓', tone: 'good' },
    none: { label: 'Does not apply', symbol: '·', tone: 'none' },
};
const STATE_ORDER = Object.keys(STATES);
/** Repositories by rules, the worst repository first. */
function auditGrid({ repos, review: { trend } }, rules) {
    const ids = new Set();
    for (const { checked, findings, unknown } of repos) {
        for (const [rule, level] of Object.entries(checked))
            if (level !== 'none')
                ids.add(rule);
        for (const { rule } of [...findings, ...unknown])
            ids.add(rule);
    }
    const columns = [...ids].sort(collections/* compareText */.n6);
    const change = trend ? [{ label: 'Change', kind: 'change' }] : [];
    return {
        rowNoun: { one: 'repository', many: 'repositories' },
        columnNoun: { one: 'rule', many: 'rules' },
        fields: [{ label: 'Score', kind: 'meter' }, ...change],
        facets: ['Band', 'Tier', 'Visibility', 'Owner'],
        columns: columns.map((label) => ({
            label,
            group: (0,findings_finding/* familyOf */.Ap)(label),
            description: rules.find(({ id }) => id === label)?.summary,
        })),
        states: Object.values(STATES),
        rows: (0,audit_review/* worstFirst */.md)(repos).map((repo) => ({
            label: repo.name,
            url: repo.url,
            tone: repo.band ? BAND_TONES[repo.band] : 'muted',
            values: trend ? [repo.score, (0,audit_wording/* scoreChange */.Jg)(repo, trend)] : [repo.score],
            facets: [repo.band ?? '', `tier ${repo.tier}`, repo.visibility, repo.owners[0] ?? 'no code owner'],
            // Made as each row is packed, so that they are never all in memory.
            get cells() {
                return cellsOf(repo, columns);
            },
        })),
    };
}
function cellsOf({ findings, unknown, checked }, columns) {
    const byRule = (0,collections/* groupBy */.$z)(findings, ({ rule }) => rule);
    const reasons = new Map(unknown.map(({ rule, reason }) => [rule, reason]));
    return columns.map((rule, column) => {
        const found = byRule.get(rule);
        const reason = reasons.get(rule);
        const worst = found && findings_finding/* SEVERITIES */.oC.find((level) => found.some((each) => (0,findings_finding/* isNew */.BS)(each) && each.severity === level));
        const clean = found ? 'accepted' : (checked[rule] ?? 'none') === 'none' ? 'none' : 'passed';
        const state = worst ?? (reason === undefined ? clean : 'unknown');
        const detail = found ? [...describe(found), reason].filter(Boolean).join('\n') : reason;
        return { column, state: STATE_ORDER.indexOf(state), detail };
    });
}
function describe(findings) {
    const lines = findings.slice(0, MAX_LISTED).map((each) => {
        const place = each.line === undefined ? '' : `\`${(0,wording/* placeOf */.$t)(each)}\`: `;
        const excuse = (0,findings_finding/* isNew */.BS)(each) ? '' : ` (${[each.status, each.reason].filter(Boolean).join(': ')})`;
        return `${place}${each.message}${excuse}`;
    });
    const fix = findings.find(findings_finding/* isNew */.BS)?.fix;
    if (findings.length > MAX_LISTED)
        lines.push(`And ${findings.length - MAX_LISTED} more.`);
    if (fix !== undefined)
        lines.push(`Fix: ${fix}`);
    return lines.map((line) => (0,words/* truncate */.xv)(line, MAX_TEXT));
}

;// CONCATENATED MODULE: ./src/report/audit/dashboard.ts





const PRIORITY_TONES = { P1: 'bad', P2: 'warn', P3: 'notice' };
const BAND_TITLES = { compliant: 'Compliant', partial: 'Partial', 'non-compliant': 'Non-compliant' };
function auditAsHtml(audit, rules) {
    const { totals, trend, actions, decision, rationale } = audit.review;
    const { error, warning } = totals.findings;
    const items = actions.map((action) => ({
        badge: action.priority,
        tone: PRIORITY_TONES[action.priority],
        title: action.title,
        aside: action.decision,
        facts: (0,audit_wording/* factsOf */.xS)(action),
    }));
    const since = trend && `compared with ${(0,audit_wording/* dayOf */.kb)(trend.since)}`;
    const time = `${audit.generatedAt.slice(0, 16).replace('T', ' ')} UTC`;
    return (0,html/* renderDashboard */.p)({
        title: (0,audit_wording/* titleOf */.Gg)(audit),
        subtitle: [(0,audit_wording/* repositories */.bN)(totals.repos), (0,words/* count */.U9)(error, 'error'), (0,words/* count */.U9)(warning, 'warning'), time, since]
            .filter(Boolean)
            .join(' · '),
        notes: (0,audit_wording/* notesOf */.h$)(audit),
        tiles: tilesOf(audit.review),
        charts: [distribution(audit)],
        lists: [{ title: `Actions · decision: ${decision}`, empty: rationale, items }],
        grid: auditGrid(audit, rules),
    });
}
function tilesOf({ totals, trend }) {
    const figure = (value) => value.toLocaleString('en');
    const change = trend?.change ?? null;
    const average = {
        label: 'Average score',
        value: String(totals.average ?? '–'),
        detail: change === null ? undefined : (0,audit_wording/* signed */.x8)(change),
        tone: change ? (change > 0 ? 'good' : 'bad') : 'muted',
    };
    const bands = findings_score/* BANDS */.ZN.map((band) => ({
        label: BAND_TITLES[band],
        value: figure(totals.bands[band]),
        detail: `${Math.round((100 * totals.bands[band]) / Math.max(1, totals.repos))}%`,
        tone: BAND_TONES[band],
    }));
    if (!trend)
        return [average, ...bands];
    return [
        average,
        ...bands,
        { label: 'Findings regressed', value: figure(trend.regressed.length) },
        { label: 'Findings recovered', value: figure(trend.recovered.length) },
    ];
}
/** A bar takes the colour of the worst band in it. */
function distribution({ repos, review: { totals, trend } }) {
    const bars = totals.distribution.map((value, tenth) => {
        const { from, to } = (0,audit_wording/* rangeOf */.be)(tenth);
        const members = repos.filter(({ score }) => score !== null && score >= from && score <= to);
        const worst = findings_score/* BANDS */.ZN.findLast((band) => members.some((repo) => repo.band === band));
        const tone = worst ? BAND_TONES[worst] : 'muted';
        return {
            label: `${from}–${to}`,
            value,
            previous: trend?.distribution[tenth],
            tone,
            filter: { field: 0, from, to },
        };
    });
    return { title: 'Repositories by score', bars };
}

// EXTERNAL MODULE: ./src/report/audit/json.ts
var json = __webpack_require__(50714);
// EXTERNAL MODULE: ./src/report/audit/stored.ts
var stored = __webpack_require__(27991);
// EXTERNAL MODULE: ./src/report/audit/summary.ts
var summary = __webpack_require__(79722);
// EXTERNAL MODULE: ./src/check/reference.ts
var reference = __webpack_require__(72613);
;// CONCATENATED MODULE: ./src/check/audit-results.ts

















const REPORT_FILES = {
    json: json/* auditAsJson */.S,
    csv: auditAsCsv,
    html: (report) => auditAsHtml(report, reference/* ALL_RULES */.U),
};
/** Turns an audit, or the merged shards of one, into what its readers get. */
class Reporter {
    request;
    given;
    withholds;
    constructor(request, given, 
    /** Anyone could read this run's log, summary, files and cache. */
    withholds) {
        this.request = request;
        this.given = given;
        this.withholds = withholds;
    }
    /** Call it before the audit, so that a mistake in the request costs no budget. */
    static async open(request, { cwd, env, progress }) {
        const previous = request.previous === undefined ? undefined : (0,stored/* readAudit */.y4)(request.previous, cwd);
        const repository = request.issue === undefined ? undefined : (0,repository_name/* parseRepositoryName */.$M)(request.issue);
        if (repository && !request.token)
            throw new errors/* GovernanceError */.bX('The tracking issue needs a token.', {
                hint: 'Set GITHUB_TOKEN, with `issues: write`.',
            });
        const client = (0,github_client/* createGitHubClient */.L)({ env, token: request.token, progress });
        const withholds = !request.showPrivate && (await (0,audience/* runsInPublic */.N)(env, client));
        return new Reporter(request, { client, previous, repository }, withholds);
    }
    review(audit, withholds = this.withholds) {
        const shown = (whole) => (withholds ? (0,withhold/* withholdPrivate */.n)(whole) : whole);
        const previous = this.given.previous && shown(this.given.previous);
        return reviewAudit(shown(audit), { mode: this.request.mode, previous, rules: reference/* ALL_RULES */.U });
    }
    /** A weekly review fails only for what regressed. */
    exitCodeOf(report) {
        if ((0,audit_review/* isPartial */.mt)(report))
            return errors/* EXIT */.dc.couldNotRun;
        if ((0,repair_report/* exitCodeOfRepair */.cF)(report.repair) !== errors/* EXIT */.dc.passed)
            return (0,repair_report/* exitCodeOfRepair */.cF)(report.repair);
        const worst = report.withheld?.worst;
        const hidden = worst ? [{ status: 'new', severity: worst }] : [];
        const judged = (0,audit_review/* weeklyTrend */.Fk)(report.review)?.regressed ?? [
            ...report.repos.flatMap(({ findings }) => findings),
            ...hidden,
        ];
        return judged.some((finding) => (0,findings_finding/* fails */.c6)(finding, this.request.failOn)) ? errors/* EXIT */.dc.failed : errors/* EXIT */.dc.passed;
    }
    /** Updates the tracking issue, if one was asked for. A refusal is a result, as the report stands without it. */
    async track(report) {
        const { client, repository } = this.given;
        if (!repository)
            return undefined;
        const isExposed = !this.withholds && !this.request.showPrivate && (await (0,audience/* mayBePublic */.m)(client, repository));
        const shown = isExposed ? this.review(report, true) : report;
        try {
            const { outcome, url } = await updateTrackingIssue(client, {
                repository,
                scope: JSON.stringify(['health', shown.review.mode, shown.owners, shown.shard]).toLowerCase(),
                title: (0,audit_wording/* titleOf */.Gg)(shown),
                render: (limitBytes) => (0,summary/* auditAsMarkdown */.H)(shown, limitBytes),
                needsAttention: shown.review.decision === 'apply' || (0,audit_review/* isPartial */.mt)(shown),
            });
            return { url, message: `Tracking issue: ${outcome}${url === undefined ? '.' : `, ${url}`}` };
        }
        catch (error) {
            if (!(error instanceof errors/* GovernanceError */.bX))
                throw error;
            const message = `The tracking issue was not updated. ${(0,errors/* describeError */.Uc)(error)} ${error.hint ?? ''}`.trim();
            return { message, failed: true };
        }
    }
}


/***/ }),

/***/ 79000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eI: () => (/* reexport safe */ _github_selection_js__WEBPACK_IMPORTED_MODULE_0__.eI)
/* harmony export */ });
/* unused harmony export TIERS */
/* harmony import */ var _github_selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47429);

/** 1 private docs, 2 private code, 3 public, 4 public with releases. */
const TIERS = (/* unused pure expression or super */ null && ([1, 2, 3, 4]));


/***/ }),

/***/ 38563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pairUp)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
function pairUp(current, earlier, rounds) {
    const pairs = new Map();
    for (const [currentKey, earlierKey] of rounds) {
        const taken = new Set(pairs.values());
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
        for (const item of current) {
            const key = pairs.has(item) ? undefined : currentKey(item);
            const partner = key === undefined ? undefined : free.get(key)?.pop();
            if (partner !== undefined)
                pairs.set(item, partner);
        }
    }
    return pairs;
}


/***/ }),

/***/ 83372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X3: () => (/* binding */ joinRepairs),
/* harmony export */   _u: () => (/* binding */ REPAIR_KINDS),
/* harmony export */   cF: () => (/* binding */ exitCodeOfRepair),
/* harmony export */   dP: () => (/* binding */ REPAIR_STATUSES),
/* harmony export */   uW: () => (/* binding */ stepsWith),
/* harmony export */   z9: () => (/* binding */ withoutPrivateSteps)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const REPAIR_KINDS = ['files', 'labels', 'rulesets'];
/** `done` was read back; `open` waits in a pull request; `left` needs a person, or something else first. */
const REPAIR_STATUSES = ['failed', 'done', 'planned', 'open', 'left'];
const stepsWith = ({ steps, withheld }, status) => steps.filter((step) => step.status === status).length + (withheld[status] ?? 0);
function exitCodeOfRepair(report) {
    if (report?.unfinished)
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.couldNotRun;
    return report && stepsWith(report, 'failed') > 0 ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}
const tally = (amountOf) => Object.fromEntries(REPAIR_STATUSES.flatMap((status) => (amountOf(status) > 0 ? [[status, amountOf(status)]] : [])));
function withoutPrivateSteps(report) {
    const isShown = ({ target, visibility }) => visibility === 'public' || !target.includes('/');
    const hidden = { ...report, steps: report.steps.filter((step) => !isShown(step)) };
    return { ...report, steps: report.steps.filter(isShown), withheld: tally((status) => stepsWith(hidden, status)) };
}
/** The repairs of several shards or owners as one. */
function joinRepairs(reports) {
    if (reports.length === 0)
        return undefined;
    const total = (amountOf) => reports.reduce((sum, report) => sum + amountOf(report), 0);
    return {
        applied: reports.some(({ applied }) => applied),
        steps: reports.flatMap(({ steps }) => steps),
        withheld: tally((status) => total(({ withheld }) => withheld[status] ?? 0)),
        unfinished: total(({ unfinished }) => unfinished),
        notes: [...new Set(reports.flatMap(({ notes }) => notes))],
    };
}


/***/ }),

/***/ 81422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   cN: () => (/* binding */ MIN_SHARING),
/* harmony export */   ps: () => (/* binding */ acrossRepos)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _community_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51559);


const MIN_SHARING = 3;
const EXPIRY_NOTICE_MS = 30 * 24 * 3600 * 1000;
const INHERITABLE = [..._community_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .STARTER_RULES */ .kN].filter(([, key]) => _community_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMUNITY_KINDS */ .ki[key].inheritable);
const ownerOf = (repo) => repo.split('/', 1)[0] ?? repo;
/** `open` is the findings under review. */
function acrossRepos({ repos, generatedAt }, open) {
    return {
        sharedFiles: sharedFiles(repos, open),
        overrides: repos.flatMap(({ name, overrides }) => overrides.map((override) => ({ repo: name, ...override }))),
        expiringWaivers: expiringWaivers(repos, generatedAt),
        suiteVersions: suiteVersions(repos),
    };
}
function sharedFiles(repos, open) {
    const reported = new Set(open.map(({ repo, rule }) => `${repo} ${rule}`));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(repos, ({ name }) => ownerOf(name))].flatMap(([owner, owned]) => INHERITABLE.flatMap(([rule, file]) => {
        // If some inherit it, the owner has it, and something in the others keeps it out.
        if (owned.some(({ files }) => files[file]?.status === 'inherited'))
            return [];
        const lacking = owned
            .filter(({ name, files }) => files[file]?.status === 'missing' && reported.has(`${name} ${rule}`))
            .map(({ name }) => name);
        if (lacking.length < MIN_SHARING)
            return [];
        return { rule, file, repo: `${owner}/.github`, path: _community_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMUNITY_KINDS */ .ki[file].usualPath, repos: lacking };
    }));
}
function expiringWaivers(repos, now) {
    const horizon = new Date(Date.parse(now) + EXPIRY_NOTICE_MS).toISOString().slice(0, 10);
    const uses = repos.flatMap(({ name, waivers }) => waivers.flatMap(({ rule, reason, expires, expired, origin, matches }) => expires !== undefined && expires <= horizon && matches > 0
        ? { name, waiver: { expires, rule, reason, expired, origin } }
        : []));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(uses, ({ waiver }) => JSON.stringify(waiver))]
        .sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a, b))
        .map(([, same]) => ({ ...same[0].waiver, repos: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(same.map(({ name }) => name)) }));
}
function suiteVersions(repos) {
    const calls = repos.flatMap(({ name, suite }) => (suite.length > 0 ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(suite.map(({ ref }) => ref)) : [null]).map((ref) => ({ ref, name })));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(calls, ({ ref }) => ref)]
        .map(([ref, callers]) => ({ ref, repos: callers.map(({ name }) => name) }))
        .sort((a, b) => b.repos.length - a.repos.length);
}


/***/ }),

/***/ 59774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ addWithheld),
/* harmony export */   n: () => (/* binding */ withholdPrivate)
/* harmony export */ });
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83372);
/* harmony import */ var _findings_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66226);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26658);
/* harmony import */ var _rules_score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24493);





/** GitHub shows open alerts only to maintainers, in a public repository too. */
const ALERTS = 'security/open-alerts';
const isPublic = ({ visibility }) => visibility === 'public';
function addWithheld(parts) {
    const total = (key) => parts.reduce((sum, part) => sum + (part?.[key] ?? 0), 0);
    const worst = _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.find((severity) => parts.some((part) => part?.worst === severity));
    return total('repos') + total('notRead') > 0
        ? { repos: total('repos'), notRead: total('notRead'), worst }
        : undefined;
}
/** Leaves only counts of the repositories that are not known to be public, and nothing of open alerts. */
function withholdPrivate(audit) {
    const hidden = audit.repos.filter((repo) => !isPublic(repo));
    const notRead = audit.notRead.filter((repo) => isPublic(repo) || repo.name.endsWith('/*'));
    const worst = _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.find((severity) => hidden.some(({ findings }) => findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(finding) && finding.severity === severity)));
    const repos = audit.repos.filter(isPublic).map((repo) => withoutAlerts(repo, audit.scoring));
    const withheld = { repos: hidden.length, notRead: audit.notRead.length - notRead.length, worst };
    const repair = audit.repair && (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPrivateSteps */ .z9)(audit.repair);
    return { ...audit, repos, notRead, repair, withheld: addWithheld([audit.withheld, withheld]) };
}
/** With or without alerts it reads the same, down to the score. */
function withoutAlerts(repo, scoring) {
    if (!(ALERTS in repo.checked))
        return repo;
    const isOther = ({ rule }) => rule !== ALERTS;
    const checked = Object.fromEntries(Object.entries(repo.checked).filter(([rule]) => rule !== ALERTS));
    const findings = repo.findings.filter(isOther);
    const unknown = [
        ...repo.unknown.filter(isOther),
        { rule: ALERTS, reason: 'withheld, as others can read this report' },
    ];
    const areas = (0,_findings_report_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictsByArea */ .d)(Object.keys(checked), findings, unknown);
    const waivers = repo.waivers.filter(({ rule }) => !(0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .selects */ .k)(rule, ALERTS));
    return { ...repo, ...(0,_rules_score_js__WEBPACK_IMPORTED_MODULE_4__/* .scoreFrom */ .Rg)(checked, findings, scoring), findings, unknown, areas, waivers };
}


/***/ }),

/***/ 18636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ repairNotes),
/* harmony export */   f: () => (/* binding */ repairTables)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83372);



const TITLES = {
    failed: 'Repairs that failed',
    done: 'Repairs made and read back',
    planned: 'Repairs to make',
    open: 'Repairs waiting in a pull request',
    left: 'Repairs left for you or for later',
};
/** One row for each change, with all the repositories that get it. A pull request keeps a row of its own. */
function repairTables({ steps }, where) {
    return _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .REPAIR_STATUSES */ .dP.map((status) => {
        const own = steps.filter((step) => step.status === status);
        const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(own, ({ target, summary, reason, url }) => JSON.stringify([summary, reason?.replaceAll(target, ''), url]));
        const explains = own.some(({ reason, url }) => reason ?? url);
        const rows = [...alike.values()].map((same) => {
            const [{ summary, reason, url }] = same;
            const detail = explains ? [reason ?? url ?? ''] : [];
            return { url, cells: [where(same.map(({ target }) => target)), summary, ...detail] };
        });
        return { title: TITLES[status], header: ['Where', 'Repair', ...(explains ? ['Detail'] : [])], rows };
    });
}
function repairNotes(report) {
    const { applied, unfinished, withheld, notes } = report;
    const totals = _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .REPAIR_STATUSES */ .dP.filter((status) => (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsWith */ .uW)(report, status) > 0).map((status) => `${(0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsWith */ .uW)(report, status)} ${status}`);
    const hidden = Object.values(withheld).reduce((sum, amount) => sum + amount, 0);
    return [
        totals.length > 0 ? `Repairs: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(totals)}.` : unfinished === 0 && 'There is nothing to repair.',
        !applied && 'This was a preview, and nothing was written. `--yes`, or `apply: true`, makes the repairs.',
        (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsWith */ .uW)(report, 'done') > 0 && 'Scores and findings are those from before the repairs.',
        hidden > 0 && `Withheld, as others can read this report: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(hidden, 'repair')} in private repositories.`,
        unfinished > 0 &&
            `Repairs stopped with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(unfinished, 'repository', 'repositories')} to go. Run again to go on.`,
        ...notes,
    ].filter((note) => typeof note === 'string');
}


/***/ }),

/***/ 79722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ auditAsMarkdown)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37141);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47322);





const MAX_ROWS = 1000;
const UNFOLDED_ROWS = 20;
const MAX_NOTES = 20;
const MAX_TEXT = 300;
const short = (text) => _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, MAX_TEXT));
/** For a job summary or an issue. To fit `limitBytes`, every table loses its least important rows, and says so. */
function auditAsMarkdown(audit, limitBytes = _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .SUMMARY_LIMIT_BYTES */ .Jz) {
    const { actions, decision, rationale } = audit.review;
    const chart = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .chartOf */ .IS)(audit);
    const head = _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`## ${_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .titleOf */ .Gg)(audit))}`, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .headlineOf */ .gD)(audit)), chart && _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV(chart, 'text'), _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOf */ .h$)(audit).slice(0, MAX_NOTES).map(short)));
    const end = _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(actions.length > 0 && `### Actions\n\n${actions.map(renderAction).join('\n')}`, `**Decision: ${decision}.** ${_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq(rationale)}`);
    const tables = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .tablesOf */ .t)(audit);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitWithin */ .Hi(limitBytes, MAX_ROWS, (shown) => _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(head, ...tables.map((table) => renderTable(table, shown)), end));
}
// Fitting renders each table a dozen times.
const cellsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(({ cells: [first = '', ...rest], url }) => [
    _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf(short(first), url ?? ''),
    ...rest.map(short),
]);
function renderTable({ title, header, rows, minor }, shown) {
    const cells = rows.slice(0, shown).map(cellsOf);
    const cut = rows.length > shown && `_${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows.length - shown, 'more row is', 'more rows are')} in the JSON report._`;
    if (minor)
        return _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH(`${title} (${rows.length})`, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(header, cells), cut).trimEnd());
    const folded = cells.splice(UNFOLDED_ROWS);
    return _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`### ${title}`, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(header, cells), folded.length > 0 && _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH(`The next ${folded.length}`, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(header, folded)), cut);
}
function renderAction(action, index) {
    const facts = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .factsOf */ .xS)(action).map(([label, text]) => `    - ${label}: ${text.split('\n').map(short).join('<br>')}`);
    return [`${index + 1}. **${action.priority}** ${short(action.title)}: **${action.decision}**`, ...facts].join('\n');
}


/***/ }),

/***/ 37141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ tablesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99214);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);
/* harmony import */ var _repairs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18636);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47322);






/** The tables of a report that have rows. A weekly review has only what changed or is about to. */
function tablesOf(audit) {
    const weekly = (0,_findings_audit_review_js__WEBPACK_IMPORTED_MODULE_4__/* .weeklyTrend */ .Fk)(audit.review);
    const tables = weekly
        ? [changes('Regressed', weekly.regressed), changes('Recovered', weekly.recovered), waivers(audit)]
        : [ranking(audit), gaps(audit), waivers(audit), ...background(audit)];
    const repairs = audit.repair ? (0,_repairs_js__WEBPACK_IMPORTED_MODULE_2__/* .repairTables */ .f)(audit.repair, where) : [];
    return [...tables, ...repairs, unread(audit), unknowns(audit.repos)].filter(({ rows }) => rows.length > 0);
}
const table = (title, header, rows, minor = false) => ({
    title,
    header,
    rows: rows.map((cells) => ({ cells })),
    minor,
});
const names = (repos) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(repos.map(({ name }) => name));
const where = (repos) => repos.length > 4 ? `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .repositories */ .bN)(repos.length)}: ${repos.slice(0, 2).join(', ')}, …` : (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)(repos);
function ranking({ repos, review: { trend } }) {
    const rows = (0,_findings_audit_review_js__WEBPACK_IMPORTED_MODULE_4__/* .worstFirst */ .md)(repos).map((repo) => {
        const change = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .scoreChange */ .Jg)(repo, trend);
        const score = `${repo.score ?? '–'}${change ? ` (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .signed */ .x8)(change)})` : ''}`;
        const worst = repo.findings.find(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS);
        const totals = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totalsOf */ .vA)(repo.findings, repo.unknown.length);
        return { url: repo.url, cells: [repo.name, score, String(repo.tier), totals, worst ? `\`${worst.rule}\`` : ''] };
    });
    return { title: 'Repositories, worst first', header: ['Repository', 'Score', 'Tier', 'Findings', 'Worst'], rows };
}
function changes(title, findings) {
    const rows = findings
        .toSorted((a, b) => _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(a.severity) - _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.indexOf(b.severity))
        .map((each) => [
        each.repo,
        each.severity,
        `\`${each.rule}\``,
        [(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(each), each.message].filter(Boolean).join(': '),
    ]);
    return table(title, ['Repository', 'Severity', 'Rule', 'Finding'], rows);
}
function gaps({ review }) {
    const rows = review.gaps.map(({ rule, priority, severity, repos }) => [
        `\`${rule}\``,
        priority,
        severity,
        where(repos),
    ]);
    return table('Gaps', ['Rule', 'Priority', 'Severity', 'Where'], rows);
}
function waivers({ review }) {
    const rows = review.expiringWaivers.map(({ expires, expired, rule, repos, reason }) => [
        expired ? `${expires} (expired)` : expires,
        `\`${rule}\``,
        where(repos),
        reason,
    ]);
    return table('Waivers near expiry', ['Last day', 'Rule', 'Where', 'Reason'], rows);
}
function background({ repos, review: { sharedFiles, overrides, suiteVersions } }) {
    const shared = sharedFiles.map(({ repo, path, repos: lacking }) => [repo, `\`${path}\``, where(lacking)]);
    const hidden = overrides.map(({ repo, path, inheritedPath }) => [repo, `\`${path}\``, `\`${inheritedPath}\``]);
    const versions = suiteVersions.map(({ ref, repos: callers }) => [ref ?? 'not called', where(callers)]);
    const exceptions = repos.flatMap(({ name, tuned, findings }) => [
        ...Object.entries(tuned).map(([rule, level]) => [name, `\`${rule}\``, `set to ${level}`]),
        ...[...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(findings, ({ rule, status }) => (status === 'waived' ? rule : undefined))].flatMap(([rule, [first]]) => (rule === undefined ? [] : [[name, `\`${rule}\``, `waived: ${first.reason ?? ''}`]])),
    ]);
    const agents = repos.flatMap(({ name, agents: files = [] }) => files.filter(({ kind }) => kind !== 'instructions').map(({ kind, path }) => [name, kind, `\`${path}\``]));
    return [
        table('Files to add once', ['Repository', 'File', 'Inherited by'], shared, true),
        table('Overrides of inherited files', ['Repository', 'File', 'In place of'], hidden, true),
        table('Rules tuned or waived', ['Repository', 'Rule', 'Exception'], exceptions, true),
        table('Suite versions', ['Version', 'Where'], versions, true),
        table('Agents and chat modes', ['Repository', 'Kind', 'File'], agents, true),
    ];
}
function unread({ notRead }) {
    return table('Not read', ['Repository', 'Reason'], notRead.map(({ name, reason }) => [name, reason]));
}
function unknowns(repos) {
    const results = repos.flatMap(({ name, unknown }) => unknown.map(({ rule, reason }) => ({ name, rule, reason: reason.replaceAll(name, 'OWNER/REPO') })));
    const rows = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(results, ({ reason }) => reason)]
        .sort(([, a], [, b]) => b.length - a.length)
        .map(([reason, same]) => [(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(same.map(({ rule }) => `\`${rule}\``))), where(names(same)), reason]);
    return table('Not checked', ['Rules', 'Where', 'Reason'], rows);
}


/***/ }),

/***/ 55144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ auditAsText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37141);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47322);





const ROWS = 10;
const MAX_CELL = 200;
const PRIORITY_COLOR = { P1: 'red', P2: 'yellow', P3: 'cyan' };
function auditAsText(audit, style, { verbose = false } = {}) {
    const { actions, decision, rationale } = audit.review;
    return [
        `${style.bold((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .titleOf */ .Gg)(audit)))}\n${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .headlineOf */ .gD)(audit)}`,
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .chartOf */ .IS)(audit),
        ...(0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .tablesOf */ .t)(audit).map((table) => renderTable(table, verbose ? Infinity : ROWS, style)),
        ...(audit.repair?.steps ?? []).map(({ target, diff }) => diff && `${style.bold((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(target))}\n${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visibleLines */ .gB)(diff.trimEnd())}`),
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOf */ .h$)(audit)
            .map((note) => `${style.dim('note:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(note)}`)
            .join('\n'),
        actions.length > 0 &&
            [style.bold('Actions'), ...actions.map((each, at) => renderAction(each, at, style))].join('\n'),
        `${style.bold(`Decision: ${decision}.`)} ${rationale}`,
    ]
        .filter(Boolean)
        .join('\n\n');
}
function renderTable({ title, header, rows }, shown, style) {
    const cells = rows
        .slice(0, shown)
        .map((row) => row.cells.map((cell) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(cell.replaceAll('`', ''), MAX_CELL)));
    const [heading = '', ...lines] = (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)([header, ...cells], '  ').split('\n');
    const more = rows.length > shown ? [style.dim(`  and ${rows.length - shown} more; --verbose lists them`)] : [];
    return [style.bold(title), style.dim(heading), ...lines, ...more].join('\n');
}
function renderAction(action, index, style) {
    const { priority, title, decision } = action;
    const facts = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .factsOf */ .xS)(action).flatMap(([label, text]) => text.split('\n').map((line, at) => `    ${style.dim((at === 0 ? label : '').padEnd(9))}${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(line)}`));
    const number = String(index + 1).padStart(2);
    return [`${number}. ${style[PRIORITY_COLOR[priority]](priority)} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(title)}: ${decision}`, ...facts].join('\n');
}


/***/ }),

/***/ 47322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   IS: () => (/* binding */ chartOf),
/* harmony export */   Jg: () => (/* binding */ scoreChange),
/* harmony export */   bN: () => (/* binding */ repositories),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   kb: () => (/* binding */ dayOf),
/* harmony export */   x8: () => (/* binding */ signed),
/* harmony export */   xS: () => (/* binding */ factsOf),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79000);
/* harmony import */ var _findings_score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2684);
/* harmony import */ var _score_page_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41450);
/* harmony import */ var _repairs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18636);






// What the terminal, the summary and the dashboard all say. It is plain text with names in backticks.
const CHART_WIDTH = 30;
const repositories = (amount) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, 'repository', 'repositories');
const some = (names) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names, { limit: names.length === 4 ? 4 : 3 });
const signed = (change) => (change > 0 ? `+${change}` : String(change));
const dayOf = (time) => time.slice(0, 10);
const rangeOf = (tenth) => ({
    from: tenth * 10,
    to: tenth === 9 ? 100 : tenth * 10 + 9,
});
function scoreChange({ name, score }, trend) {
    const before = trend?.scores[name] ?? null;
    return score === null || before === null ? null : score - before;
}
function titleOf({ owners, repos, shard, review }) {
    const scope = owners.length > 0 ? some(owners) : repos.length === 1 ? repos[0]?.name : repositories(repos.length);
    const share = shard ? `, shard ${shard.index}/${shard.total}` : '';
    return `${review.mode === 'weekly' ? 'Weekly health' : 'Health'} of ${scope ?? ''}${share}`;
}
function headlineOf({ review: { totals, trend } }) {
    if (totals.average === null)
        return `${repositories(totals.repos)}, none with a score.`;
    const change = trend && trend.change !== null ? ` (${signed(trend.change)} since ${dayOf(trend.since)})` : '';
    const bands = _findings_score_js__WEBPACK_IMPORTED_MODULE_2__/* .BANDS */ .ZN.map((band) => `${totals.bands[band]} ${band}`).join(', ');
    return `${repositories(totals.repos)}, average score ${totals.average}${change}: ${bands}.`;
}
function notesOf({ notes, notRead, skipped, withheld, repos, repair, review: { trend }, }) {
    const skips = _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_1__/* .SKIP_REASONS */ .eI.filter((reason) => skipped[reason] > 0).map((reason) => `${skipped[reason]} ${reason}`);
    const leftOut = _findings_score_js__WEBPACK_IMPORTED_MODULE_2__/* .DIMENSIONS */ .Yf.flatMap((name) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(repos, (repo) => (0,_score_page_js__WEBPACK_IMPORTED_MODULE_3__/* .whyLeftOut */ .qC)(repo, name))].flatMap(([why, members]) => why ? `${_findings_score_js__WEBPACK_IMPORTED_MODULE_2__/* .DIMENSION_TITLES */ .j[name]} is left out of the score of ${repositories(members.length)}, as ${why}.` : []));
    return [
        ...(repair ? (0,_repairs_js__WEBPACK_IMPORTED_MODULE_4__/* .repairNotes */ .d)(repair) : []),
        ...[...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(notRead, ({ reason }) => reason)].map(([reason, unread]) => `The report is partial. Not read: ${some(unread.map(({ name }) => name))} (${reason.replace(/\.$/, '')}).`),
        withheld?.notRead && `The report is partial. Not read: ${repositories(withheld.notRead)} that may be private.`,
        withheld?.repos &&
            `Withheld, as others can read this report: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(withheld.repos, 'private repository', 'private repositories')}${withheld.worst ? `, whose worst finding is at ${withheld.worst} level` : ''}. \`show-private\` includes them.`,
        !trend && 'There is no previous report to compare with, so everything is shown.',
        trend && trend.added + trend.removed > 0 && `Repositories since then: ${trend.added} added, ${trend.removed} gone.`,
        trend?.firstSeen &&
            `Not counted as regressed: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(trend.firstSeen, 'finding')} that the previous report did not check for.`,
        skips.length > 0 && `Skipped: ${skips.join(', ')}.`,
        ...leftOut,
        ...notes,
    ].filter((note) => typeof note === 'string');
}
/** The score distribution as lines of text, from the best scores down to the worst that there are. */
function chartOf({ review: { totals, trend } }) {
    const tallest = Math.max(...totals.distribution);
    const lowest = totals.distribution.findIndex((now, tenth) => now + (trend?.distribution[tenth] ?? 0) > 0);
    if (totals.repos < 2 || tallest === 0)
        return '';
    const lines = totals.distribution.map((now, tenth) => {
        const { from, to } = rangeOf(tenth);
        const change = trend ? now - (trend.distribution[tenth] ?? 0) : 0;
        const bar = '█'.repeat(Math.ceil((CHART_WIDTH * now) / tallest));
        return `${`${from}–${to}`.padStart(6)} │${bar} ${now}${change === 0 ? '' : ` (${signed(change)})`}`;
    });
    return lines.slice(lowest).reverse().join('\n');
}
const factsOf = ({ evidence, owners, change, verify }) => [
    ['Evidence', evidence.join('\n')],
    ['Owner', some(owners)],
    ['Change', change],
    ['Verify', verify],
];


/***/ }),

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ renderCsv),
/* harmony export */   z: () => (/* binding */ csvLine)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);

/** Where a spreadsheet would start a formula: at the start of a cell, or of what some locales take for the next one. */
const FORMULA_START = /(^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
/** RFC 4180 text in which no cell is a formula: an apostrophe goes before text that would be one. */
function renderCsv(header, rows) {
    return [header, ...rows].map(csvLine).join('');
}
const csvLine = (row) => `${row.map(cell).join(',')}\r\n`;
function cell(value) {
    if (typeof value !== 'string')
        return String(value ?? '');
    const text = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleLines */ .gB)(value).replace(FORMULA_START, "$1'");
    return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}


/***/ })

};
;