"use strict";
exports.id = 4794;
exports.ids = [4794];
exports.modules = {

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isFullyKnown),
/* harmony export */   jt: () => (/* binding */ directoryOf)
/* harmony export */ });
/* unused harmony export Directory */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84159);


/** An owner's people and teams, indexed. */
class Directory {
    #members;
    #owners;
    #teams;
    #children;
    #joined = new Map();
    #everyone = new Map();
    constructor({ members, owners, teams }) {
        this.#members = new Set(members.map(_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN));
        this.#owners = new Set(owners.map(_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN));
        this.#teams = new Map(teams.map((team) => [team.slug, team]));
        this.#children = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(teams, ({ parent }) => parent);
        for (const team of teams)
            for (const login of team.members)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#joined, (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(login), () => []).push(team.slug);
    }
    isMember(login) {
        return this.#members.has((0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(login));
    }
    isOwner(login) {
        return this.#owners.has((0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(login));
    }
    /** The teams that the person is in, without their parents. */
    teamsOf(login) {
        return this.#joined.get((0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(login)) ?? [];
    }
    /** The team, its parent and so on. */
    lineOf(slug) {
        const line = new Set([slug]);
        for (const each of line)
            line.add(this.#teams.get(each)?.parent ?? each);
        return [...line];
    }
    /** The members of the team and of all teams below it. */
    everyoneIn(slug) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#everyone, slug, () => {
            const family = new Set([slug]);
            for (const each of family)
                for (const child of this.#children.get(each) ?? [])
                    family.add(child.slug);
            return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...family].flatMap((each) => this.#teams.get(each)?.members ?? []));
        });
    }
}
const directoryOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((owner) => new Directory(owner));
/** Whether every way to inherit access is known. */
const isFullyKnown = ({ gaps }) => !(gaps.baseRole ?? gaps.members ?? gaps.teams ?? gaps.roles);


/***/ }),

/***/ 27953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _o: () => (/* binding */ driftGap),
/* harmony export */   az: () => (/* binding */ managedNames),
/* harmony export */   g6: () => (/* binding */ differencesOf)
/* harmony export */ });
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5949);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84159);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5411);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31203);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82256);





