"use strict";
exports.id = 4196;
exports.ids = [4196];
exports.modules = {

/***/ 54196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAuditStep: () => (/* binding */ runAuditStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64565);
/* harmony import */ var _base_result_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95315);
/* harmony import */ var _check_audit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63911);
/* harmony import */ var _check_audit_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62151);
/* harmony import */ var _check_repair_request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57463);
/* harmony import */ var _findings_audit_review_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(99214);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83372);
/* harmony import */ var _github_selection_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47429);
/* harmony import */ var _health_audit_audit_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69916);
/* harmony import */ var _health_review_merge_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(635);
/* harmony import */ var _report_audit_stored_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(27991);
/* harmony import */ var _report_audit_summary_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79722);
/* harmony import */ var _report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(55144);
/* harmony import */ var _report_audit_wording_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(47322);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(61791);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(62535);
/* harmony import */ var _run_cache_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(9305);




















const RESULTS = { [_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed]: 'passed', [_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed]: 'failed', [_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.couldNotRun]: 'error' };
async function runAuditStep(context) {
    const { inputs, host, log } = context;
    const { mode, previous, issue, token, merge, 'fail-on': failOn, 'show-private': showPrivate } = inputs;
    if (inputs['sarif-file'] !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX('SARIF describes one checkout, so `sarif-file` cannot go with `repo`, `owner` or `merge`.', {
            hint: 'Use `report-file`, or run the action on a checkout.',
        });
    }
    if (merge.length > 0 && inputs.apply)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX('`merge` only joins reports, so it cannot go with `apply`.', {
            hint: 'Set `apply` on the steps that read.',
        });
    const reporter = await _check_audit_results_js__WEBPACK_IMPORTED_MODULE_6__/* .Reporter */ .a.open({ mode, previous, issue, token, failOn, showPrivate }, host);
    const report = reporter.review(merge.length > 0 ? (0,_health_review_merge_js__WEBPACK_IMPORTED_MODULE_11__/* .mergeAudits */ .R)((0,_report_audit_stored_js__WEBPACK_IMPORTED_MODULE_12__/* .readAudits */ .d)(merge, host.cwd), inputs.owner) : await readRepositories(context));
    log((0,_report_audit_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .auditAsText */ .L)(report, _report_style_js__WEBPACK_IMPORTED_MODULE_16__/* .PLAIN */ .tZ));
    const reportPath = inputs['report-file'] ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), 'governance-health.json');
    const reportFile = (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResultFile */ .t)(reportPath, _check_audit_results_js__WEBPACK_IMPORTED_MODULE_6__/* .REPORT_FILES */ .J.json(report), host);
    for (const kind of ['csv', 'html']) {
        const path = inputs[`${kind}-file`];
        if (path !== undefined)
            (0,_base_result_file_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResultFile */ .t)(path, _check_audit_results_js__WEBPACK_IMPORTED_MODULE_6__/* .REPORT_FILES */ .J[kind](report), host);
    }
    const tracked = await reporter.track(report);
    if (tracked)
        log(tracked.message);
    const verdict = reporter.exitCodeOf(report);
    const exitCode = verdict || (tracked?.failed ? _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed);
    const { repair } = report;
    const repairFailed = (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_8__/* .exitCodeOfRepair */ .cF)(repair) !== _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed;
    const problems = [
        (0,_findings_audit_review_js__WEBPACK_IMPORTED_MODULE_19__/* .isPartial */ .mt)(report) && 'The report is partial. The summary says what was not read, and why.',
        repairFailed && 'Not every repair was made. The summary says which, and why.',
        verdict === _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.failed && !repairFailed && `There are findings at or above ${failOn} level. ${(0,_report_audit_wording_js__WEBPACK_IMPORTED_MODULE_15__/* .headlineOf */ .gD)(report)}`,
        tracked?.failed && tracked.message,
    ];
    const { totals } = report.review;
    return {
        exitCode,
        summary: (0,_report_audit_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .auditAsMarkdown */ .H)(report),
        annotations: problems.flatMap((message) => (message ? { level: 'error', title: 'Health audit', message } : [])),
        outputs: {
            result: RESULTS[exitCode],
            errors: totals.findings.error,
            warnings: totals.findings.warning,
            score: totals.average ?? '',
            repositories: totals.repos,
            'not-read': report.notRead.length + (report.withheld?.notRead ?? 0),
            repairs: repair ? (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_8__/* .stepsWith */ .uW)(repair, repair.applied ? 'done' : 'planned') : '',
            'failed-repairs': repair ? (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_8__/* .stepsWith */ .uW)(repair, 'failed') : '',
            'report-file': reportFile,
            'issue-url': tracked?.url ?? '',
        },
    };
}
async function readRepositories({ inputs, host }) {
    const { token, deep } = inputs;
    const repair = (0,_check_repair_request_js__WEBPACK_IMPORTED_MODULE_7__/* .repairRequestOf */ .S)(inputs.mode, inputs);
    const selection = (0,_github_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .parseSelection */ .gO)(inputs);
    const auditor = await (0,_check_audit_js__WEBPACK_IMPORTED_MODULE_5__/* .auditorPolicy */ .P)((0,_base_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .existingFolder */ .C)(host.cwd, inputs.path), host, inputs['source-token'] ?? token);
    // Any pull request can restore a public repository's cache, whatever the report may show.
    const isPrivate = (0,_event_js__WEBPACK_IMPORTED_MODULE_17__/* .readEvent */ .j)(host.env).repository?.private === true;
    const cache = !inputs.cache ? 'none' : isPrivate ? 'all' : 'public';
    // An audited repository chooses what it extends, so a public run does not fetch that with the audit's token.
    const sourceToken = inputs['source-token'] ?? (isPrivate ? token : undefined);
    let tenth = 0;
    const onProgress = (done, total) => {
        if (total < 100 || Math.floor((10 * done) / total) === tenth)
            return;
        tenth = Math.floor((10 * done) / total);
        host.progress(`Read ${tenth * 10}% of the repositories.`);
    };
    const read = () => (0,_check_audit_js__WEBPACK_IMPORTED_MODULE_5__/* .auditHealth */ .q)({ token, selection, auditor, repair, deep, cache, sourceToken, onProgress }, host).then((report) => (0,_report_audit_stored_js__WEBPACK_IMPORTED_MODULE_12__/* .storedAudit */ .hg)(report, auditor));
    if (cache === 'none')
        return read();
    return (0,_run_cache_js__WEBPACK_IMPORTED_MODULE_18__/* .withRunCache */ .E)({ folder: (0,_health_audit_audit_js__WEBPACK_IMPORTED_MODULE_10__/* .auditCacheFolder */ .U)(host), scope: ['health', cache, selection] }, host, read);
}


