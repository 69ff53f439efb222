"use strict";
exports.id = 1634;
exports.ids = [1634,2794,7496];
exports.modules = {

/***/ 34871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ auditAccess)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(44879);
// EXTERNAL MODULE: ./src/access/declared.ts
var declared = __webpack_require__(13182);
// EXTERNAL MODULE: ./src/access/model.ts
var model = __webpack_require__(84159);
// EXTERNAL MODULE: ./src/access/people.ts
var people = __webpack_require__(5411);
// EXTERNAL MODULE: ./src/access/read/access.ts + 4 modules
var access = __webpack_require__(16884);
// EXTERNAL MODULE: ./src/access/directory.ts
var access_directory = __webpack_require__(5949);
// EXTERNAL MODULE: ./src/access/roles.ts
var roles = __webpack_require__(31203);
// EXTERNAL MODULE: ./src/access/audit/report.ts
var report = __webpack_require__(70406);
;// CONCATENATED MODULE: ./src/access/audit/changes.ts






const ORDER = ['gained', 'raised', 'changed', 'lowered', 'lost'];
/**
 * Who gained or lost what. Only repositories whose people are fully known in both reports are compared,
 * so that a weaker token or another selection never looks like a loss.
 */
function changesBetween(previous, current) {
    const earlier = new Map((0,report/* targetsOf */.QR)(previous).map((target) => [(0,model/* keyOf */.TN)(target.repo.name), target]));
    const movedByOwner = new Map();
    const grouped = new Map();
    let uncompared = 0;
    for (const now of (0,report/* targetsOf */.QR)(current)) {
        const then = earlier.get((0,model/* keyOf */.TN)(now.repo.name));
        if (!then || then.repo.gaps.people || now.repo.gaps.people) {
            uncompared++;
            continue;
        }
        const moved = (0,collections/* getOrCreate */.Ic)(movedByOwner, now.owner, () => movedPeople(then.owner, now.owner));
        for (const move of [...personMoves(then, now, moved), ...keyMoves(then, now)]) {
            if (move.before?.role === move.after?.role)
                continue;
            const key = JSON.stringify([move.type, (0,model/* keyOf */.TN)(move.name), move.before?.role, move.after?.role]);
            (0,collections/* getOrCreate */.Ic)(grouped, key, () => toChange(move)).repositories.push(now.repo.name);
        }
    }
    const changes = [...grouped.values()].sort((a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || (0,collections/* compareText */.n6)((0,model/* keyOf */.TN)(a.name), (0,model/* keyOf */.TN)(b.name)));
    return { changes, uncompared };
}
function toChange({ type, name, before, after }) {
    const rise = before && after ? (0,roles/* rankOf */.IQ)(after) - (0,roles/* rankOf */.IQ)(before) : 0;
    const change = !before ? 'gained' : !after ? 'lost' : rise > 0 ? 'raised' : rise < 0 ? 'lowered' : 'changed';
    return { change, type, name, before: before?.role ?? null, after: after?.role ?? null, repositories: [] };
}
/** Those whose place in the organization differs. Asking about everyone everywhere would take minutes. */
function movedPeople(then, now) {
    const placeOf = (owner, login) => {
        const directory = (0,access_directory/* directoryOf */.jt)(owner);
        const teams = directory.teamsOf(login).flatMap((slug) => directory.lineOf(slug));
        return JSON.stringify([directory.isMember(login), directory.isOwner(login), teams.sort()]);
    };
    return (0,collections/* unique */.Am)([...then.members, ...now.members]).filter((login) => placeOf(then, login) !== placeOf(now, login));
}
function personMoves(then, now, moved) {
    const shared = ({ repo, owner }) => JSON.stringify([repo.teams, owner.baseRole, owner.roles]);
    const own = ({ repo }) => [...repo.collaborators, ...repo.unexplained].map(({ name }) => name);
    const logins = shared(then) === shared(now) ? [...moved, ...own(then), ...own(now)] : [...(0,people/* groupsIn */.ws)(then), ...(0,people/* groupsIn */.ws)(now)].flat();
    return [...new Map(logins.map((login) => [(0,model/* keyOf */.TN)(login), login])).values()].map((name) => ({
        ...{ type: 'person', name },
        ...{ before: (0,people/* personIn */.Bd)(then, name), after: (0,people/* personIn */.Bd)(now, name) },
    }));
}
function keyMoves({ repo: then }, { repo: now }) {
    if (then.gaps.deployKeys ?? now.gaps.deployKeys)
        return [];
    const roleIn = (keys, id) => {
        const key = keys.find((each) => each.id === id);
        return key && { role: key.readOnly ? 'read' : 'write' };
    };
    const titles = new Map([...then.deployKeys, ...now.deployKeys].map(({ id, title }) => [id, title]));
    return [...titles].map(([id, name]) => ({
        ...{ type: 'deploy key', name },
        ...{ before: roleIn(then.deployKeys, id), after: roleIn(now.deployKeys, id) },
    }));
}

// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/rules/policy-rules.ts
var policy_rules = __webpack_require__(33991);
// EXTERNAL MODULE: ./src/rules/waivers.ts
var waivers = __webpack_require__(66954);
// EXTERNAL MODULE: ./src/access/rules.ts + 5 modules
var rules = __webpack_require__(24297);
;// CONCATENATED MODULE: ./src/access/audit/judge.ts










/** Runs the access rules as one policy sets them. */
class AccessJudge {
    policy;
    now;
    #enabled;
    #declarationOf;
    constructor(policy, now) {
        this.policy = policy;
        this.now = now;
        this.#declarationOf = (0,declared/* declarationsOf */.RK)(policy, now);
        this.#enabled = rules/* ACCESS_RULES */.X.flatMap((rule) => {
            const { level, options } = policy.settingFor(rule);
            return level === 'off' ? [] : { rule, level, options };
        });
    }
    /** A repository that is audited `alone` also answers for what its organization does to it. */
    repository(target, alone) {
        const { repo, owner } = target;
        const declaration = this.#declarationOf(repo.name);
        const concerns = (login) => (0,people/* personIn */.Bd)(target, login) !== undefined;
        return this.#run(repo.name, (rule, context) => {
            rule.checkRepository?.({ ...context, ...target, declaration });
            if (alone && owner.type === 'organization')
                rule.checkOrganization?.({ ...context, owner, concerns });
        });
    }
    organization(owner) {
        return this.#run(undefined, (rule, context) => {
            if (owner.type === 'organization')
                rule.checkOrganization?.({ ...context, owner, concerns: () => true });
        });
    }
    /**
     * Marks what the policy waives, and gives the findings about the waivers themselves. A waiver is called unused
     * only if the audit took in all that it could cover: a `whole` owner, or the very repositories that it names.
     */
    waive(verdicts, audited, whole) {
        const unknown = new Set(verdicts.flatMap((each) => each.unknown.map(({ rule }) => rule)));
        const completed = this.#enabled.map(({ rule }) => rule.id).filter((id) => !unknown.has(id));
        const names = audited.map(repository_name/* parseRepositoryName */.$M);
        const isAudited = (glob) => (whole || !/[*?]/.test(glob)) && names.some((0,base_glob/* repositoryMatcher */.ff)([glob]));
        const findings = verdicts.flatMap((each) => each.findings);
        const uses = (0,waivers/* applyWaivers */.Kw)(findings, this.policy, this.now).filter(({ matches, waiver: { repository } }) => matches > 0 || (repository === undefined ? whole : [repository].flat().every(isAudited)));
        return (0,policy_rules/* judgeWaivers */.he)(uses, this.policy, completed);
    }
    #run(repository, check) {
        const verdicts = { findings: [], unknown: [] };
        for (const { rule, level, options } of this.#enabled) {
            const report = ({ message, fix = rule.fix, login, subject }) => {
                const identity = (0,model/* keyOf */.TN)(subject ?? login ?? '');
                verdicts.findings.push({
                    rule: rule.id,
                    severity: level,
                    status: 'new',
                    repository,
                    login,
                    message,
                    fix,
                    identity,
                });
            };
            try {
                check(rule, { options, now: this.now, report });
            }
            catch (error) {
                if (!(error instanceof fact/* UnknownFact */.vo))
                    throw error;
                verdicts.unknown.push({ rule: rule.id, reason: error.message });
            }
        }
        return verdicts;
    }
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/access/change/resolve.ts
var resolve = __webpack_require__(72547);
;// CONCATENATED MODULE: ./src/access/audit/one-person.ts




/** A slip must not read as "has no access". */
async function loginOf(client, who) {
    const { login, note = '' } = await (0,resolve/* resolve */.h)(client, who.trim());
    if (login !== null)
        return login;
    throw new errors/* GovernanceError */.bX(`"${who}" was not found. ${note}`, { hint: 'Give the login of the account.' });
}
/** Narrows a report to what one person can reach or was invited to, and the deploy keys that they added. */
function narrowTo(user, report) {
    const is = (login) => (0,model/* sameName */.q)(login, user);
    const repos = report.repos.map((repo) => ({
        ...repo,
        collaborators: repo.collaborators.filter(({ name }) => is(name)),
        unexplained: repo.unexplained.filter(({ name }) => is(name)),
        invitations: repo.invitations.filter(({ login }) => is(login)),
        deployKeys: repo.deployKeys.filter(({ addedBy }) => is(addedBy)),
        findings: repo.findings.filter(({ login }) => is(login)),
    }));
    const owners = report.owners.map((owner) => {
        const directory = (0,access_directory/* directoryOf */.jt)(owner);
        const joined = directory.teamsOf(user).flatMap((slug) => directory.lineOf(slug));
        return {
            ...owner,
            owners: owner.owners.filter(is),
            members: owner.members.filter(is),
            teams: owner.teams
                .filter(({ slug }) => joined.includes(slug))
                .map((team) => ({ ...team, members: team.members.filter(is) })),
            roles: owner.roles.map((role) => ({ ...role, users: role.users.filter(is) })),
            invitations: owner.invitations.filter(({ login }) => is(login)),
            withoutTwoFactor: owner.withoutTwoFactor.filter(is),
            findings: owner.findings.filter(({ login }) => is(login)),
        };
    });
    const matters = ({ access, invitations, deployKeys, findings, gaps }) => access.length + invitations.length + deployKeys.length + findings.length > 0 || gaps.people !== undefined;
    const changes = report.changes?.filter(({ type, name }) => type === 'person' && is(name));
    return { ...report, user, owners, repos: repos.filter(matters), findings: [], changes };
}