/** Why the comparison cannot be trusted, if so. Only what is `undeclared` could be a security manager's team. */
function driftGap({ repo, owner }, { teams, collaborators }, { undeclared = true } = {}) {
    const ofTeams = teams && (repo.gaps.teams ?? (undeclared ? owner.gaps.roles : undefined));
    return ofTeams ?? (collaborators && (repo.gaps.invitations ?? owner.gaps.members));
}
function differencesOf(target, { teams, collaborators }) {
    return [
        ...(teams && target.owner.type === 'organization' ? compare(target, 'team', teams) : []),
        ...(collaborators ? compare(target, 'user', collaborators) : []),
    ];
}
/** Those that a declaration answers for. Owners and teams with an organization role have inherited access. */
function managedNames(target, kind) {
    const { teams, collaborators, invitations } = target.repo;
    const names = kind === 'team'
        ? teams.filter(({ inherited }) => !inherited).map(({ name }) => name)
        : [
            ...collaborators.map(({ name }) => name),
            ...invitations.flatMap(({ login, expired }) => (expired || login === null ? [] : login)),
        ];
    return [...new Set(names)].filter((name) => !isInherited(target, kind, name));
}
function isInherited({ owner, repo }, kind, name) {
    if (kind === 'user')
        return (0,_directory_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(owner).isOwner(name);
    const { role: granted = 'none' } = (0,_people_js__WEBPACK_IMPORTED_MODULE_1__/* .grantOf */ .od)(repo.teams, name) ?? {};
    return owner.roles.some((role) => role.teams.some((slug) => (0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(slug, name)) && (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)(role, granted));
}
function compare(target, kind, grants) {
    const declared = new Set(grants.map(({ name }) => (0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(name)));
    const undeclared = managedNames(target, kind).filter((name) => !declared.has((0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(name)));
    return [
        ...grants.flatMap((grant) => compareOne(target, kind, grant)),
        ...undeclared.flatMap((name) => (0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .standingsOf */ .F)(target, kind, name).map((actual) => ({ cause: 'undeclared', kind, name, actual }))),
    ];
}
function compareOne(target, kind, declared) {
    const { name, role } = declared;
    const standings = (0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .standingsOf */ .F)(target, kind, name);
    if (declared.expired)
        return standings.map((actual) => ({ cause: 'expired', kind, name, actual, declared }));
    const [actual = null] = standings;
    const differs = (cause) => [{ cause, kind, name, actual, declared }];
    if (kind === 'user' && (0,_directory_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(target.owner).isOwner(name))
        return [];
    if (!actual || actual.expired)
        return isImplied(target, kind, declared) ? [] : differs('missing');
    if ((0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .sameRole */ .lR)(actual.role, role))
        return [];
    if (actual.atMost && (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)(actual, role))
        return differs('uncertain');
    return differs(declared.since !== undefined && (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)(actual, role) ? 'expired' : 'role');
}
/** GitHub refuses a grant below the base role, and hides a team's grant behind its parent's. */
function isImplied({ repo, owner }, kind, { name, role }) {
    if (kind === 'team')
        return (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)((0,_people_js__WEBPACK_IMPORTED_MODULE_1__/* .grantOf */ .od)(repo.teams, name), role);
    return !(0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .isCustom */ .Kj)(role) && (0,_directory_js__WEBPACK_IMPORTED_MODULE_0__/* .directoryOf */ .jt)(owner).isMember(name) && !(0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)({ role }, owner.baseRole ?? 'none');
}


/***/ }),

/***/ 84159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ daysSince),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
const keyOf = (name) => name.toLowerCase();
const sameName = (a, b) => a?.toLowerCase() === keyOf(b);
const daysSince = (time, now) => Math.max(0, Math.floor((now.getTime() - Date.parse(time)) / 86_400_000));


/***/ }),

/***/ 5411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $T: () => (/* binding */ peopleIn),
/* harmony export */   Bd: () => (/* binding */ personIn),
/* harmony export */   av: () => (/* binding */ describeSources),
/* harmony export */   fl: () => (/* binding */ inheritedSources),
/* harmony export */   od: () => (/* binding */ grantOf),
/* harmony export */   uU: () => (/* binding */ adminsOf),
/* harmony export */   ws: () => (/* binding */ groupsIn)
/* harmony export */ });
/* unused harmony export describeSource */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5949);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84159);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31203);