/***/ }),

/***/ 9305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withRunCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



/**
 * Keeps `folder` between workflow runs with @actions/cache. `scope` tells apart the jobs that each need their own.
 * With a `version`, such as the hash of a lockfile, it is saved once for each version and not on every run.
 * It is saved even when `work` fails, and a cache service that fails only costs time.
 */
async function withRunCache({ folder, scope, version }, { env, now, progress }, work) {
    const shrug = (error) => {
        progress(`Going on without the Actions cache: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    };
    const cache = env.ACTIONS_RUNTIME_TOKEN ? await Promise.all(/* import() */[__webpack_require__.e(496), __webpack_require__.e(4427), __webpack_require__.e(2088), __webpack_require__.e(9312)]).then(__webpack_require__.bind(__webpack_require__, 79312)).catch(shrug) : undefined;
    if (!cache?.isFeatureAvailable())
        return work();
    const prefix = `governance-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(scope)).digest('hex').slice(0, 16)}-`;
    // An entry cannot be replaced, so each run adds one and the next restores the newest.
    const key = prefix + (version ?? `${env.GITHUB_RUN_ID ?? ''}-${now.getTime()}`);
    const restored = await cache.restoreCache([folder], key, [prefix]).catch(shrug);
    try {
        return await work();
    }
    finally {
        if (restored !== key && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
            await cache.saveCache([folder], key).catch(shrug);
    }
}


/***/ }),

/***/ 635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mergeAudits)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79000);
/* harmony import */ var _findings_repair_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83372);
/* harmony import */ var _withhold_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59774);







const NAMED = 'the named repositories';
const HINT = 'Merge the reports of one run, each once.';
const byName = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.name, b.name);
/** Joins the reports of one run. A missing shard or owner is named in `notRead`; a doubled one is an error. */
function mergeAudits(files, expectedOwners = []) {
    const ordered = files.toSorted(({ audit: a }, { audit: b }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.owners.join(), b.owners.join()) || (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
    const missing = missingParts(ordered, expectedOwners);
    refuseDoubledRepos(ordered);
    const audits = ordered.map(({ audit }) => audit);
    const skipped = _findings_audit_report_js__WEBPACK_IMPORTED_MODULE_3__/* .SKIP_REASONS */ .eI.map((reason) => [reason, audits.reduce((sum, each) => sum + each.skipped[reason], 0)]);
    const notRead = new Map(audits.flatMap((audit) => audit.notRead).map((repo) => [JSON.stringify(repo), repo]));
    return {
        schemaVersion: 1,
        generatedAt: audits.map(({ generatedAt }) => generatedAt).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)[0] ?? '',
        owners: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(audits.flatMap(({ owners }) => owners)).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6),
        scoring: sharedScoring(ordered),
        repos: audits.flatMap(({ repos }) => repos).sort(byName),
        skipped: Object.fromEntries(skipped),
        notRead: [...notRead.values(), ...missing].sort(byName),
        notes: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(audits.flatMap(({ notes }) => notes)).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6),
        repair: (0,_findings_repair_report_js__WEBPACK_IMPORTED_MODULE_4__/* .joinRepairs */ .X3)(audits.flatMap(({ repair }) => repair ?? [])),
        withheld: (0,_withhold_js__WEBPACK_IMPORTED_MODULE_5__/* .addWithheld */ .R)(audits.map(({ withheld }) => withheld)),
    };
}
function sharedScoring([first, ...rest]) {
    if (!first)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('There is no report to merge.', { hint: 'Check that the audits wrote theirs.' });
    const other = rest.find(({ audit }) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(audit.scoring, first.audit.scoring));
    if (!other)
        return first.audit.scoring;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${first.path} and ${other.path} were scored by different policies.`, { hint: HINT });
}
function missingParts(files, expectedOwners) {
    const parts = files.flatMap(({ path, audit: { owners, shard } }) => (owners.length === 0 && shard ? [NAMED] : owners).map((owner) => ({ path, owner, index: 1, total: 1, ...shard })));
    const byOwner = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(parts, ({ owner }) => owner.toLowerCase());
    const absentOwners = expectedOwners
        .filter((owner) => !byOwner.has(owner.toLowerCase()))
        .map((owner) => ({ name: `${owner}/*`, reason: 'no report of this owner was given' }));
    const absentShards = [...byOwner.values()].flatMap((shards) => {
        const [{ owner, total, path }] = shards;
        const other = shards.find((shard) => shard.total !== total);
        if (other) {
            const message = `The reports split ${owner} in different ways: ${path} in ${total}, and ${other.path} in ${other.total}.`;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(message, { hint: HINT });
        }
        const byIndex = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(shards, ({ index }) => index);
        for (const [index, same] of byIndex) {
            if (same.length === 1)
                continue;
            const paths = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(same.map((shard) => shard.path));
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`Shard ${index}/${total} of ${owner} is doubled: ${paths}.`, { hint: HINT });
        }
        return Array.from({ length: total }, (_, offset) => offset + 1)
            .filter((index) => !byIndex.has(index))
            .map((index) => ({ name: `${owner === NAMED ? '*' : owner}/*`, reason: `shard ${index}/${total} is missing` }));
    });
    return [...absentOwners, ...absentShards];
}
function refuseDoubledRepos(files) {
    const seen = new Map();
    for (const { path, audit } of files) {
        for (const { name, visibility } of audit.repos) {
            const first = seen.get(name.toLowerCase());
            const shown = visibility === 'public' ? name : 'A private repository';
            if (first !== undefined)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`${shown} is in both ${first} and ${path}.`, { hint: HINT });
            seen.set(name.toLowerCase(), path);
        }
    }
}


/***/ })

};
;