;// CONCATENATED MODULE: ./src/access/audit/audit.ts











/** 5,000 members with a base role in 1,000 repositories would make a report of a gigabyte. */
const MOST_PAIRS = 100_000;
/** What the list of people itself is reported as, when it may be short. It is not a rule, so nothing turns it off. */
const PEOPLE = 'access/people';
async function auditAccess(client, request) {
    const { selection, policy, now, onProgress } = request;
    const user = request.user === undefined ? undefined : await loginOf(client, request.user);
    const declarationOf = (0,declared/* declarationsOf */.RK)(policy, now);
    const exactTeams = (listed) => declarationOf((0,repository_name/* fullName */.fq)(listed)).teams !== undefined;
    const reading = await (0,access/* readAccess */.z)(client, selection, { now, onProgress, exactTeams, forAudit: true });
    const report = compared(judged(reading, { ...request, user }), request.previous);
    return user === undefined ? report : narrowTo(user, report);
}
function judged({ owners, targets, notRead, listed }, request) {
    const { selection, policy, now, user } = request;
    const judge = new AccessJudge(policy, now);
    const isWhole = (login) => selection.owners.some((owner) => (0,model/* sameName */.q)(owner, login));
    const pairs = targets.flatMap((target) => (0,people/* groupsIn */.ws)(target)).reduce((sum, group) => sum + group.length, 0);
    const folded = user === undefined && pairs > MOST_PAIRS;
    const shownIn = ({ repo }) => folded ? [...repo.collaborators, ...repo.unexplained].map(({ name }) => name) : undefined;
    const repos = targets.map((target) => {
        const { findings, unknown } = judge.repository(target, !isWhole(target.owner.login));
        const access = (0,people/* peopleIn */.$T)(target, user === undefined ? shownIn(target) : [user]);
        return {
            ...target.repo,
            access,
            findings: findings.sort(finding/* compareFindings */.Eg),
            unknown: [...peopleGaps(target), ...unknown],
        };
    });
    const audited = owners.map((owner) => ({
        ...owner,
        ...(isWhole(owner.login) ? judge.organization(owner) : { findings: [], unknown: [] }),
    }));
    const whole = selection.repos.length === 0 && notRead.length === 0 && targets.length === listed.length;
    const names = repos.map(({ name }) => name);
    const findings = judge.waive([...repos, ...audited], names, whole);
    const notes = [
        folded &&
            'There are too many pairs of person and repository to list, so teams and the base role stand for their members. `--user` and `--repo` list everything.',
        targets.length + notRead.length === 0 && 'No repository was selected. A token sees only those that it was given.',
        targets.some(({ repo }) => repo.visibility === 'internal') &&
            'Every member of the enterprise can also read an internal repository.',
    ].filter((note) => note !== false);
    return { generatedAt: now.toISOString(), folded, owners: audited, repos, findings, notRead, notes };
}
function peopleGaps({ repo, owner: { gaps } }) {
    if (repo.gaps.people)
        return [{ rule: PEOPLE, reason: `The list of people may be short. ${repo.gaps.people}` }];
    const reasons = (0,collections/* unique */.Am)([gaps.members, gaps.teams, gaps.baseRole, gaps.roles].flatMap((reason) => reason ?? []));
    return reasons.map((reason) => ({ rule: PEOPLE, reason: `Not every source of access is known. ${reason}` }));
}
function compared(report, previous) {
    if (!previous)
        return { ...report, notes: [...report.notes, 'There is no previous report to compare with.'] };
    const { changes, uncompared } = changesBetween(previous, report);
    const left = `Not compared, as new or not fully read in one of the reports: ${(0,words/* count */.U9)(uncompared, 'repository', 'repositories')}.`;
    return {
        ...report,
        changes,
        since: previous.generatedAt,
        notes: [...report.notes, ...(uncompared > 0 ? [left] : [])],
    };
}


/***/ }),

/***/ 49529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ holdersOf)
/* harmony export */ });
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5411);

function holdersOf(repo, { folded, user, owners }) {
    const owner = owners.find(({ login }) => repo.name.startsWith(`${login}/`));
    return [
        ...repo.access.map(({ login, role, level, via, sources, outside }) => {
            const type = outside === undefined ? 'person' : outside ? 'outside collaborator' : 'member';
            return { type, name: login, role, level, via, detail: (0,_people_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSources */ .av)(sources) };
        }),
        ...repo.teams
            .filter(({ inherited }) => !inherited && user === undefined)
            .map(({ name, role, level }) => ({ type: 'team', name, role, level, via: ['direct'], detail: '' })),
        ...(folded && owner ? groupsOf(owner) : []),
        ...repo.invitations.map(({ login, role, ageDays, expired }) => {
            const detail = `${expired ? 'expired' : 'pending'}, ${ageDays} d old`;
            return { type: 'invitation', name: login ?? '(unnamed)', role, via: [], detail };
        }),
        ...repo.deployKeys.map(({ title, readOnly, enabled, lastUsed }) => {
            const detail = `${enabled ? '' : 'disabled, '}${lastUsed === null ? 'never used' : `last used ${lastUsed.slice(0, 10)}`}`;
            return { type: 'deploy key', name: title, role: readOnly ? 'read' : 'write', via: [], detail };
        }),
    ];
}
function groupsOf({ login, baseRole = 'none', roles }) {
    const group = (name, role, via) => ({
        type: 'group',
        name,
        role,
        via: [via],
        detail: '',
    });
    return [
        group(`owners of ${login}`, 'admin', 'owner'),
        ...roles.map(({ name, role }) => group(`${name} of ${login}`, role, `organization-role:${name}`)),
        ...(baseRole === 'none' ? [] : [group(`members of ${login}`, baseRole, 'base')]),
    ];
}


/***/ }),

/***/ 23222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gC: () => (/* binding */ auditJson),
/* harmony export */   jq: () => (/* binding */ countsJson),
/* harmony export */   ox: () => (/* binding */ readPrevious)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32794);
/* harmony import */ var _report_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37527);
/* harmony import */ var _access_report_generated_cjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8843);
/* harmony import */ var _access_report_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(_access_report_generated_cjs__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70406);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7766);






/** It names nobody, so a public run may show it. */
function countsJson(report) {
    const { generatedAt } = report;
    return {
        schemaVersion: _report_json_js__WEBPACK_IMPORTED_MODULE_1__.REPORT_SCHEMA_VERSION,
        generatedAt,
        complete: (0,_report_js__WEBPACK_IMPORTED_MODULE_4__/* .isComplete */ .As)(report),
        counts: (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .countsOfAudit */ .lV)(report),
        repos: [],
    };
}
/** The Contract's report. Access has no score and no files. */
function auditJson(report) {
    return {
        ...countsJson(report),
        ...(0,_report_json_js__WEBPACK_IMPORTED_MODULE_1__.jsonRepo)(report),
        owners: report.owners.map(_report_json_js__WEBPACK_IMPORTED_MODULE_1__.jsonRepo),
        repos: report.repos.map((repo) => ({ ...(0,_report_json_js__WEBPACK_IMPORTED_MODULE_1__.jsonRepo)(repo), score: null, files: {} })),
    };
}
function readPrevious(path, cwd) {
    const report = (0,_report_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .readStoredReport */ .k)(path, cwd, { command: 'governance access audit', validate: (_access_report_generated_cjs__WEBPACK_IMPORTED_MODULE_3___default()) });
    if (report.user === undefined)
        return report;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`The report ${path} is about one person, so everyone else would seem to be new.`, {
        hint: 'Give a report that was made without --user.',
    });
}


/***/ }),

/***/ 70406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ isComplete),
/* harmony export */   KO: () => (/* binding */ unknownOf),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   YX: () => (/* binding */ exitCodeOfAudit)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44879);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84159);



function targetsOf({ owners, repos }) {
    const byLogin = new Map(owners.map((owner) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(owner.login), owner]));
    return repos.flatMap((repo) => {
        const owner = byLogin.get((0,_model_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(repo.name.split('/', 1)[0] ?? ''));
        return owner ? { repo, owner } : [];
    });
}
const findingsOf = (report) => [report, ...report.owners, ...report.repos].flatMap(({ findings }) => findings);
const unknownOf = ({ owners, repos }) => [...owners, ...repos].flatMap(({ unknown }) => unknown);
/** Whether there was nothing that the token could not see. */
const isComplete = (report) => report.notRead.length === 0 && unknownOf(report).length === 0;
function exitCodeOfAudit(report, failOn) {
    if (report.notRead.length > 0)
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.couldNotRun;
    return findingsOf(report).some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .fails */ .c6)(finding, failOn)) ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}


/***/ }),

/***/ 34987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ auditText),
/* harmony export */   s: () => (/* binding */ closingText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87496);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49529);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70406);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7766);