const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((grants) => new Map(grants.map((grant) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(grant.name), grant])));
const grantOf = (grants, name) => byName(grants).get((0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(name));
/** What the person has without a grant of their own. */
function inheritedSources({ repo, owner }, login) {
    const directory = (0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(owner);
    const joined = directory
        .teamsOf(login)
        .flatMap((team) => directory.lineOf(team).map((slug) => ({ slug, through: slug === team ? undefined : team })));
    const sources = joined.flatMap(({ slug, through }) => {
        const grant = grantOf(repo.teams, slug);
        return grant && !grant.inherited ? { type: 'team', role: grant.role, level: grant.level, name: slug, through } : [];
    });
    if (directory.isOwner(login))
        sources.push({ type: 'owner', role: 'admin' });
    for (const { name, role, users, teams } of owner.roles) {
        if (users.some((user) => (0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(user) === (0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(login)) || joined.some(({ slug }) => teams.includes(slug)))
            sources.push({ type: 'organization-role', role, name });
    }
    const { baseRole = 'none' } = owner;
    if (baseRole !== 'none' && directory.isMember(login))
        sources.push({ type: 'base', role: baseRole });
    return sources;
}
/** Undefined for someone without access. */
function personIn(target, login) {
    const { repo, owner } = target;
    const own = (type, grant) => grant ? [{ type, role: grant.role, level: grant.level, atMost: grant.atMost }] : [];
    const sources = [
        ...own('direct', grantOf(repo.collaborators, login)),
        ...inheritedSources(target, login),
        ...own('other', grantOf(repo.unexplained, login)),
    ];
    const best = (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)(sources);
    if (!best)
        return undefined;
    const via = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(sources.map(({ type, name }) => (name === undefined ? type : `${type}:${name}`)));
    const knowsMembers = owner.type === 'organization' && !owner.gaps.members;
    const outside = knowsMembers ? !(0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(owner).isMember(login) : undefined;
    return { login, role: best.role, level: best.level, via, sources, outside };
}
/** Lists of logins that together hold everyone with at least `role`. They overlap. */
function groupsIn({ repo, owner }, role = 'read') {
    const directory = (0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(owner);
    const enough = (items) => items.filter((item) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)(item, role));
    return [
        enough([...repo.collaborators, ...repo.unexplained]).map(({ name }) => name),
        owner.owners,
        ...enough(repo.teams).map(({ name }) => directory.everyoneIn(name)),
        ...enough(owner.roles).flatMap(({ users, teams }) => [users, ...teams.map((slug) => directory.everyoneIn(slug))]),
        (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .reaches */ .O6)({ role: owner.baseRole ?? 'none' }, role) ? owner.members : [],
    ];
}
/** Those of `logins` who have access, in order of login. */
function peopleIn(target, logins = groupsIn(target).flat()) {
    return [...new Map(logins.map((login) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(login), login]))]
        .sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b))
        .map(([, login]) => personIn(target, login))
        .filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isDefined */ .O9);
}
/** The repository's own admins. An organization's owners are admins everywhere, and are left out. */
function adminsOf(target) {
    const logins = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(groupsIn(target, 'admin').flat());
    return target.owner.type === 'user' ? logins : logins.filter((login) => !(0,_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .directoryOf */ .jt)(target.owner).isOwner(login));
}
function describeSource({ type, name = '', through, role, atMost }) {
    const origin = {
        direct: 'a direct grant',
        team: `team ${name}`,
        base: 'the base role',
        owner: 'being an owner',
        'organization-role': `the organization role ${name}`,
        other: 'a source that this token cannot see',
    }[type];
    return `${origin} (${atMost ? 'at most ' : ''}${role}${through === undefined ? '' : `, as a member of ${through}`})`;
}
const describeSources = (sources) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(sources.map(describeSource));


/***/ }),

/***/ 31203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ highest),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   Kj: () => (/* binding */ isCustom),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   QC: () => (/* binding */ ROLE_CHOICES),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   lR: () => (/* binding */ sameRole),
/* harmony export */   n6: () => (/* binding */ levelOfFlags),
/* harmony export */   qH: () => (/* binding */ normalRole),
/* harmony export */   y4: () => (/* binding */ wireRole),
/* harmony export */   yB: () => (/* binding */ held)
/* harmony export */ });
/** Least first. GitHub's other vocabulary says `pull` for read and `push` for write. */
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];
const ROLE_CHOICES = ['pull', 'read', 'triage', 'push', 'write', 'maintain', 'admin'];
const SYNONYMS = new Map([
    ['pull', 'read'],
    ['push', 'write'],
    ['triage_plus', 'moderate'],
]);
const RANKS = new Map(Object.entries({ none: 0, read: 1, triage: 2, moderate: 3, write: 4, maintain: 5, admin: 6 }));
/** One spelling for each built-in role. The name of a custom one stays as it is. */
function normalRole(text) {
    const lower = text.toLowerCase();
    return SYNONYMS.get(lower) ?? (RANKS.has(lower) ? lower : text);
}
const isCustom = (role) => !RANKS.has(role);
const sameRole = (a, b) => a.toLowerCase() === b.toLowerCase();
/** A custom role of unknown level ranks as read, which every role includes. */
const rankOf = ({ role, level }) => RANKS.get(level ?? role) ?? 1;
const reaches = (held, role) => held !== undefined && rankOf(held) >= rankOf({ role });
function held(role, level) {
    const name = normalRole(role);
    return isCustom(name) && level !== undefined ? { role: name, level: normalRole(level) } : { role: name };
}
/** Of two equal ranks the built-in role wins, since the level of a custom one may be an estimate. */
function highest(items) {
    const weight = (item) => rankOf(item) - (isCustom(item.role) ? 0.5 : 0);
    return items.reduce((best, item) => (best && weight(best) >= weight(item) ? best : item), undefined);
}
/** As the endpoints for collaborators and teams spell it. */
const wireRole = (role) => (role === 'read' ? 'pull' : role === 'write' ? 'push' : role);
/** The role behind REST's `permissions` flags. */
const levelOfFlags = (flags = {}) => ROLES.findLast((role) => flags[wireRole(role)]);


/***/ }),

/***/ 82256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ standingsOf),
/* harmony export */   _: () => (/* binding */ describeStanding)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84159);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5411);


/** The grant first, then live invitations, then expired ones. */
function standingsOf({ repo }, kind, name) {
    const grant = (0,_people_js__WEBPACK_IMPORTED_MODULE_0__/* .grantOf */ .od)(kind === 'team' ? repo.teams : repo.collaborators, name);
    const invitations = repo.invitations
        .filter(({ login }) => kind === 'user' && (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(login, name))
        .sort((a, b) => Number(a.expired) - Number(b.expired));
    return [
        ...(grant && !grant.inherited ? [{ role: grant.role, level: grant.level, atMost: grant.atMost }] : []),
        ...invitations.map(({ id, role, expired }) => ({ role, invitation: id, expired: expired || undefined })),
    ];
}
function describeStanding(standing) {
    if (!standing)
        return 'nothing';
    const { role, invitation, expired, atMost } = standing;
    if (invitation !== undefined)
        return `${role} (${expired ? 'invitation expired' : 'invited'})`;
    return atMost ? `at most ${role}` : role;
}


/***/ }),

/***/ 2617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isInShard),
/* harmony export */   u: () => (/* binding */ parseShard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


function parseShard(text) {
    const [, index = 0, total = 0] = (/^(\d+)\/(\d+)$/.exec(text.trim()) ?? []).map(Number);
    if (index >= 1 && index <= total)
        return { index, total };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX(`"${text}" is not a shard.`, { hint: 'Write it as I/N, with I from 1 to N, such as 2/4.' });
}
/** Depends on the name alone, so that a new repository moves no other to another shard. */
function isInShard(name, shard) {
    if (!shard)
        return true;
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.total === shard.index - 1;
}


/***/ }),

/***/ 50249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ runsInPublic),
/* harmony export */   m: () => (/* binding */ mayBePublic)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73116);



/** True unless GitHub says that the repository is private or internal. */
async function mayBePublic(client, { owner, repo }) {
    const answer = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asFact */ .FH)(client.request('GET /repos/{owner}/{repo}', { owner, repo }));
    return !answer.known || !answer.value.data.private;
}
/** Whether anyone may be able to read this run's log, summary and artifacts. In doubt, they can. */
async function runsInPublic(env, client) {
    if (!env.GITHUB_ACTIONS)
        return false;
    const isPrivate = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(env.GITHUB_EVENT_PATH ?? '', 'utf8')
        .then((text) => JSON.parse(text).repository?.private)
        .catch(() => undefined);
    if (typeof isPrivate === 'boolean')
        return !isPrivate;
    const running = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRepositoryName */ .$J)(env.GITHUB_REPOSITORY ?? '');
    return !running || mayBePublic(client, running);
}


/***/ }),