const RESULT_COLOR = { passed: 'green', incomplete: 'yellow', failed: 'red' };
function auditText(report, options) {
    const { style, failOn, verbose = false } = options;
    const findings = (0,_report_js__WEBPACK_IMPORTED_MODULE_4__/* .findingsOf */ .WX)(report)
        .filter((finding) => verbose || (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(finding))
        .sort(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .compareFindings */ .Eg);
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(findings, ({ status, rule }) => `${status} ${rule}`);
    const labelled = (label, lines) => lines.map((line) => `${label} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .visible */ .RK)(line)}`).join('\n');
    const listed = verbose || (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .isListed */ .yy)(report);
    return [
        (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .membershipLines */ .O0)(report).map(_report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .visible */ .RK).join('\n'),
        ...(listed ? holderTables(report, style) : []),
        labelled(style.cyan('changed:'), (report.changes ?? []).map(_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .changeText */ .k0)),
        ...[...groups.values()].map((group) => (0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_2__.renderGroup)(group, { style, failOn, allRepeats: verbose })),
        labelled(style.yellow('unknown:'), (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .unknownLines */ .cn)(report)),
        labelled(style.red('not read:'), report.notRead.map(({ name, reason }) => `${name}: ${reason}`)),
        labelled(style.dim('note:'), [
            ...report.notes,
            ...(listed ? [] : ['--verbose lists everyone in every repository.']),
        ]),
        closingText(report, options),
    ]
        .filter(Boolean)
        .join('\n\n');
}
/** It names nobody, so a public run may show it. */
function closingText(report, { style, failOn }) {
    const result = (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .resultOf */ .Bg)(report, failOn);
    return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .countsText */ .WN)(report)}\nAccess audit ${style[RESULT_COLOR[result]](result)}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .totalsText */ .zF)(report)}`;
}
function holderTables(report, style) {
    const tables = report.repos.map((repo) => ({
        title: `${repo.name} (${repo.visibility}${repo.archived ? ', archived' : ''})`,
        rows: (0,_holders_js__WEBPACK_IMPORTED_MODULE_3__/* .holdersOf */ .p)(repo, report).map(({ name, type, role, detail }) => [name, type, role, detail]),
    }));
    if (report.user !== undefined)
        return [(0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)(tables.flatMap(({ title, rows }) => rows.map((row) => [title, ...row])))];
    return tables.map(({ title, rows }) => `${style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .visible */ .RK)(title))}\n${(0,_report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)(rows, '  ')}`.trimEnd());
}


/***/ }),

/***/ 7766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   O0: () => (/* binding */ membershipLines),
/* harmony export */   WN: () => (/* binding */ countsText),
/* harmony export */   bN: () => (/* binding */ repositories),
/* harmony export */   cn: () => (/* binding */ unknownLines),
/* harmony export */   k0: () => (/* binding */ changeText),
/* harmony export */   lV: () => (/* binding */ countsOfAudit),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zF: () => (/* binding */ totalsText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84159);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70406);





const repositories = (total) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(total, 'repository', 'repositories');
/** A run that could not see everything never "passed". */
function resultOf(report, failOn) {
    if (report.notRead.length === 0 && (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .exitCodeOfAudit */ .YX)(report, failOn) !== 0)
        return 'failed';
    return (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .isComplete */ .As)(report) ? 'passed' : 'incomplete';
}
function countsOfAudit({ repos, owners, notRead, changes, folded }) {
    const people = repos.flatMap(({ access }) => access);
    const logins = [...people.map(({ login }) => login), ...(folded ? owners.flatMap(({ members }) => members) : [])];
    return {
        repositories: repos.length,
        people: new Set(logins.map(_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)).size,
        outsideCollaborators: new Set(people.filter(({ outside }) => outside).map(({ login }) => (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(login))).size,
        invitations: repos.flatMap(({ invitations }) => invitations).length,
        deployKeys: repos.flatMap(({ deployKeys }) => deployKeys).length,
        notRead: notRead.length,
        changes: changes?.length,
    };
}
function countsText(report) {
    const { people, outsideCollaborators, invitations, deployKeys, notRead, changes } = countsOfAudit(report);
    return [
        `${(0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .isComplete */ .As)(report) ? '' : 'Seen, of what may be more: '}${repositories(report.repos.length)}`,
        `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(people, 'person', 'people')} (${outsideCollaborators} outside)`,
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(invitations, 'invitation'),
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(deployKeys, 'deploy key'),
        changes !== undefined && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(changes, 'change'),
        notRead > 0 && `${notRead} not read`,
    ]
        .filter(Boolean)
        .join(', ');
}
const totalsText = (report) => (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totalsOf */ .vA)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsOf */ .WX)(report), (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownOf */ .KO)(report).map(({ rule }) => rule)).length);
const changeText = ({ type, name, change, before, after, repositories: names }) => {
    const what = before && after ? `went from ${before} to ${after}` : `${change} ${after ?? before ?? ''}`;
    return `${type === 'person' ? '' : 'The deploy key '}\`${name}\` ${what} on ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(names, { limit: 5 })}`;
};
/** Each reason once, with the rules that it kept from running. */
const unknownLines = (report) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownOf */ .KO)(report), ({ reason }) => reason)].map(([reason, results]) => `${(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(results.map(({ rule }) => `\`${rule}\``)).join(', ')}: ${reason}`);
/** For `--user`: the person's place in each organization. */
function membershipLines({ user, owners }) {
    if (user === undefined)
        return [];
    return owners
        .filter(({ type, gaps }) => type === 'organization' && !gaps.members)
        .map(({ login, owners: admins, members, teams, invitations }) => {
        const joined = teams.filter((team) => team.members.length > 0).map(({ slug }) => slug);
        const outsider = invitations.length > 0 ? 'invited to' : 'not a member of';
        const place = admins.length > 0 ? 'an owner of' : members.length > 0 ? 'a member of' : outsider;
        return `\`${user}\` is ${place} ${login}${joined.length > 0 ? `, in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(joined)}` : ''}.`;
    });
}
/** Whether the text and the summary list everyone. Past this size only the files do. */
const isListed = ({ user, repos }) => user !== undefined || repos.length <= 20;


/***/ }),

/***/ 24297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ ACCESS_RULES)
});

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/policy/rule-options.ts
var rule_options = __webpack_require__(31729);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/access/directory.ts
var directory = __webpack_require__(5949);
// EXTERNAL MODULE: ./src/access/model.ts
var model = __webpack_require__(84159);
// EXTERNAL MODULE: ./src/access/people.ts
var people = __webpack_require__(5411);
// EXTERNAL MODULE: ./src/access/roles.ts
var roles = __webpack_require__(31203);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/access/rules/rule.ts

function defineAccessRule(rule) {
    return rule;
}
/** Ends the rule as unknown if there is a gap. What it has reported until then stands. */
function requireNo(gap) {
    if (gap !== undefined)
        throw new fact/* UnknownFact */.vo(gap);
}

;// CONCATENATED MODULE: ./src/access/rules/collaborators.ts








const outsideCollaborator = defineAccessRule({
    id: 'access/outside-collaborator',
    summary: 'Nobody outside the organization can push',
    explanation: "Outside collaborators are not covered by the organization's teams or its offboarding. A custom role counts as the role that it is based on. Personal repositories are not judged.",
    fix: 'Lower the role, make them a member, or waive it with an end date.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    options: { role: rule_options/* option */.u.choice('The least role that is reported.', roles/* ROLES */.gg, 'write') },
    checkRepository({ repo, owner, options, report }) {
        if (owner.type === 'user')
            return;
        requireNo(owner.gaps.members);
        for (const grant of repo.collaborators) {
            if ((0,roles/* reaches */.O6)(grant, options.role) && !(0,directory/* directoryOf */.jt)(owner).isMember(grant.name))
                report({ login: grant.name, message: `\`${grant.name}\` is not a member and has ${grant.role}` });
        }
        requireNo(repo.gaps.people);
    },
});
const tooManyAdmins = defineAccessRule({
    id: 'access/too-many-admins',
    summary: 'Few people administer a repository',
    explanation: "An admin can delete the repository, lift its protection and let others in. Admins through teams count; the organization's owners do not.",
    fix: 'Give those who do not manage access or security the maintain role instead.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    options: { max: rule_options/* option */.u.integer('How many admins are allowed.', 5) },
    checkRepository({ repo, owner, options, report }) {
        requireNo(owner.gaps.members);
        const admins = (0,people/* adminsOf */.uU)({ repo, owner }).map((login) => `\`${login}\``);
        if (admins.length > options.max)
            report({
                message: `${(0,words/* count */.U9)(admins.length, 'admin')}, more than ${options.max}: ${(0,words/* listOf */.c3)(admins.sort(), { limit: 10 })}`,
            });
        requireNo(repo.gaps.people);
    },
});
const noAdmin = defineAccessRule({
    id: 'access/no-admin',
    summary: 'A repository has an admin of its own',
    explanation: 'Without one, every change of settings waits for an owner of the organization. A grant to an owner or to a team with members counts. Archived repositories are not judged.',
    fix: 'Give the team that answers for it the admin role.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    checkRepository({ repo, owner, report }) {
        if (repo.archived)
            return;
        requireNo(repo.gaps.people ?? owner.gaps.members);
        const hasOwn = repo.collaborators.some((grant) => (0,roles/* reaches */.O6)(grant, 'admin')) ||
            repo.teams.some((grant) => (0,roles/* reaches */.O6)(grant, 'admin') && (0,directory/* directoryOf */.jt)(owner).everyoneIn(grant.name).length > 0);
        if (!hasOwn && (0,people/* adminsOf */.uU)({ repo, owner }).length === 0)
            report({ message: "It has no admin but the organization's owners" });
    },
});
const redundantGrant = defineAccessRule({
    id: 'access/redundant-grant',
    summary: 'No direct grant repeats what a team gives',
    explanation: 'Such a grant adds nothing today, and keeps the door open once the person has left the team. Custom roles, and grants that the policy declares, are left alone.',
    fix: 'Remove the direct grant with `governance access revoke`.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    checkRepository({ repo, owner, declaration, report }) {
        if (owner.type === 'user' || repo.archived)
            return;
        requireNo(repo.gaps.teams ?? owner.gaps.teams);
        for (const { name, role } of repo.collaborators) {
            const isDeclared = declaration.collaborators?.some((grant) => (0,model/* sameName */.q)(grant.name, name)) ?? false;
            if ((0,roles/* isCustom */.Kj)(role) || isDeclared || (0,directory/* directoryOf */.jt)(owner).isOwner(name))
                continue;
            const teams = (0,people/* inheritedSources */.fl)({ repo, owner }, name).filter((each) => each.type === 'team' && (0,roles/* reaches */.O6)(each, role));
            if (teams.length > 0)
                report({ login: name, message: `The direct grant of \`${name}\` is covered by ${(0,people/* describeSources */.av)(teams)}` });
        }
    },
});

;// CONCATENATED MODULE: ./src/access/rules/credentials.ts





const staleInvitation = defineAccessRule({
    id: 'access/stale-invitation',
    summary: 'No invitation is left waiting',
    explanation: 'An invitation that nobody accepts often went to the wrong account. After seven days it expires, and the person who needed it still has no access.',
    fix: 'Cancel it with `governance access revoke`, or send an expired one again with `governance access grant`.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'warning'),
    options: { days: rule_options/* option */.u.integer('The age from which an invitation is stale.', 5) },
    checkRepository({ repo, options, report }) {
        requireNo(repo.gaps.invitations);
        for (const { id, login, role, ageDays, expired } of repo.invitations) {
            if (!expired && ageDays < options.days)
                continue;
            const invitation = `The ${role} invitation of ${login === null ? 'an unnamed person' : `\`${login}\``}`;
            const message = `${invitation} is ${(0,words/* count */.U9)(ageDays, 'day')} old${expired ? ' and has expired' : ''}`;
            report({ login: login ?? undefined, subject: String(id), message });
        }
    },
});
const writableDeployKey = defineAccessRule({
    id: 'access/writable-deploy-key',
    summary: 'Deploy keys are read-only',
    explanation: 'A deploy key belongs to no person and never expires. A key that is disabled is left alone.',
    fix: 'Replace it with a read-only key, or with a GitHub App if it must push.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    checkRepository({ repo, report }) {
        requireNo(repo.gaps.deployKeys);
        for (const { id, title, readOnly, enabled } of repo.deployKeys)
            if (enabled && !readOnly)
                report({ subject: String(id), message: `The deploy key \`${title}\` can push` });
    },
});
const unusedDeployKey = defineAccessRule({
    id: 'access/unused-deploy-key',
    summary: 'Every deploy key is in use',
    explanation: 'A key that nothing uses still opens the repository to whoever finds it. One that was never used is counted from the day it was added.',
    fix: "Delete it under the repository's Settings → Deploy keys.",
    levels: (0,rule/* levels */.yr)('info', 'warning', 'warning'),
    options: { days: rule_options/* option */.u.integer('How long a key may be idle.', 90) },
    checkRepository({ repo, options, now, report }) {
        requireNo(repo.gaps.deployKeys);
        for (const { id, title, createdAt, lastUsed } of repo.deployKeys) {
            const idle = (0,model/* daysSince */.Mn)(lastUsed ?? createdAt, now);
            const history = lastUsed === null ? 'was never used, and was added' : 'was last used';
            if (idle > options.days)
                report({ subject: String(id), message: `The deploy key \`${title}\` ${history} ${(0,words/* count */.U9)(idle, 'day')} ago` });
        }
    },
});

// EXTERNAL MODULE: ./src/access/drift.ts
var drift = __webpack_require__(27953);
// EXTERNAL MODULE: ./src/access/standing.ts
var standing = __webpack_require__(82256);
;// CONCATENATED MODULE: ./src/access/rules/declarations.ts




const holding = ({ kind, name, actual }) => `${kind === 'team' ? 'Team ' : ''}\`${name}\` holds ${(0,standing/* describeStanding */._)(actual)}`;
const declarations_drift = defineAccessRule({
    id: 'access/drift',
    summary: 'Teams and collaborators are as the policy declares them',
    explanation: "Compares direct grants, live invitations and teams with `access.repositories`. A list that is left out is not judged, nor is an archived repository. What the organization's owners and security managers inherit is never drift.",
    fix: 'Run `governance access apply`, or change the policy.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    checkRepository({ repo, owner, declaration, report }) {
        if (repo.archived)
            return;
        requireNo((0,drift/* driftGap */._o)({ repo, owner }, declaration));
        const differences = (0,drift/* differencesOf */.g6)({ repo, owner }, declaration);
        for (const difference of differences) {
            const { cause, kind, name, declared } = difference;
            if (cause === 'expired' || cause === 'uncertain')
                continue;
            report({
                login: name,
                subject: `${kind} ${name}`,
                message: `${holding(difference)}, but ${declared ? `is declared with ${declared.role}` : 'is not declared'}`,
                fix: declared ? undefined : 'Declare it, or run `governance access apply --prune`.',
            });
        }
        if (differences.some(({ cause }) => cause === 'uncertain'))
            requireNo('An inherited role hides that of a direct grant. The token needs the scope admin:org.');
    },
});
const expiredGrant = defineAccessRule({
    id: 'access/expired-grant',
    summary: 'No grant outlasts its `expires` date',
    explanation: 'A declared grant holds through the day in its `expires`, in UTC. An invitation counts as a grant.',
    fix: 'Run `governance access apply`, or give it a later date.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    checkRepository({ repo, owner, declaration, report }) {
        if (![...(declaration.teams ?? []), ...(declaration.collaborators ?? [])].some(({ since }) => since))
            return;
        for (const difference of (0,drift/* differencesOf */.g6)({ repo, owner }, declaration)) {
            const { cause, kind, name, declared } = difference;
            const message = `${holding(difference)}, which expired on ${declared?.since ?? ''}`;
            if (cause === 'expired')
                report({ login: name, subject: `${kind} ${name}`, message });
        }
        requireNo((0,drift/* driftGap */._o)({ repo, owner }, declaration, { undeclared: false }));
    },
});

;// CONCATENATED MODULE: ./src/access/rules/organization.ts



const twoFactor = defineAccessRule({
    id: 'access/two-factor',
    summary: 'Everyone with access uses two-factor authentication',
    explanation: 'Without it, one leaked password opens every repository that the person can reach. Members and outside collaborators are judged; GitHub tells only an organization about them.',
    fix: "Ask them to turn it on, then require it in the organization's authentication settings.",
    levels: (0,rule/* levels */.yr)('warning', 'warning', 'error'),
    checkOrganization({ owner, concerns, report }) {
        requireNo(owner.gaps.twoFactor);
        for (const login of owner.withoutTwoFactor.filter(concerns))
            report({ login, message: `\`${login}\` has no two-factor authentication` });
    },
});
const baseRole = defineAccessRule({
    id: 'access/base-role',
    summary: "The organization's base role is read or none",
    explanation: 'Every member has the base role on every repository, and no team or repository can lower it.',
    fix: "Give teams the access that they need, then lower the base role under the organization's member privileges.",
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    checkOrganization({ owner, report }) {
        const { login, baseRole: role = 'none', gaps } = owner;
        requireNo(gaps.baseRole);
        if ((0,roles/* reaches */.O6)({ role }, 'triage'))
            report({ message: `Every member of \`${login}\` has ${role} on every repository` });
    },
});

;// CONCATENATED MODULE: ./src/access/rules.ts




const ACCESS_RULES = [
    outsideCollaborator,
    tooManyAdmins,
    noAdmin,
    redundantGrant,
    staleInvitation,
    writableDeployKey,
    unusedDeployKey,
    twoFactor,
    baseRole,
    declarations_drift,
    expiredGrant,
];


/***/ }),

/***/ 97858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ identityHash),
/* harmony export */   t: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const digest = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
/** What a baseline stores: the same in every file, and revealing nothing of the line. */
const identityHash = ({ rule, identity }) => digest(rule, identity);
/** A unique id for each finding, in order, that survives line shifts. */
function fingerprintsOf(findings) {
    const seen = new Map();
    return findings.map(({ rule, path = '', identity }) => {
        const key = [rule, path, identity].join('\0');
        const occurrence = seen.get(key) ?? 0;
        seen.set(key, occurrence + 1);
        return digest(key, occurrence);
    });
}


/***/ }),

/***/ 16861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ shape)
/* harmony export */ });
/** Shorthand for the JSON Schemas of the files that we define. */
const shape = {
    text: (description) => ({ type: 'string', minLength: 1, description }),
    flag: (description) => ({ type: 'boolean', description }),
    integer: (description, minimum = 0) => ({ type: 'integer', minimum, description }),
    choice: (choices, description) => ({ enum: choices, description }),
    list: (items, description) => ({ type: 'array', items, description }),
    texts: (description) => shape.list(shape.text(), description),
    textOrTexts: (description) => ({
        ...shape.texts(description),
        type: ['string', 'array'],
        minLength: 1,
    }),
    /** `expected` completes "must be …" in the error message. */
    matching: (pattern, expected, description) => ({
        type: 'string',
        pattern,
        title: expected,
        description,
    }),
    date: (description) => shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
    /** Any keys, all with values of one shape. */
    record: (values, description) => ({
        type: 'object',
        additionalProperties: values,
        description,
    }),
    /** These keys and no others. */
    object: (properties, extra = {}) => ({
        type: 'object',
        properties,
        additionalProperties: false,
        ...extra,
    }),
    /** For what we read back: later releases may add keys, so others are let through. */
    having: (required, optional = {}) => ({
        type: 'object',
        properties: { ...required, ...optional },
        required: Object.keys(required),
    }),
    /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
    shortOrLong: (short, long, description) => ({
        if: { type: 'object' },
        then: long,
        else: short,
        description,
    }),
};