/***/ 73116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   AP: () => (/* binding */ OutageError),
/* harmony export */   FH: () => (/* binding */ asFact),
/* harmony export */   MW: () => (/* binding */ ifFound),
/* harmony export */   X0: () => (/* binding */ BudgetExhaustedError),
/* harmony export */   e0: () => (/* binding */ isGitHubError),
/* harmony export */   eL: () => (/* binding */ asFactOrStop),
/* harmony export */   sl: () => (/* binding */ endsRun),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);


/** Refusals that GitHub tells apart by wording alone. This is the only place that knows the words. */
const REASONS = {
    'pull-request-exists': /a pull request already exists/i,
    'actions-may-not-open': /not permitted to create or approve pull requests/i,
    'workflow-permission': /to create or update workflow/i,
    'no-commits': /no commits between/i,
    'drafts-unsupported': /draft pull requests are not supported/i,
    'reviewer-is-author': /review cannot be requested from pull request author/i,
    'cannot-reopen': /force-pushed or recreated/i,
    'auto-merge-disabled': /auto merge is not allowed/i,
    'already-mergeable': /is in (clean|unstable) status/i,
    'no-branch-rules': /protected branch rules not configured/i,
    'branch-not-protected': /branch not protected/i,
    'alerts-disabled': /alerts are disabled/i,
    'code-scanning-off': /(code|advanced) security must be enabled|code scanning is not enabled/i,
    'below-base-role': /cannot assign/i,
    'empty-repository': /repository is empty/i,
    'not-for-apps': /not accessible by integration/i,
    'already-exists': /already[_ ]exists/i,
};
const reasonOf = (message) => Object.keys(REASONS).find((reason) => REASONS[reason].test(message));
/** Every failed API call. Branch on `kind` and `reason`, never on the message. */
class GitHubError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
    kind;
    reason;
    status;
    /** What the token needs, when GitHub says so: `contents: read and pull_requests: write`. */
    permissions;
    /** A write that may have been carried out. Read the state again before repeating it. */
    outcomeUnknown;
    constructor(kind, message, { hint, reason, status, permissions, outcomeUnknown = false } = {}) {
        super(message, { hint });
        this.kind = kind;
        this.reason = reason;
        this.status = status;
        this.permissions = permissions;
        this.outcomeUnknown = outcomeUnknown;
    }
}
class BudgetExhaustedError extends GitHubError {
    resumeAt;
    constructor(resumeAt) {
        super('budget-exhausted', `GitHub's rate limit allows no more requests until ${resumeAt.toISOString()}.`, {
            hint: 'Run again then, use a token with a larger budget, or raise GOVERNANCE_API_MAX_WAIT (seconds) to wait.',
        });
        this.resumeAt = resumeAt;
    }
}
/** Several requests in a row failed through all their retries. */
class OutageError extends GitHubError {
    constructor({ message, hint }) {
        super('unavailable', `GitHub keeps failing. ${message}`, { hint });
    }
}
function isGitHubError(error, ...kinds) {
    return error instanceof GitHubError && (kinds.length === 0 || kinds.includes(error.kind));
}
/** A read whose failure makes a fact unknown instead of ending the run. */
async function asFact(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** No later request can succeed either: the budget is spent, or the token has expired. */
const endsRun = (error) => error.kind === 'budget-exhausted' || error.kind === 'unauthorized' || error instanceof OutageError;
/** As `asFact`, for a long run that should stop, and not report everything that is left as unknown. */
async function asFactOrStop(read) {
    try {
        return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .known */ .eO)(await read);
    }
    catch (error) {
        if (isGitHubError(error) && !endsRun(error))
            return (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5)(error.message);
        throw error;
    }
}
/** A read for which "not found" is an answer. */
async function ifFound(read) {
    try {
        return await read;
    }
    catch (error) {
        if (isGitHubError(error, 'not-found'))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 47429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PY: () => (/* binding */ skipReasonOf),
/* harmony export */   eI: () => (/* binding */ SKIP_REASONS),
/* harmony export */   gO: () => (/* binding */ parseSelection),
/* harmony export */   jZ: () => (/* binding */ VISIBILITIES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67987);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38724);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _base_shard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2617);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);