/***/ }),

/***/ 31729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ option)
/* harmony export */ });
/* harmony import */ var _formats_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16861);

/** The options that a rule accepts in the policy. Their schema, types and documentation all come from here. */
const option = {
    of: (schema, fallback) => ({ schema, default: fallback }),
    flag: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.flag(description), fallback),
    integer: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.integer(description), fallback),
    text: (description, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.text(description), fallback),
    texts: (description, fallback = []) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.texts(description), fallback),
    choice: (description, choices, fallback) => option.of(_formats_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .shape */ .c.choice(choices, description), fallback),
};


/***/ }),

/***/ 32794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_SCHEMA_VERSION: () => (/* binding */ REPORT_SCHEMA_VERSION),
/* harmony export */   jsonRepo: () => (/* binding */ jsonRepo),
/* harmony export */   jsonReport: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97858);

const REPORT_SCHEMA_VERSION = 1;
/** The Contract's JSON report. Fields may be added to it, and never changed or removed. */
function jsonReport(repos) {
    return { schemaVersion: REPORT_SCHEMA_VERSION, repos: repos.map(jsonRepo) };
}
function jsonRepo(report) {
    const fingerprints = (0,_findings_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintsOf */ .t)(report.findings);
    const findings = report.findings.map(({ rule, severity, status, path, line, column, login, message, fix, reason }, index) => {
        const fingerprint = fingerprints[index] ?? '';
        return { rule, severity, status, path, line, column, login, message, fix, reason, fingerprint };
    });
    return { ...report, findings };
}


/***/ }),

/***/ 37527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readStoredReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32794);






/** A JSON report that an earlier run wrote. Errors quote none of it, as it may name private repositories. */
function readStoredReport(path, cwd, { command, validate }) {
    const refuse = (fault, hint = `Give a report that \`${command} --format json\` wrote.`) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GovernanceError */ .bX(`The report ${path} ${fault}.`, { hint });
    };
    let data;
    try {
        data = JSON.parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path))).text);
    }
    catch (error) {
        if (error instanceof SyntaxError)
            refuse('is not JSON, or was cut short');
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) === 'ENOENT')
            refuse('does not exist');
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c7)(error) === 'EISDIR')
            refuse('is a folder');
        throw error;
    }
    const version = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(data) ? data.schemaVersion : undefined;
    if (typeof version === 'number' && version > _json_js__WEBPACK_IMPORTED_MODULE_4__.REPORT_SCHEMA_VERSION) {
        refuse(`has schema version ${version}; this release reads up to ${_json_js__WEBPACK_IMPORTED_MODULE_4__.REPORT_SCHEMA_VERSION}`, 'Update governance to a release that knows this version.');
    }
    if (validate(data))
        return data;
    const [first] = validate.errors ?? [];
    return refuse(`is not one of \`${command}\`: ${first?.instancePath || 'it'} ${first?.message ?? 'is not valid'}`);
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGroup: () => (/* binding */ renderGroup),
/* harmony export */   renderTerminal: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44879);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);




const MAX_REPEATS = 5;
const SOURCE_WIDTH = 120;
const SEVERITY_COLOR = { error: 'red', warning: 'yellow', info: 'cyan' };
const VERDICT_MARK = { green: '✓', yellow: '!', red: '✗' };
function renderTerminal(report, options) {
    const { style, accepted } = options;
    const shown = accepted ? report.findings : report.findings.filter(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS);
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(shown, ({ rule, severity, status }) => `${status} ${severity} ${rule}`);
    const changes = (report.policyChanges ?? []).map(({ loosens, description }) => loosens
        ? `${style.yellow('loosens the policy:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`
        : `changes the policy: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(description)}`);
    const unknown = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(report.unknown, ({ reason }) => reason)].map(([reason, results]) => `${style.yellow('unknown')}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(results.map(({ rule }) => rule).join(', '))}]: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(reason)}`);
    return [
        changes.join('\n'),
        ...[...groups.values()].map((group) => renderGroup(group, options)),
        unknown.join('\n'),
        report.notes.map((note) => `${style.dim('note:')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(note)}`).join('\n'),
        renderClosing(report, options),
    ]
        .filter(Boolean)
        .join('\n\n');
}
/** The first finding in full, and each repeat on one line. */
function renderGroup([first, ...repeats], { style, allRepeats }) {
    const paint = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? style[SEVERITY_COLOR[first.severity]] : style.dim;
    const label = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(first) ? first.severity : `${first.status} ${first.severity}`;
    const gutter = ' '.repeat(String(first.line ?? 0).length);
    const remark = (title, text) => `${gutter} ${style.dim('=')} ${style.bold(title)} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text)}`.trimEnd();
    const lines = [`${paint(style.bold(`${label}[${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.rule)}]`))}: ${style.bold((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(first.message))}`];
    if ((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first) !== '')
        lines.push(`${gutter}${style.dim('-->')} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(first))}`);
    if (first.source?.trim()) {
        const { text, underline } = excerpt(first.source, first);
        lines.push(`${style.dim(`${first.line ?? ''} |`)} ${text}`);
        if (underline)
            lines.push(`${gutter} ${style.dim('|')} ${paint(underline)}`);
    }
    lines.push(first.reason === undefined ? remark('fix:', first.fix) : remark('reason:', first.reason));
    if (repeats.length === 0)
        return lines.join('\n');
    lines.push(remark(`${repeats.length} more:`, ''));
    const listed = allRepeats || repeats.length === MAX_REPEATS + 1 ? repeats : repeats.slice(0, MAX_REPEATS);
    let lastFix = first.fix;
    for (const repeat of listed) {
        lines.push(`${gutter}   ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)([(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(repeat), repeat.message].filter(Boolean).join(': '))}`);
        if (repeat.fix !== lastFix)
            lines.push(`${gutter}     ${style.dim(`fix: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)((lastFix = repeat.fix))}`)}`);
    }
    if (listed.length < repeats.length)
        lines.push(`${gutter}   ${style.dim(`and ${repeats.length - listed.length} others; --verbose lists them`)}`);
    return lines.join('\n');
}
/** The part of a line around the finding, and the marks to put below it. */
function excerpt(source, { column, length = 1 }) {
    const start = (column ?? 1) - 1;
    const from = source.length > SOURCE_WIDTH ? Math.max(0, start - SOURCE_WIDTH / 4) : 0;
    const to = from + SOURCE_WIDTH;
    const show = (part) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(part).replaceAll('\t', '    ');
    const lead = from > 0 ? '…' : '';
    const marked = show(source.slice(start, Math.min(start + length, to))).length;
    return {
        text: `${lead}${show(source.slice(from, to))}${to < source.length ? '…' : ''}`,
        underline: column === undefined
            ? ''
            : ' '.repeat(lead.length + show(source.slice(from, start)).length) + '^'.repeat(Math.max(1, marked)),
    };
}
function renderClosing(report, { style, failOn }) {
    const failed = report.findings.some((finding) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)(finding, failOn));
    const areas = Object.entries(report.areas).map(([area, verdict]) => style[verdict](`${VERDICT_MARK[verdict]} ${area}`));
    const facts = [
        report.score !== null && `score ${report.score}`,
        report.profile && `${report.profile} profile`,
        report.base && `compared with ${report.base.slice(0, 12)}`,
    ].filter(Boolean);
    const outcome = failed ? style.red(style.bold('failed')) : style.green(style.bold('passed'));
    return [
        report.detected && style.dim(`detected: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .detectedOf */ .Yy)(report.detected)}`),
        areas.join('  '),
        `${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(report.name)} ${outcome}: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .totalsOf */ .vA)(report.findings, report.unknown.length)} (${facts.join(', ')})`,
        report.findings.some(_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS) && style.dim('`governance explain RULE` tells more about a rule.'),
    ]
        .filter(Boolean)
        .join('\n');
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Yy: () => (/* binding */ detectedOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44879);