const VISIBILITIES = ['public', 'internal', 'private'];
const SKIP_REASONS = ['fork', 'archived', 'empty', 'disabled', 'filtered'];
function parseSelection({ repo, owner, include, exclude, topic, visibility, forks, shard, }) {
    if (repo.length + owner.length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('No repository was named.', { hint: 'Give --repo OWNER/REPO or --owner OWNER.' });
    }
    return {
        owners: owner.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E),
        repos: repo.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E).map(_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRepositoryName */ .$M),
        include,
        exclude,
        topics: topic.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E),
        visibility: visibility.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_5__/* .parseList */ .E).map(parseVisibility),
        forks,
        shard: shard === undefined ? undefined : (0,_base_shard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseShard */ .u)(shard),
    };
}
function parseVisibility(text) {
    const visibility = VISIBILITIES.find((candidate) => candidate === text.toLowerCase());
    if (!visibility)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${text}" is not a visibility.`, { hint: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .choiceHint */ .f2)(text, VISIBILITIES) });
    return visibility;
}
function skipReasonOf(repository, selection, named) {
    if (!named && !passesFilters(repository, selection))
        return 'filtered';
    if (!named && repository.fork && !selection.forks)
        return 'fork';
    return ['archived', 'disabled', 'empty'].find((reason) => repository[reason]);
}
function passesFilters(repository, selection) {
    const { include = [], exclude = [], topics = [], visibility = [] } = selection;
    return ((include.length === 0 || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryMatcher */ .ff)(include)(repository)) &&
        !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryMatcher */ .ff)(exclude)(repository) &&
        (topics.length === 0 || topics.some((topic) => repository.topics.includes(topic.toLowerCase()))) &&
        (visibility.length === 0 || visibility.includes(repository.visibility)));
}


/***/ }),

/***/ 29518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings),
/* harmony export */   y: () => (/* binding */ apiUrl)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

function readSettings(env) {
    const api = apiUrl(env);
    return {
        apiUrl: api,
        graphqlUrl: readUrl(env, 'GITHUB_GRAPHQL_URL', `${api.replace(/\/api\/v3$/, '/api')}/graphql`),
        timeoutMs: readSeconds(env, 'GOVERNANCE_API_TIMEOUT', 30, 0.001),
        retryDelayMs: readSeconds(env, 'GOVERNANCE_API_RETRY_DELAY', 1),
        maxWaitMs: readSeconds(env, 'GOVERNANCE_API_MAX_WAIT', 900),
        pacing: readSwitch(env, 'GOVERNANCE_API_PACING'),
    };
}
const apiUrl = (env) => readUrl(env, 'GITHUB_API_URL', 'https://api.github.com');
function readUrl(env, name, fallback) {
    const text = env[name]?.trim() || fallback;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password)
        return url.href.replace(/\/+$/, '');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is not an http(s) URL without credentials.`, {
        hint: 'Unset it for github.com. GitHub Enterprise Server has https://HOST/api/v3 and https://HOST/api/graphql.',
    });
}
/** Node's timers fire at once when given more than about 24 days. */
const MOST_SECONDS = 86_400;
function readSeconds(env, name, fallback, least = 0) {
    const text = env[name]?.trim();
    const seconds = text ? Number(text) : fallback;
    if (seconds >= least && seconds <= MOST_SECONDS)
        return Math.ceil(seconds * 1000);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text ?? ''}", not a number of seconds from ${least} to ${MOST_SECONDS}.`, {
        hint: `Unset it to use ${fallback}.`,
    });
}
function readSwitch(env, name) {
    const text = env[name]?.trim() || 'on';
    if (text === 'on' || text === 'off')
        return text === 'on';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${name} is "${text}".`, { hint: 'Set it to on or off.' });
}


/***/ })

};
;