function placeOf(finding) {
    const { path, line, column, repository = '' } = finding;
    return path === undefined || path === '' ? repository : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)({ path, line, column });
}
/** `2 errors, 1 warning; 40 baselined`. */
function totalsOf(findings, unknownCount) {
    const { error, warning, info, baselined, waived } = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(findings);
    const open = [
        error > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(error, 'error'),
        warning > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warning, 'warning'),
        info > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(info, 'info', 'info'),
    ];
    const rest = [
        baselined > 0 && `${baselined} baselined`,
        waived > 0 && `${waived} waived`,
        unknownCount > 0 && `${unknownCount} not checked`,
    ];
    const none = baselined + waived > 0 ? 'no new findings' : 'no findings';
    return [open.filter(Boolean).join(', ') || none, rest.filter(Boolean).join(', ')].filter(Boolean).join('; ');
}
/** `monorepo with 12 packages; stacks node, go; layout monorepo`, in the words that the policy's `detect:` takes. */
function detectedOf({ kind, stacks, layouts, packages }) {
    const named = (noun, values) => values.length === 0 ? `no known ${noun}` : `${noun}${values.length > 1 ? 's' : ''} ${values.join(', ')}`;
    const size = packages.length > 1 ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(packages.length, 'package')}` : '';
    return [`${kind}${size}`, named('stack', stacks), named('layout', layouts)].join('; ');
}


/***/ }),

/***/ 33991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b2: () => (/* binding */ POLICY_RULES),
/* harmony export */   he: () => (/* binding */ judgeWaivers)
/* harmony export */ });
/* unused harmony exports expiredWaiver, unusedWaiver */
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26658);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);



// These judge how the other rules' findings were waived, so the engine applies them after the rest.
const expiredWaiver = {
    id: 'policy/expired-waiver',
    summary: 'No waiver is past its expiry date',
    explanation: 'A waiver works through the day in its `expires`, in UTC. After that its findings count again, and this rule tells why they came back.',
    fix: 'Fix the findings and delete the waiver, or give it a later date.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'warning', 'warning'),
};
const unusedWaiver = {
    id: 'policy/unused-waiver',
    summary: 'Every waiver covers a finding',
    explanation: "A waiver that covers nothing would hide the next real finding. Only the repository's own waivers are judged, and only when their rule ran to the end.",
    fix: 'Delete the waiver.',
    levels: (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('info', 'info', 'warning'),
};
const POLICY_RULES = [expiredWaiver, unusedWaiver];
/** `completed` are the ids of the rules that ran with nothing unknown. */
function judgeWaivers(uses, policy, completed) {
    return uses.flatMap(({ waiver, layer, index, expired, matches }) => {
        const ran = completed.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .selects */ .k)(waiver.rule, rule));
        if (matches > 0 ? !expired : !(ran && layer.local))
            return [];
        const rule = expired ? expiredWaiver : unusedWaiver;
        const { level } = policy.settingFor(rule);
        if (level === 'off')
            return [];
        const lock = policy.reaches(layer, waiver.rule) ? undefined : policy.lockOf(waiver.rule);
        const subject = `The waiver of \`${waiver.rule}\`${layer.local ? '' : ` in ${layer.origin}`}`;
        const uselessness = lock ? `has no effect: ${lock.origin} locks the rule` : 'covers no finding';
        return {
            rule: rule.id,
            severity: level,
            status: 'new',
            ...(layer.local && layer.placeOf('waivers', index)),
            message: expired
                ? `${subject} expired on ${waiver.expires ?? ''} and no longer covers ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(matches, 'finding')}`
                : `${subject} ${uselessness}`,
            fix: rule.fix,
            identity: JSON.stringify([waiver.rule, waiver.path, ...[waiver.repository, waiver.login].filter(Boolean)]),
        };
    });
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   p: () => (/* binding */ UPDATES),
/* harmony export */   yr: () => (/* binding */ levels)
/* harmony export */ });
const UPDATES = ['minor', 'major'];
function defineRule(rule) {
    return rule;
}
const levels = (light, standard, strict) => ({
    light,
    standard,
    strict,
});


/***/ }),

/***/ 8843:
/***/ ((module) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance access report","type":"object","properties":{"schemaVersion":{"enum":[1]},"generatedAt":{"type":"string"},"owners":{"type":"array","items":{"type":"object","properties":{"login":{"type":"string"},"type":{"enum":["organization","user"]},"owners":{"type":"array","items":{"type":"string"}},"members":{"type":"array","items":{"type":"string"}},"teams":{"type":"array","items":{"type":"object","properties":{"slug":{"type":"string"},"members":{"type":"array","items":{"type":"string"}},"parent":{"type":"string"}},"required":["slug","members"]}},"roles":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"role":{"type":"string"},"users":{"type":"array","items":{"type":"string"}},"teams":{"type":"array","items":{"type":"string"}}},"required":["name","role","users","teams"]}},"gaps":{"type":"object","additionalProperties":{"type":"string"}},"baseRole":{"type":"string"}},"required":["login","type","owners","members","teams","roles","gaps"]}},"repos":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"collaborators":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"role":{"type":"string"},"level":{"type":"string"}},"required":["name","role"]}},"teams":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"role":{"type":"string"},"level":{"type":"string"}},"required":["name","role"]}},"unexplained":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"role":{"type":"string"},"level":{"type":"string"}},"required":["name","role"]}},"deployKeys":{"type":"array","items":{"type":"object","properties":{"id":{"type":"integer","minimum":0},"title":{"type":"string"},"readOnly":{"type":"boolean"}},"required":["id","title","readOnly"]}},"gaps":{"type":"object","additionalProperties":{"type":"string"}}},"required":["name","collaborators","teams","unexplained","deployKeys","gaps"]}},"user":{"type":"string"}},"required":["schemaVersion","generatedAt","owners","repos"]};function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.schemaVersion === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "schemaVersion"},message:"must have required property '"+"schemaVersion"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.generatedAt === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "generatedAt"},message:"must have required property '"+"generatedAt"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.owners === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "owners"},message:"must have required property '"+"owners"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.repos === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "repos"},message:"must have required property '"+"repos"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.schemaVersion !== undefined){let data0 = data.schemaVersion;if(!(data0 === 1)){const err4 = {instancePath:instancePath+"/schemaVersion",schemaPath:"#/properties/schemaVersion/enum",keyword:"enum",params:{allowedValues: schema6.properties.schemaVersion.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.schemaVersion.enum,parentSchema:schema6.properties.schemaVersion,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.generatedAt !== undefined){let data1 = data.generatedAt;if(typeof data1 !== "string"){const err5 = {instancePath:instancePath+"/generatedAt",schemaPath:"#/properties/generatedAt/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.generatedAt.type,parentSchema:schema6.properties.generatedAt,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.owners !== undefined){let data2 = data.owners;if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(data3 && typeof data3 == "object" && !Array.isArray(data3)){if(data3.login === undefined){const err6 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "login"},message:"must have required property '"+"login"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(data3.type === undefined){const err7 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "type"},message:"must have required property '"+"type"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(data3.owners === undefined){const err8 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "owners"},message:"must have required property '"+"owners"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}if(data3.members === undefined){const err9 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "members"},message:"must have required property '"+"members"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(data3.teams === undefined){const err10 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "teams"},message:"must have required property '"+"teams"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}if(data3.roles === undefined){const err11 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "roles"},message:"must have required property '"+"roles"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}if(data3.gaps === undefined){const err12 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/required",keyword:"required",params:{missingProperty: "gaps"},message:"must have required property '"+"gaps"+"'",schema:schema6.properties.owners.items.required,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(data3.login !== undefined){let data4 = data3.login;if(typeof data4 !== "string"){const err13 = {instancePath:instancePath+"/owners/" + i0+"/login",schemaPath:"#/properties/owners/items/properties/login/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.login.type,parentSchema:schema6.properties.owners.items.properties.login,data:data4};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data3.type !== undefined){let data5 = data3.type;if(!((data5 === "organization") || (data5 === "user"))){const err14 = {instancePath:instancePath+"/owners/" + i0+"/type",schemaPath:"#/properties/owners/items/properties/type/enum",keyword:"enum",params:{allowedValues: schema6.properties.owners.items.properties.type.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.owners.items.properties.type.enum,parentSchema:schema6.properties.owners.items.properties.type,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data3.owners !== undefined){let data6 = data3.owners;if(Array.isArray(data6)){const len1 = data6.length;for(let i1=0; i1<len1; i1++){let data7 = data6[i1];if(typeof data7 !== "string"){const err15 = {instancePath:instancePath+"/owners/" + i0+"/owners/" + i1,schemaPath:"#/properties/owners/items/properties/owners/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.owners.items.type,parentSchema:schema6.properties.owners.items.properties.owners.items,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}}else {const err16 = {instancePath:instancePath+"/owners/" + i0+"/owners",schemaPath:"#/properties/owners/items/properties/owners/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.owners.type,parentSchema:schema6.properties.owners.items.properties.owners,data:data6};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data3.members !== undefined){let data8 = data3.members;if(Array.isArray(data8)){const len2 = data8.length;for(let i2=0; i2<len2; i2++){let data9 = data8[i2];if(typeof data9 !== "string"){const err17 = {instancePath:instancePath+"/owners/" + i0+"/members/" + i2,schemaPath:"#/properties/owners/items/properties/members/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.members.items.type,parentSchema:schema6.properties.owners.items.properties.members.items,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}else {const err18 = {instancePath:instancePath+"/owners/" + i0+"/members",schemaPath:"#/properties/owners/items/properties/members/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.members.type,parentSchema:schema6.properties.owners.items.properties.members,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data3.teams !== undefined){let data10 = data3.teams;if(Array.isArray(data10)){const len3 = data10.length;for(let i3=0; i3<len3; i3++){let data11 = data10[i3];if(data11 && typeof data11 == "object" && !Array.isArray(data11)){if(data11.slug === undefined){const err19 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3,schemaPath:"#/properties/owners/items/properties/teams/items/required",keyword:"required",params:{missingProperty: "slug"},message:"must have required property '"+"slug"+"'",schema:schema6.properties.owners.items.properties.teams.items.required,parentSchema:schema6.properties.owners.items.properties.teams.items,data:data11};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}if(data11.members === undefined){const err20 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3,schemaPath:"#/properties/owners/items/properties/teams/items/required",keyword:"required",params:{missingProperty: "members"},message:"must have required property '"+"members"+"'",schema:schema6.properties.owners.items.properties.teams.items.required,parentSchema:schema6.properties.owners.items.properties.teams.items,data:data11};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}if(data11.slug !== undefined){let data12 = data11.slug;if(typeof data12 !== "string"){const err21 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3+"/slug",schemaPath:"#/properties/owners/items/properties/teams/items/properties/slug/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.teams.items.properties.slug.type,parentSchema:schema6.properties.owners.items.properties.teams.items.properties.slug,data:data12};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data11.members !== undefined){let data13 = data11.members;if(Array.isArray(data13)){const len4 = data13.length;for(let i4=0; i4<len4; i4++){let data14 = data13[i4];if(typeof data14 !== "string"){const err22 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3+"/members/" + i4,schemaPath:"#/properties/owners/items/properties/teams/items/properties/members/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.teams.items.properties.members.items.type,parentSchema:schema6.properties.owners.items.properties.teams.items.properties.members.items,data:data14};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3+"/members",schemaPath:"#/properties/owners/items/properties/teams/items/properties/members/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.teams.items.properties.members.type,parentSchema:schema6.properties.owners.items.properties.teams.items.properties.members,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data11.parent !== undefined){let data15 = data11.parent;if(typeof data15 !== "string"){const err24 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3+"/parent",schemaPath:"#/properties/owners/items/properties/teams/items/properties/parent/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.teams.items.properties.parent.type,parentSchema:schema6.properties.owners.items.properties.teams.items.properties.parent,data:data15};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/owners/" + i0+"/teams/" + i3,schemaPath:"#/properties/owners/items/properties/teams/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.owners.items.properties.teams.items.type,parentSchema:schema6.properties.owners.items.properties.teams.items,data:data11};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}else {const err26 = {instancePath:instancePath+"/owners/" + i0+"/teams",schemaPath:"#/properties/owners/items/properties/teams/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.teams.type,parentSchema:schema6.properties.owners.items.properties.teams,data:data10};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data3.roles !== undefined){let data16 = data3.roles;if(Array.isArray(data16)){const len5 = data16.length;for(let i5=0; i5<len5; i5++){let data17 = data16[i5];if(data17 && typeof data17 == "object" && !Array.isArray(data17)){if(data17.name === undefined){const err27 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5,schemaPath:"#/properties/owners/items/properties/roles/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.owners.items.properties.roles.items.required,parentSchema:schema6.properties.owners.items.properties.roles.items,data:data17};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if(data17.role === undefined){const err28 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5,schemaPath:"#/properties/owners/items/properties/roles/items/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.owners.items.properties.roles.items.required,parentSchema:schema6.properties.owners.items.properties.roles.items,data:data17};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data17.users === undefined){const err29 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5,schemaPath:"#/properties/owners/items/properties/roles/items/required",keyword:"required",params:{missingProperty: "users"},message:"must have required property '"+"users"+"'",schema:schema6.properties.owners.items.properties.roles.items.required,parentSchema:schema6.properties.owners.items.properties.roles.items,data:data17};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}if(data17.teams === undefined){const err30 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5,schemaPath:"#/properties/owners/items/properties/roles/items/required",keyword:"required",params:{missingProperty: "teams"},message:"must have required property '"+"teams"+"'",schema:schema6.properties.owners.items.properties.roles.items.required,parentSchema:schema6.properties.owners.items.properties.roles.items,data:data17};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}if(data17.name !== undefined){let data18 = data17.name;if(typeof data18 !== "string"){const err31 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/name",schemaPath:"#/properties/owners/items/properties/roles/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.roles.items.properties.name.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.name,data:data18};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data17.role !== undefined){let data19 = data17.role;if(typeof data19 !== "string"){const err32 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/role",schemaPath:"#/properties/owners/items/properties/roles/items/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.roles.items.properties.role.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.role,data:data19};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data17.users !== undefined){let data20 = data17.users;if(Array.isArray(data20)){const len6 = data20.length;for(let i6=0; i6<len6; i6++){let data21 = data20[i6];if(typeof data21 !== "string"){const err33 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/users/" + i6,schemaPath:"#/properties/owners/items/properties/roles/items/properties/users/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.roles.items.properties.users.items.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.users.items,data:data21};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/users",schemaPath:"#/properties/owners/items/properties/roles/items/properties/users/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.roles.items.properties.users.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.users,data:data20};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data17.teams !== undefined){let data22 = data17.teams;if(Array.isArray(data22)){const len7 = data22.length;for(let i7=0; i7<len7; i7++){let data23 = data22[i7];if(typeof data23 !== "string"){const err35 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/teams/" + i7,schemaPath:"#/properties/owners/items/properties/roles/items/properties/teams/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.roles.items.properties.teams.items.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.teams.items,data:data23};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}}else {const err36 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5+"/teams",schemaPath:"#/properties/owners/items/properties/roles/items/properties/teams/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.roles.items.properties.teams.type,parentSchema:schema6.properties.owners.items.properties.roles.items.properties.teams,data:data22};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}}else {const err37 = {instancePath:instancePath+"/owners/" + i0+"/roles/" + i5,schemaPath:"#/properties/owners/items/properties/roles/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.owners.items.properties.roles.items.type,parentSchema:schema6.properties.owners.items.properties.roles.items,data:data17};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}}else {const err38 = {instancePath:instancePath+"/owners/" + i0+"/roles",schemaPath:"#/properties/owners/items/properties/roles/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.items.properties.roles.type,parentSchema:schema6.properties.owners.items.properties.roles,data:data16};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}if(data3.gaps !== undefined){let data24 = data3.gaps;if(data24 && typeof data24 == "object" && !Array.isArray(data24)){for(const key0 in data24){let data25 = data24[key0];if(typeof data25 !== "string"){const err39 = {instancePath:instancePath+"/owners/" + i0+"/gaps/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/owners/items/properties/gaps/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.gaps.additionalProperties.type,parentSchema:schema6.properties.owners.items.properties.gaps.additionalProperties,data:data25};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/owners/" + i0+"/gaps",schemaPath:"#/properties/owners/items/properties/gaps/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.owners.items.properties.gaps.type,parentSchema:schema6.properties.owners.items.properties.gaps,data:data24};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data3.baseRole !== undefined){let data26 = data3.baseRole;if(typeof data26 !== "string"){const err41 = {instancePath:instancePath+"/owners/" + i0+"/baseRole",schemaPath:"#/properties/owners/items/properties/baseRole/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.owners.items.properties.baseRole.type,parentSchema:schema6.properties.owners.items.properties.baseRole,data:data26};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}else {const err42 = {instancePath:instancePath+"/owners/" + i0,schemaPath:"#/properties/owners/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.owners.items.type,parentSchema:schema6.properties.owners.items,data:data3};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}}else {const err43 = {instancePath:instancePath+"/owners",schemaPath:"#/properties/owners/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.owners.type,parentSchema:schema6.properties.owners,data:data2};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data.repos !== undefined){let data27 = data.repos;if(Array.isArray(data27)){const len8 = data27.length;for(let i8=0; i8<len8; i8++){let data28 = data27[i8];if(data28 && typeof data28 == "object" && !Array.isArray(data28)){if(data28.name === undefined){const err44 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(data28.collaborators === undefined){const err45 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "collaborators"},message:"must have required property '"+"collaborators"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}if(data28.teams === undefined){const err46 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "teams"},message:"must have required property '"+"teams"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if(data28.unexplained === undefined){const err47 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "unexplained"},message:"must have required property '"+"unexplained"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}if(data28.deployKeys === undefined){const err48 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "deployKeys"},message:"must have required property '"+"deployKeys"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}if(data28.gaps === undefined){const err49 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/required",keyword:"required",params:{missingProperty: "gaps"},message:"must have required property '"+"gaps"+"'",schema:schema6.properties.repos.items.required,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if(data28.name !== undefined){let data29 = data28.name;if(typeof data29 !== "string"){const err50 = {instancePath:instancePath+"/repos/" + i8+"/name",schemaPath:"#/properties/repos/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.name.type,parentSchema:schema6.properties.repos.items.properties.name,data:data29};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}if(data28.collaborators !== undefined){let data30 = data28.collaborators;if(Array.isArray(data30)){const len9 = data30.length;for(let i9=0; i9<len9; i9++){let data31 = data30[i9];if(data31 && typeof data31 == "object" && !Array.isArray(data31)){if(data31.name === undefined){const err51 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9,schemaPath:"#/properties/repos/items/properties/collaborators/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.repos.items.properties.collaborators.items.required,parentSchema:schema6.properties.repos.items.properties.collaborators.items,data:data31};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if(data31.role === undefined){const err52 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9,schemaPath:"#/properties/repos/items/properties/collaborators/items/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.repos.items.properties.collaborators.items.required,parentSchema:schema6.properties.repos.items.properties.collaborators.items,data:data31};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}if(data31.name !== undefined){let data32 = data31.name;if(typeof data32 !== "string"){const err53 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9+"/name",schemaPath:"#/properties/repos/items/properties/collaborators/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.collaborators.items.properties.name.type,parentSchema:schema6.properties.repos.items.properties.collaborators.items.properties.name,data:data32};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data31.role !== undefined){let data33 = data31.role;if(typeof data33 !== "string"){const err54 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9+"/role",schemaPath:"#/properties/repos/items/properties/collaborators/items/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.collaborators.items.properties.role.type,parentSchema:schema6.properties.repos.items.properties.collaborators.items.properties.role,data:data33};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data31.level !== undefined){let data34 = data31.level;if(typeof data34 !== "string"){const err55 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9+"/level",schemaPath:"#/properties/repos/items/properties/collaborators/items/properties/level/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.collaborators.items.properties.level.type,parentSchema:schema6.properties.repos.items.properties.collaborators.items.properties.level,data:data34};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}}else {const err56 = {instancePath:instancePath+"/repos/" + i8+"/collaborators/" + i9,schemaPath:"#/properties/repos/items/properties/collaborators/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.properties.collaborators.items.type,parentSchema:schema6.properties.repos.items.properties.collaborators.items,data:data31};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}}else {const err57 = {instancePath:instancePath+"/repos/" + i8+"/collaborators",schemaPath:"#/properties/repos/items/properties/collaborators/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.repos.items.properties.collaborators.type,parentSchema:schema6.properties.repos.items.properties.collaborators,data:data30};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}if(data28.teams !== undefined){let data35 = data28.teams;if(Array.isArray(data35)){const len10 = data35.length;for(let i10=0; i10<len10; i10++){let data36 = data35[i10];if(data36 && typeof data36 == "object" && !Array.isArray(data36)){if(data36.name === undefined){const err58 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10,schemaPath:"#/properties/repos/items/properties/teams/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.repos.items.properties.teams.items.required,parentSchema:schema6.properties.repos.items.properties.teams.items,data:data36};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}if(data36.role === undefined){const err59 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10,schemaPath:"#/properties/repos/items/properties/teams/items/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.repos.items.properties.teams.items.required,parentSchema:schema6.properties.repos.items.properties.teams.items,data:data36};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}if(data36.name !== undefined){let data37 = data36.name;if(typeof data37 !== "string"){const err60 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10+"/name",schemaPath:"#/properties/repos/items/properties/teams/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.teams.items.properties.name.type,parentSchema:schema6.properties.repos.items.properties.teams.items.properties.name,data:data37};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}if(data36.role !== undefined){let data38 = data36.role;if(typeof data38 !== "string"){const err61 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10+"/role",schemaPath:"#/properties/repos/items/properties/teams/items/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.teams.items.properties.role.type,parentSchema:schema6.properties.repos.items.properties.teams.items.properties.role,data:data38};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data36.level !== undefined){let data39 = data36.level;if(typeof data39 !== "string"){const err62 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10+"/level",schemaPath:"#/properties/repos/items/properties/teams/items/properties/level/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.teams.items.properties.level.type,parentSchema:schema6.properties.repos.items.properties.teams.items.properties.level,data:data39};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}}else {const err63 = {instancePath:instancePath+"/repos/" + i8+"/teams/" + i10,schemaPath:"#/properties/repos/items/properties/teams/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.properties.teams.items.type,parentSchema:schema6.properties.repos.items.properties.teams.items,data:data36};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}}else {const err64 = {instancePath:instancePath+"/repos/" + i8+"/teams",schemaPath:"#/properties/repos/items/properties/teams/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.repos.items.properties.teams.type,parentSchema:schema6.properties.repos.items.properties.teams,data:data35};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}if(data28.unexplained !== undefined){let data40 = data28.unexplained;if(Array.isArray(data40)){const len11 = data40.length;for(let i11=0; i11<len11; i11++){let data41 = data40[i11];if(data41 && typeof data41 == "object" && !Array.isArray(data41)){if(data41.name === undefined){const err65 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11,schemaPath:"#/properties/repos/items/properties/unexplained/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.repos.items.properties.unexplained.items.required,parentSchema:schema6.properties.repos.items.properties.unexplained.items,data:data41};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if(data41.role === undefined){const err66 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11,schemaPath:"#/properties/repos/items/properties/unexplained/items/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.repos.items.properties.unexplained.items.required,parentSchema:schema6.properties.repos.items.properties.unexplained.items,data:data41};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}if(data41.name !== undefined){let data42 = data41.name;if(typeof data42 !== "string"){const err67 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11+"/name",schemaPath:"#/properties/repos/items/properties/unexplained/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.unexplained.items.properties.name.type,parentSchema:schema6.properties.repos.items.properties.unexplained.items.properties.name,data:data42};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data41.role !== undefined){let data43 = data41.role;if(typeof data43 !== "string"){const err68 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11+"/role",schemaPath:"#/properties/repos/items/properties/unexplained/items/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.unexplained.items.properties.role.type,parentSchema:schema6.properties.repos.items.properties.unexplained.items.properties.role,data:data43};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}if(data41.level !== undefined){let data44 = data41.level;if(typeof data44 !== "string"){const err69 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11+"/level",schemaPath:"#/properties/repos/items/properties/unexplained/items/properties/level/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.unexplained.items.properties.level.type,parentSchema:schema6.properties.repos.items.properties.unexplained.items.properties.level,data:data44};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}}else {const err70 = {instancePath:instancePath+"/repos/" + i8+"/unexplained/" + i11,schemaPath:"#/properties/repos/items/properties/unexplained/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.properties.unexplained.items.type,parentSchema:schema6.properties.repos.items.properties.unexplained.items,data:data41};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}}else {const err71 = {instancePath:instancePath+"/repos/" + i8+"/unexplained",schemaPath:"#/properties/repos/items/properties/unexplained/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.repos.items.properties.unexplained.type,parentSchema:schema6.properties.repos.items.properties.unexplained,data:data40};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data28.deployKeys !== undefined){let data45 = data28.deployKeys;if(Array.isArray(data45)){const len12 = data45.length;for(let i12=0; i12<len12; i12++){let data46 = data45[i12];if(data46 && typeof data46 == "object" && !Array.isArray(data46)){if(data46.id === undefined){const err72 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12,schemaPath:"#/properties/repos/items/properties/deployKeys/items/required",keyword:"required",params:{missingProperty: "id"},message:"must have required property '"+"id"+"'",schema:schema6.properties.repos.items.properties.deployKeys.items.required,parentSchema:schema6.properties.repos.items.properties.deployKeys.items,data:data46};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}if(data46.title === undefined){const err73 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12,schemaPath:"#/properties/repos/items/properties/deployKeys/items/required",keyword:"required",params:{missingProperty: "title"},message:"must have required property '"+"title"+"'",schema:schema6.properties.repos.items.properties.deployKeys.items.required,parentSchema:schema6.properties.repos.items.properties.deployKeys.items,data:data46};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}if(data46.readOnly === undefined){const err74 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12,schemaPath:"#/properties/repos/items/properties/deployKeys/items/required",keyword:"required",params:{missingProperty: "readOnly"},message:"must have required property '"+"readOnly"+"'",schema:schema6.properties.repos.items.properties.deployKeys.items.required,parentSchema:schema6.properties.repos.items.properties.deployKeys.items,data:data46};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}if(data46.id !== undefined){let data47 = data46.id;if(!(((typeof data47 == "number") && (!(data47 % 1) && !isNaN(data47))) && (isFinite(data47)))){const err75 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12+"/id",schemaPath:"#/properties/repos/items/properties/deployKeys/items/properties/id/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.repos.items.properties.deployKeys.items.properties.id.type,parentSchema:schema6.properties.repos.items.properties.deployKeys.items.properties.id,data:data47};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}if((typeof data47 == "number") && (isFinite(data47))){if(data47 < 0 || isNaN(data47)){const err76 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12+"/id",schemaPath:"#/properties/repos/items/properties/deployKeys/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.repos.items.properties.deployKeys.items.properties.id,data:data47};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}}}if(data46.title !== undefined){let data48 = data46.title;if(typeof data48 !== "string"){const err77 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12+"/title",schemaPath:"#/properties/repos/items/properties/deployKeys/items/properties/title/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.deployKeys.items.properties.title.type,parentSchema:schema6.properties.repos.items.properties.deployKeys.items.properties.title,data:data48};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}}if(data46.readOnly !== undefined){let data49 = data46.readOnly;if(typeof data49 !== "boolean"){const err78 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12+"/readOnly",schemaPath:"#/properties/repos/items/properties/deployKeys/items/properties/readOnly/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.repos.items.properties.deployKeys.items.properties.readOnly.type,parentSchema:schema6.properties.repos.items.properties.deployKeys.items.properties.readOnly,data:data49};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}}else {const err79 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys/" + i12,schemaPath:"#/properties/repos/items/properties/deployKeys/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.properties.deployKeys.items.type,parentSchema:schema6.properties.repos.items.properties.deployKeys.items,data:data46};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}}}else {const err80 = {instancePath:instancePath+"/repos/" + i8+"/deployKeys",schemaPath:"#/properties/repos/items/properties/deployKeys/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.repos.items.properties.deployKeys.type,parentSchema:schema6.properties.repos.items.properties.deployKeys,data:data45};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}if(data28.gaps !== undefined){let data50 = data28.gaps;if(data50 && typeof data50 == "object" && !Array.isArray(data50)){for(const key1 in data50){let data51 = data50[key1];if(typeof data51 !== "string"){const err81 = {instancePath:instancePath+"/repos/" + i8+"/gaps/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/repos/items/properties/gaps/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.repos.items.properties.gaps.additionalProperties.type,parentSchema:schema6.properties.repos.items.properties.gaps.additionalProperties,data:data51};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}}}else {const err82 = {instancePath:instancePath+"/repos/" + i8+"/gaps",schemaPath:"#/properties/repos/items/properties/gaps/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.properties.gaps.type,parentSchema:schema6.properties.repos.items.properties.gaps,data:data50};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}}}else {const err83 = {instancePath:instancePath+"/repos/" + i8,schemaPath:"#/properties/repos/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.repos.items.type,parentSchema:schema6.properties.repos.items,data:data28};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}}}else {const err84 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.repos.type,parentSchema:schema6.properties.repos,data:data27};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}}if(data.user !== undefined){let data52 = data.user;if(typeof data52 !== "string"){const err85 = {instancePath:instancePath+"/user",schemaPath:"#/properties/user/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.user.type,parentSchema:schema6.properties.user,data:data52};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}}else {const err86 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;