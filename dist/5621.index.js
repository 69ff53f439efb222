"use strict";
exports.id = 5621;
exports.ids = [5621,5532];
exports.modules = {

/***/ 36214:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
// https://mathiasbynens.be/notes/javascript-encoding
// https://github.com/bestiejs/punycode.js - punycode.ucs2.decode
function ucs2length(str) {
    const len = str.length;
    let length = 0;
    let pos = 0;
    let value;
    while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 0xd800 && value <= 0xdbff && pos < len) {
            // high surrogate, and there is a next character
            value = str.charCodeAt(pos);
            if ((value & 0xfc00) === 0xdc00)
                pos++; // low surrogate
        }
    }
    return length;
}
exports["default"] = ucs2length;
ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
//# sourceMappingURL=ucs2length.js.map

/***/ }),

/***/ 38242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pt: () => (/* binding */ planText),
/* harmony export */   R7: () => (/* binding */ totalsOfChange),
/* harmony export */   RH: () => (/* binding */ changeJson),
/* harmony export */   bU: () => (/* binding */ isPreview),
/* harmony export */   lb: () => (/* binding */ changeSummary)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61791);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82256);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89289);






/** Past this many, the steps that say only "nothing here" are counted and not listed. */
const MOST_IDLE_STEPS = 20;
const PEOPLE_HEADER = ['Input', 'Type', 'Login', 'Status'];
const STEP_HEADER = ['Where', 'Who', 'Change', 'Result', 'Note'];
const peopleRows = ({ people }) => people.map(({ input, type, login, status }) => [input, type, login ?? '-', status]);
function stepRows({ steps }) {
    const isIdle = (step) => step.endsAccess === true && !step.before && !(0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .needsAttention */ .e_)(step);
    const shown = steps.filter(isIdle).length > MOST_IDLE_STEPS ? steps.filter((step) => !isIdle(step)) : steps;
    return shown.map(({ place, kind, name, before, after, outcome, note, remains, link }) => [
        place === '*' ? '-' : place,
        kind === 'team' ? `team ${name}` : name,
        ['unchanged', 'skipped'].includes(outcome) || before === after
            ? '-'
            : `${(0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStanding */ ._)(before)} → ${(0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStanding */ ._)(after)}`,
        outcome,
        [note, remains && `Access remains through ${remains.replace(/\.$/, '')}.`, link].filter(Boolean).join(' '),
    ]);
}
/** It names nobody, so a public run may show it. */
function totalsOfChange(plan) {
    const { planned, ...done } = (0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .countsOf */ .mQ)(plan);
    const remaining = plan.steps.filter(({ remains }) => remains !== undefined).length;
    return [
        [...(planned > 0 ? [['planned', planned]] : []), ...Object.entries(done)]
            .map(([outcome, total]) => `${total} ${outcome}`)
            .join(', '),
        remaining > 0 && `access remains in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(remaining, 'case')}`,
        plan.notRead.length > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(plan.notRead.length, 'repository', 'repositories')} not read`,
        plan.stopped !== undefined && 'stopped before any write',
    ]
        .filter(Boolean)
        .join('; ');
}
const isPreview = ({ steps, stopped }) => stopped === undefined && steps.some(_step_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlanned */ .H9);
function planText(plan, style) {
    const table = (header, rows) => rows.length === 0 ? '' : (0,_report_style_js__WEBPACK_IMPORTED_MODULE_2__/* .columns */ .YB)([header, ...rows]).replace(/^.*/, style.bold);
    return [
        table(PEOPLE_HEADER, peopleRows(plan)),
        table(STEP_HEADER, stepRows(plan)),
        plan.notRead.map(({ name, reason }) => `${style.red('not read:')} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(`${name}: ${reason}`)}`).join('\n'),
        plan.stopped && `${style.red('stopped:')} ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(plan.stopped)}`,
        totalsOfChange(plan),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function changeSummary(result, { countsOnly }) {
    const table = (header, rows) => rows.length > 0 &&
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp(header, rows.map((row) => row.map(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)));
    const links = new Set(result.steps.flatMap(({ link }) => link ?? []));
    const details = [
        result.stopped && `> [!CAUTION]\n> ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(result.stopped)}`,
        table(PEOPLE_HEADER, peopleRows(result)),
        table(STEP_HEADER, stepRows({ ...result, steps: result.steps.map((step) => ({ ...step, link: undefined })) })),
        links.size > 0 &&
            `Invitations are accepted at:\n\n${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5([...links].map((link) => _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf(_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(link), link)))}`,
        _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5(result.notRead.map(({ name, reason }) => `Not read: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY(name)}: ${_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS(reason)}`)),
    ];
    return _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv(`## ${(0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .exitCodeOfChange */ .RY)(result) === 0 ? '✅' : '❌'} Access ${result.operation}: ${totalsOfChange(result)}`, isPreview(result) && 'This is a preview, and nothing was written. Run it again with `apply: true`.', ...(countsOnly ? [] : details));
}
function changeJson(result, { countsOnly }) {
    const head = { schemaVersion: 1, operation: result.operation, applied: result.applied, counts: (0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .countsOf */ .mQ)(result) };
    return countsOnly ? head : { ...head, ...result };
}


/***/ }),

/***/ 72547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ parseWho),
/* harmony export */   h: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_list_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38724);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84159);





const LOGIN = /^[a-z\d][\w-]*$/i;
const EMAIL = /^[\w.+'%=&-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;
/** Each match costs a request for its profile. More than this means that the address was too common a phrase. */
const MOST_MATCHES = 20;
/** Logins and addresses, split on commas or white space, each once. */
function parseWho(texts) {
    const words = texts.flatMap(_base_list_input_js__WEBPACK_IMPORTED_MODULE_2__/* .parseList */ .E).flatMap((text) => text.split(/[\s,]+/));
    const inputs = new Map(words.filter(Boolean).map((word) => [(0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(word.replace(/^@/, '')), word]));
    if (inputs.size === 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX('Nobody was named.', { hint: 'Give logins or email addresses.' });
    return [...inputs.values()];
}
async function resolve(client, input) {
    const type = input.includes('@', 1) ? 'email' : 'user';
    try {
        const found = type === 'email' ? findByEmail(client, input) : findByLogin(client, input.replace(/^@/, ''));
        return { input, type, login: null, ...(await found) };
    }
    catch (error) {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
            throw error;
        return { input, type, login: null, status: 'lookup_failed', note: error.message };
    }
}
async function findByLogin(client, username) {
    if (!LOGIN.test(username))
        return { status: 'user_not_found', note: 'This is not a login.' };
    const user = (await (0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ifFound */ .MW)(client.request('GET /users/{username}', { username })))?.data;
    if (user?.type === 'User')
        return { status: 'user_ok', login: user.login };
    return { status: 'user_not_found', note: user ? 'This account is not a person.' : 'GitHub has no such user.' };
}
/** The search matches words, so only a profile that shows the very address counts. */
async function findByEmail(client, email) {
    if (!EMAIL.test(email))
        return { status: 'email_no_account', note: 'This is not an email address.' };
    const query = { q: `"${email}" in:email type:user`, per_page: MOST_MATCHES };
    const { data } = await client.request('GET /search/users', query);
    if (data.incomplete_results || data.total_count > MOST_MATCHES)
        return { status: 'lookup_failed', note: "GitHub's search gave no complete answer. Use the login." };
    const profiles = await Promise.all(data.items.map(({ login: username }) => (0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ifFound */ .MW)(client.request('GET /users/{username}', { username }))));
    const [match, ...others] = profiles.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isDefined */ .O9).filter((profile) => (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .sameName */ .q)(profile.data.email, email));
    if (!match)
        return { status: 'email_no_account', note: 'No account shows this address.', invitable: true };
    if (others.length > 0)
        return { status: 'email_no_account', note: 'Several accounts show this address. Use the login.' };
    return { status: 'email_to_user', login: match.data.login };
}


/***/ }),

/***/ 65867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ changeAccess)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/host.ts
var base_host = __webpack_require__(10731);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __webpack_require__(29518);
// EXTERNAL MODULE: ./src/access/model.ts
var model = __webpack_require__(84159);
// EXTERNAL MODULE: ./src/access/read/access.ts + 4 modules
var access = __webpack_require__(16884);
// EXTERNAL MODULE: ./src/access/read/teams.ts
var teams = __webpack_require__(38633);
// EXTERNAL MODULE: ./src/access/directory.ts
var access_directory = __webpack_require__(5949);
// EXTERNAL MODULE: ./src/access/people.ts
var people = __webpack_require__(5411);
// EXTERNAL MODULE: ./src/access/roles.ts
var roles = __webpack_require__(31203);
;// CONCATENATED MODULE: ./src/access/change/simulate.ts

/** The repository once a step has changed an existing grant. */
function afterStep({ repo, owner }, { kind, name, before, after }) {
    if (before?.invitation !== undefined)
        return { repo, owner };
    const change = (grants) => grants.flatMap((grant) => (0,model/* sameName */.q)(grant.name, name) ? (after ? { name: grant.name, role: after.role } : []) : grant);
    const changed = kind === 'team' ? { teams: change(repo.teams) } : { collaborators: change(repo.collaborators) };
    return { repo: { ...repo, ...changed }, owner };
}
/** The organization once someone has left it. */
function withoutMember(owner, login) {
    const others = (logins) => logins.filter((other) => !(0,model/* sameName */.q)(other, login));
    return {
        ...owner,
        owners: others(owner.owners),
        members: others(owner.members),
        teams: owner.teams.map((team) => ({ ...team, members: others(team.members) })),
        roles: owner.roles.map((role) => ({ ...role, users: others(role.users) })),
    };
}

// EXTERNAL MODULE: ./src/access/change/step.ts
var change_step = __webpack_require__(89289);
;// CONCATENATED MODULE: ./src/access/change/guards.ts






const CALLER = 'This would take access from the caller. Ask another admin to do it.';
/**
 * Refuses the steps that would lock out the caller or the last admin, and tells what the rest would leave.
 * New admins do not count yet: their grant may fail, or be an invitation that is never accepted.
 */
function guard(steps, targets, terms) {
    const state = new Map(targets.map((target) => [(0,model/* keyOf */.TN)(target.repo.name), target]));
    const kept = new Set();
    const guarded = steps.map((step) => {
        if (!(0,change_step/* isPlanned */.H9)(step) || !step.before || step.before.invitation !== undefined)
            return step;
        const target = state.get((0,model/* keyOf */.TN)(step.place));
        const changes = target ? changeOfGrant(target, step) : changesOfLeaving([...state.values()], step);
        const objection = objectionToPerson(step, changes[0]?.[0].owner, { callers: terms.callers, kept }) ??
            changes.map(([before, after]) => objectionTo(before, after, step, terms)).find(Boolean);
        if (objection)
            kept.add((0,model/* keyOf */.TN)(step.name));
        else
            for (const [, after] of changes)
                state.set((0,model/* keyOf */.TN)(after.repo.name), after);
        return objection ? (0,change_step/* refused */.J5)(step, objection) : step;
    });
    return { steps: guarded, left: [...state.values()] };
}
function changeOfGrant(target, step) {
    const raises = step.before && step.after && (0,roles/* rankOf */.IQ)(step.after) > (0,roles/* rankOf */.IQ)(step.before);
    return raises ? [] : [[target, afterStep(target, step)]];
}
function changesOfLeaving(targets, { place, name }) {
    const affected = targets.filter(({ owner }) => (0,model/* sameName */.q)(owner.login, place));
    const owner = affected[0] && withoutMember(affected[0].owner, name);
    return owner ? affected.map((target) => [target, { repo: target.repo, owner }]) : [];
}
function objectionToPerson({ kind, name }, owner, { callers, kept }) {
    if (!owner || kind === 'team')
        return undefined;
    if (callers.some((caller) => (0,model/* sameName */.q)(caller, name)))
        return CALLER;
    if (kind !== 'member')
        return undefined;
    if ((0,access_directory/* directoryOf */.jt)(owner).isOwner(name) && owner.owners.length === 1)
        return `This is the last owner of ${owner.login}.`;
    return kept.has((0,model/* keyOf */.TN)(name)) ? 'Leaving would also take a grant that must stay.' : undefined;
}
function objectionTo(before, after, step, terms) {
    const rankIn = (target, login) => (0,roles/* rankOf */.IQ)((0,people/* personIn */.Bd)(target, login) ?? { role: 'none' });
    if (terms.callers.some((caller) => rankIn(after, caller) < rankIn(before, caller)))
        return CALLER;
    if ((0,people/* adminsOf */.uU)(before).length === 0 || (0,people/* adminsOf */.uU)(after).length > 0)
        return undefined;
    const hasOwners = after.owner.owners.length > 0;
    if (hasOwners && terms.ownersSuffice(step))
        return undefined;
    const way = hasOwners ? ", or leave it to the organization's owners with --allow-owners-only" : '';
    return `This is the last admin of ${before.repo.name}. Make someone else an admin first${way}.`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/validate.ts
var validate = __webpack_require__(95532);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/access/change/access-log.generated.cjs
var access_log_generated = __webpack_require__(22954);
var access_log_generated_default = /*#__PURE__*/__webpack_require__.n(access_log_generated);
;// CONCATENATED MODULE: ./src/access/change/log.ts










const LOG_VERSION = 1;
/** Records the plan before the first write, so that a run which is cut short can be undone too. */
function startLog({ operation, steps }, { callers, file }, host) {
    const startedAt = host.now.toISOString();
    const folder = (0,external_node_path_.join)(host.env.XDG_STATE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.local', 'state'), 'governance', 'access');
    const path = (0,external_node_path_.resolve)(host.cwd, file ?? (0,external_node_path_.join)(folder, `${startedAt.replaceAll(':', '')}-${operation}.json`));
    const text = () => (0,safe_text/* jsonText */.s$)({ version: LOG_VERSION, operation, startedAt, api: (0,settings/* apiUrl */.y)(host.env), callers, steps });
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text(), { flag: 'wx', mode: 0o600 });
    }
    catch (error) {
        throw new base_errors/* GovernanceError */.bX(`Nothing was changed, as the log could not be written: ${(0,base_errors/* messageOf */.bD)(error)}`, {
            hint: 'Name a new file with --log.',
        });
    }
    return {
        path,
        save() {
            (0,external_node_fs_.writeFileSync)(`${path}.part`, text(), { mode: 0o600 });
            (0,external_node_fs_.renameSync)(`${path}.part`, path);
        },
    };
}
function readLog(path, { cwd, env }) {
    let text;
    try {
        text = (0,base_text/* readableText */.Gh)((0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(cwd, path)));
    }
    catch (error) {
        throw new base_errors/* GovernanceError */.bX(`The log ${path} ${(0,base_errors/* systemCodeOf */.c7)(error) === 'ENOENT' ? 'does not exist.' : `could not be read: ${(0,base_errors/* messageOf */.bD)(error)}`}`, {
            hint: 'Give the file that the run named at its end.',
        });
    }
    const root = (0,json/* parseJson */.q)(text, path);
    (0,validate.requireKnownVersion)(root, path, LOG_VERSION);
    const { api, steps } = (0,validate.validateData)(root, path, (access_log_generated_default()));
    if (api === (0,settings/* apiUrl */.y)(env))
        return steps;
    throw new base_errors/* GovernanceError */.bX(`This log is of a run on ${api}, not ${(0,settings/* apiUrl */.y)(env)}.`, {
        place: { path },
        hint: 'Set GITHUB_API_URL to that server.',
    });
}

// EXTERNAL MODULE: ./src/base/glob.ts
var base_glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/access/declared.ts
var declared = __webpack_require__(13182);
// EXTERNAL MODULE: ./src/access/drift.ts
var drift = __webpack_require__(27953);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/access/change/plan-apply.ts




const DEFAULT_PRUNE_LIMIT = 25;
function planApply(targets, declarationOf, terms) {
    const steps = [];
    const shares = [];
    for (const target of targets) {
        const declaration = declarationOf(target.repo.name);
        const differences = (0,drift/* differencesOf */.g6)(target, declaration).filter(({ cause }) => !terms.onlyExpired || cause === 'expired');
        const planned = differences.map((difference) => stepFor(target, difference, terms));
        const pruned = planned.filter((step, at) => (0,change_step/* isPlanned */.H9)(step) && differences[at]?.cause === 'undeclared');
        const managed = [
            ...(declaration.teams ? (0,drift/* managedNames */.az)(target, 'team') : []),
            ...(declaration.collaborators ? (0,drift/* managedNames */.az)(target, 'user') : []),
        ];
        const removed = (0,collections/* groupBy */.$z)(pruned, ({ kind, name }) => `${kind} ${name}`).size;
        shares.push({ where: `in ${target.repo.name}`, removed, total: managed.length });
        // Additions go first, so that a run which is cut short has locked nobody out.
        steps.push(...planned.filter(({ after }) => after), ...planned.filter(({ after }) => !after));
    }
    return { steps, stopped: overLimit(shares, terms.pruneLimit) };
}
function stepFor(target, { cause, kind, name, actual, declared }, { prune }) {
    const after = declared && !declared.expired ? { role: declared.role } : null;
    const note = cause === 'expired' ? `Expired on ${declared?.since ?? ''}.` : after ? undefined : 'Not declared.';
    const endsAccess = (cause === 'expired' && !after) || undefined;
    const step = (0,change_step/* propose */.BM)(target, { kind, name, before: actual, after, note, endsAccess });
    if (cause === 'undeclared' && !prune)
        return (0,change_step/* skipped */.hT)(step, 'Not declared; removing it needs --prune.');
    // A glob also matches archived repositories, and nothing but access past its date is worth failing for there.
    if (target.repo.archived && cause !== 'expired')
        return { ...step, refused: undefined };
    if (cause !== 'uncertain')
        return step;
    return (0,change_step/* refused */.J5)(step, "The grant's own role is hidden behind an inherited one. The token needs the scope admin:org.");
}
/** Each repository counts alone too, so that the many which are in order cannot hide the one that is emptied. */
function overLimit(shares, limit) {
    const sum = (key) => shares.reduce((total, share) => total + share[key], 0);
    const excess = [...shares, { where: 'in all', removed: sum('removed'), total: sum('total') }].find(({ removed, total }) => removed > 1 && 100 * removed > limit * total);
    return (excess &&
        `--prune would remove ${excess.removed} of ${(0,words/* count */.U9)(excess.total, 'grant')} ${excess.where}, more than ${limit}%. ` +
            'Declare those who should stay (`access export` lists them), or raise `access.pruneLimit`.');
}

// EXTERNAL MODULE: ./src/access/standing.ts
var standing = __webpack_require__(82256);
;// CONCATENATED MODULE: ./src/access/change/plan-grant.ts






function planGrant(target, login, { role, allowAdmin, allowDowngrade }) {
    const [before = null] = (0,standing/* standingsOf */.F)(target, 'user', login);
    const step = (0,change_step/* propose */.BM)(target, { kind: 'user', name: login, before, after: { role } });
    if (target.owner.type === 'user' && role !== 'write')
        return step;
    if ((0,roles/* reaches */.O6)({ role }, 'maintain') && !allowAdmin)
        return (0,change_step/* refused */.J5)(step, `The ${role} role needs --allow-admin.`);
    if (before && !before.expired) {
        const link = target.repo.invitations.find(({ id }) => id === before.invitation)?.url;
        const has = `${link ? 'Already invited as' : 'Already has'} ${before.role}`;
        if ((0,roles/* sameRole */.lR)(before.role, role))
            return { ...(0,change_step/* unchanged */.Cv)(step, `${has}.`), link };
        // A custom role may hold permissions that any role but admin lacks.
        const lowers = (0,roles/* isCustom */.Kj)(before.role) ? role !== 'admin' : (0,roles/* reaches */.O6)(before, role);
        if (lowers && !allowDowngrade)
            return { ...(0,change_step/* unchanged */.Cv)(step, `${has}; lowering it needs --allow-downgrade.`), link };
        if (lowers)
            return lower(target, step, role);
    }
    const person = (0,people/* personIn */.Bd)(target, login);
    if (!person || !(0,roles/* reaches */.O6)(person, role))
        return step;
    return (0,change_step/* unchanged */.Cv)(step, `Already has ${person.role} through ${(0,people/* describeSources */.av)(person.sources)}.`);
}
function lower(target, step, role) {
    const { baseRole = 'none' } = target.owner;
    if ((0,access_directory/* directoryOf */.jt)(target.owner).isMember(step.name) && !(0,roles/* reaches */.O6)({ role }, baseRole))
        return (0,change_step/* refused */.J5)(step, `GitHub allows no grant below the base role, ${baseRole}. Revoke the grant instead.`);
    const higher = ((0,people/* personIn */.Bd)(target, step.name)?.sources ?? []).filter((source) => source.type !== 'direct' && !(0,roles/* reaches */.O6)({ role }, source.level ?? source.role));
    return higher.length > 0 ? { ...step, note: `They keep more through ${(0,people/* describeSources */.av)(higher)}.` } : step;
}
/** No endpoint invites an address to one repository. */
function planInvitation(owner, email) {
    const pending = owner.invitations.find((invitation) => (0,model/* sameName */.q)(invitation.email, email));
    const before = pending ? { role: 'member', invitation: pending.id } : null;
    const step = {
        place: owner.login,
        kind: 'email',
        name: email,
        before,
        after: { role: 'member' },
        outcome: 'planned',
    };
    if (owner.type === 'user')
        return (0,change_step/* refused */.J5)(step, `${owner.login} is not an organization, so it cannot invite an address.`);
    if (pending)
        return (0,change_step/* unchanged */.Cv)(step, 'Already invited to the organization.');
    const base = `the base role (${owner.baseRole ?? 'unknown'}) on every repository`;
    return {
        ...step,
        note: `They become a member of ${owner.login}, with ${base}. Grant more by login once they accept.`,
    };
}

;// CONCATENATED MODULE: ./src/access/change/plan-revoke.ts




function planRevoke(target, login) {
    const change = { kind: 'user', name: login, after: null, endsAccess: true };
    const steps = (0,standing/* standingsOf */.F)(target, 'user', login).map((before) => (0,change_step/* propose */.BM)(target, { ...change, before }));
    if (steps.length > 0)
        return steps;
    const nothing = { place: target.repo.name, ...change, before: null, outcome: 'planned' };
    return [(0,change_step/* unchanged */.Cv)(nothing, 'No direct grant and no invitation.')];
}
/** A login's or an address's place in the organization, if any. */
function membershipOf(owner, name) {
    const directory = (0,access_directory/* directoryOf */.jt)(owner);
    if (directory.isMember(name))
        return { role: directory.isOwner(name) ? 'owner' : 'member', teams: directory.teamsOf(name) };
    const pending = owner.invitations.find(({ login, email }) => (0,model/* sameName */.q)(login, name) || (0,model/* sameName */.q)(email, name));
    return pending ? { role: pending.role === 'admin' ? 'owner' : 'member', invitation: pending.id } : null;
}
/** Without `leave`, a pending invitation to the organization is only named: accepting it would give access. */
function planLeaving(owner, name, leave) {
    const before = membershipOf(owner, name);
    const kind = name.includes('@') ? 'email' : 'member';
    const step = { place: owner.login, kind, name, before, after: null, outcome: 'planned' };
    if (!leave) {
        const kept = { ...(0,change_step/* unchanged */.Cv)(step, 'Cancelling it needs --remove-from-org.'), remains: 'a pending invitation' };
        return before?.invitation === undefined ? [] : [kept];
    }
    if (owner.type === 'user')
        return [(0,change_step/* refused */.J5)(step, `${owner.login} is not an organization.`)];
    const gap = owner.gaps.members ?? owner.gaps.teams ?? owner.gaps.invitations;
    if (gap)
        return [(0,change_step/* refused */.J5)(step, gap)];
    if (!before)
        return [(0,change_step/* unchanged */.Cv)(step, 'Not a member, and not invited.')];
    return [before.teams ? { ...step, note: 'They leave every team, and GitHub may delete their private forks.' } : step];
}

;// CONCATENATED MODULE: ./src/access/change/plan-undo.ts





/** A step that is still `planned` in a log belongs to a run that was cut short, perhaps in the middle of it. */
const mayHaveWritten = ({ outcome, uncertain }) => uncertain ?? ['planned', 'granted', 'invited', 'revoked'].includes(outcome);
const live = (standing) => standing && !standing.expired ? standing : null;
/** An invitation that has since been accepted is still the same grant. */
const same = (a, b) => a && b ? (0,roles/* sameRole */.lR)(a.role, b.role) || (a.atMost ?? false) : a === b;
/** Puts back what was there before, last step first, wherever nobody has changed it since. */
function planUndo(done, reading) {
    return done.toReversed().flatMap((earlier) => {
        const wanted = live(earlier.before);
        const step = reversal(earlier, wanted && { role: wanted.role, teams: wanted.teams }, reading);
        if (!step)
            return [];
        const now = live(step.before);
        if (earlier.kind === 'email' && !now && !wanted)
            return (0,change_step/* unchanged */.Cv)(step, 'No invitation is pending. If it was accepted, revoke with --remove-from-org.');
        const isRestored = now && wanted ? (0,roles/* sameRole */.lR)(now.role, wanted.role) : now === wanted;
        if (isRestored)
            return (0,change_step/* unchanged */.Cv)(step, 'Already as it was.');
        if (!same(now, earlier.after))
            return (0,change_step/* refused */.J5)(step, `Changed since: the run left ${(0,standing/* describeStanding */._)(earlier.after)}.`);
        return wanted?.atMost ? (0,change_step/* refused */.J5)(step, `The log knows only that it was at most ${wanted.role}.`) : step;
    });
}
function reversal({ place, kind, name }, after, { targets, owners }) {
    if (kind === 'user' || kind === 'team') {
        const target = targets.find(({ repo }) => (0,model/* sameName */.q)(repo.name, place));
        return target && (0,change_step/* propose */.BM)(target, { kind, name, before: (0,standing/* standingsOf */.F)(target, kind, name)[0] ?? null, after });
    }
    const owner = owners.find(({ login }) => (0,model/* sameName */.q)(login, place));
    if (!owner)
        return undefined;
    const step = { place, kind, name, before: membershipOf(owner, name), after, outcome: 'planned' };
    const gap = owner.gaps.members ?? owner.gaps.invitations;
    return gap ? (0,change_step/* refused */.J5)(step, gap) : step;
}

// EXTERNAL MODULE: ./src/access/change/resolve.ts
var resolve = __webpack_require__(72547);
;// CONCATENATED MODULE: ./src/access/change/plan.ts














function draftPlan(client, request, host) {
    if (request.operation === 'grant')
        return draftGrant(client, request, host);
    if (request.operation === 'revoke')
        return draftRevoke(client, request, host);
    return request.operation === 'apply' ? draftApply(client, request, host) : draftUndo(client, request, host);
}
/** Nothing is planned on a list that may be short. */
function trusted(reading, gapOf = ({ repo }) => repo.gaps.invitations) {
    const targets = [];
    const notRead = [...reading.notRead];
    for (const target of reading.targets) {
        const reason = gapOf(target);
        if (reason === undefined)
            targets.push(target);
        else
            notRead.push({ name: target.repo.name, reason });
    }
    return { ...reading, targets, notRead };
}
const resolveAll = (client, who) => Promise.all((0,resolve/* parseWho */.c)(who).map((input) => (0,resolve/* resolve */.h)(client, input)));
const loginsOf = (people) => (0,collections/* unique */.Am)(people.flatMap(({ login }) => login ?? []));
function unresolved({ input, type, status, note }) {
    const step = { place: '*', kind: type, name: input, before: null, after: null, note };
    return status === 'lookup_failed' ? { ...step, outcome: 'failed' } : { ...step, outcome: 'skipped', refused: true };
}
async function draftGrant(client, request, { now }) {
    const { selection, inviteToOrg } = request;
    if (selection.owners.length > 0 && !selection.include?.length && !selection.topics?.length) {
        throw new base_errors/* GovernanceError */.bX('A grant with --owner needs --include or --topic.', {
            hint: "Use --include '*' if you do mean every repository.",
        });
    }
    const resolved = await resolveAll(client, request.who);
    const wanted = (listed) => !listed.archived || (0,access/* isNamed */.e)(selection, (0,repository_name/* fullName */.fq)(listed));
    const { targets, owners, notRead } = trusted(await (0,access/* readAccess */.z)(client, selection, { now, wanted }));
    const canInvite = inviteToOrg && owners.some(({ type }) => type === 'organization');
    const people = resolved.map((person) => {
        if (!person.invitable)
            return person;
        if (canInvite)
            return { ...person, status: 'email_invited' };
        const note = 'No account shows this address. --invite-to-org would make them a member, with the base role everywhere.';
        return inviteToOrg ? person : { ...person, note };
    });
    const steps = [
        ...targets.flatMap((target) => loginsOf(people).map((login) => planGrant(target, login, request))),
        ...people.flatMap((person) => {
            if (person.status === 'email_invited')
                return owners.map((owner) => planInvitation(owner, person.input));
            return person.login === null ? unresolved(person) : [];
        }),
    ];
    return { operation: 'grant', people, steps, notRead, targets, selection };
}
async function draftRevoke(client, request, { now }) {
    const { selection: asked, removeFromOrg } = request;
    const people = await resolveAll(client, request.who);
    // Leaving ends every grant in the organization, so the preview and the log must hold them all.
    const everywhere = { owners: [...asked.owners, ...asked.repos.map(({ owner }) => owner)], repos: asked.repos };
    const selection = removeFromOrg ? everywhere : asked;
    const { targets, owners, notRead } = trusted(await (0,access/* readAccess */.z)(client, selection, { now }));
    const steps = [
        ...targets.flatMap((target) => loginsOf(people).flatMap((login) => planRevoke(target, login))),
        ...loginsOf(people).flatMap((login) => owners.flatMap((owner) => planLeaving(owner, login, removeFromOrg))),
        ...people
            .filter(({ login }) => login === null)
            .flatMap((person) => {
            const inviting = owners.filter((owner) => person.type === 'email' && membershipOf(owner, person.input));
            if (inviting.length === 0)
                return unresolved(person);
            return inviting.flatMap((owner) => planLeaving(owner, person.input, removeFromOrg));
        }),
    ];
    const stopped = removeFromOrg && notRead.length > 0
        ? 'Not every repository could be read, so the log could not hold all that leaving the organization ends.'
        : undefined;
    return { operation: 'revoke', people, steps, notRead, targets, selection, stopped };
}
async function draftApply(client, request, { now }) {
    const { policy, selection, onlyExpired } = request;
    const globs = (0,declared/* declaredGlobs */.KF)(policy);
    if (globs.length === 0) {
        throw new base_errors/* GovernanceError */.bX('The policy declares no access.', {
            hint: 'Add `access.repositories` to .github/governance.yml; `governance access export` writes a start.',
        });
    }
    const declarationOf = (0,declared/* declarationsOf */.RK)(policy, now);
    const wanted = (listed) => Object.values(declarationOf((0,repository_name/* fullName */.fq)(listed))).some((grants) => grants && (!onlyExpired || grants.some(({ since }) => since)));
    const reading = await (0,access/* readAccess */.z)(client, selection, { now, wanted, exactTeams: () => true });
    const { targets, notRead } = trusted(reading, (target) => (0,drift/* driftGap */._o)(target, declarationOf(target.repo.name), { undeclared: request.prune }));
    const pruneLimit = policy.merged('access').pruneLimit ?? DEFAULT_PRUNE_LIMIT;
    const plan = planApply(targets, declarationOf, { ...request, pruneLimit });
    notRead.push(...absentRepositories(globs, selection, reading));
    return { operation: 'apply', people: [], ...plan, notRead, targets, selection };
}
/** After a rename or a slip, the grants under that name would never expire. */
function absentRepositories(globs, { owners }, { listed }) {
    const isCovered = (glob) => owners.some((owner) => !glob.includes('/') || (0,model/* sameName */.q)(glob.split('/')[0], owner));
    return globs
        .filter((glob) => !/[*?]/.test(glob) && isCovered(glob) && !listed.some((0,base_glob/* repositoryMatcher */.ff)([glob])))
        .map((name) => ({ name, reason: 'The policy names it, but it does not exist, or the token cannot see it.' }));
}
async function draftUndo(client, { file }, host) {
    const done = readLog(file, host).filter(mayHaveWritten);
    const places = (0,collections/* unique */.Am)(done.map(({ place }) => place));
    const selection = {
        owners: places.filter((place) => !place.includes('/')),
        repos: places.filter((place) => place.includes('/')).map(repository_name/* parseRepositoryName */.$M),
    };
    const reading = trusted(await (0,access/* readAccess */.z)(client, selection, { now: host.now }));
    const { targets, notRead, listed } = reading;
    const renamed = selection.repos
        .map(repository_name/* fullName */.fq)
        .filter((name) => ![...listed.map(repository_name/* fullName */.fq), ...notRead.map((each) => each.name)].some((known) => (0,model/* sameName */.q)(known, name)))
        .map((name) => ({ name, reason: 'It has been renamed. Put its new name in the log.' }));
    return {
        operation: 'undo',
        people: [],
        steps: planUndo(done, reading),
        notRead: [...notRead, ...renamed],
        targets,
        selection,
    };
}

;// CONCATENATED MODULE: ./src/access/change/remaining.ts



const CHECKED = ['planned', 'revoked', 'unchanged'];
const shouldEndAccess = ({ endsAccess, kind, outcome }) => endsAccess === true && kind === 'user' && CHECKED.includes(outcome);
/** Notes on each step how its person can still reach the repository, given the state after the run. */
function markRemaining(steps, targets) {
    const byName = new Map(targets.map((target) => [(0,model/* keyOf */.TN)(target.repo.name), target]));
    for (const step of steps.filter(shouldEndAccess)) {
        const target = byName.get((0,model/* keyOf */.TN)(step.place));
        if (!target)
            continue;
        const person = (0,people/* personIn */.Bd)(target, step.name);
        const invited = step.outcome === 'revoked' && (0,standing/* standingsOf */.F)(target, 'user', step.name).length > 0;
        const unknown = target.repo.gaps.people && `ways that could not be checked: ${target.repo.gaps.people}`;
        step.remains = person ? (0,people/* describeSources */.av)(person.sources) : invited ? 'a pending invitation' : unknown;
    }
}
/** GitHub can take a moment to show a removal. */
function lagsBehind(steps, targets) {
    const byName = new Map(targets.map((target) => [(0,model/* keyOf */.TN)(target.repo.name), target]));
    return steps.some(({ place, name, outcome }) => {
        const target = outcome === 'revoked' ? byName.get((0,model/* keyOf */.TN)(place)) : undefined;
        const sources = (target && (0,people/* personIn */.Bd)(target, name)?.sources) ?? [];
        return sources.some(({ type }) => type === 'direct' || type === 'other');
    });
}

;// CONCATENATED MODULE: ./src/access/change/write.ts



const REPEATABLE = { idempotent: true };
const REVOKED = { outcome: 'revoked', after: null };
/** Carries out one planned step. A failure is its outcome, so that the run can go on. */
async function writeStep(client, step, serverUrl) {
    try {
        if (step.kind === 'user')
            return await writeCollaborator(client, step);
        if (step.kind === 'team')
            return await writeTeam(client, step);
        const written = await writeMembership(client, step);
        return written.after ? { ...written, link: `${serverUrl}/orgs/${step.place}/invitation` } : written;
    }
    catch (error) {
        if (!(0,errors/* isGitHubError */.e0)(error))
            throw error;
        return { outcome: 'failed', note: error.message, uncertain: error.outcomeUnknown || undefined };
    }
}
async function writeCollaborator(client, { place, name: username, before, after }) {
    const repository = (0,repository_name/* parseRepositoryName */.$M)(place);
    const collaborator = { ...repository, username };
    if (before?.invitation !== undefined) {
        const invitation = { ...repository, invitation_id: before.invitation };
        const permissions = roles/* ROLES */.gg.find((role) => role === after?.role);
        if (permissions && !before.expired) {
            const route = 'PATCH /repos/{owner}/{repo}/invitations/{invitation_id}';
            const { data } = await client.request(route, { ...invitation, permissions }, REPEATABLE);
            return { outcome: 'invited', after: { role: permissions, invitation: before.invitation }, link: data.html_url };
        }
        // If it is gone because it was accepted meanwhile, reading back shows that.
        await (0,errors/* ifFound */.MW)(client.request('DELETE /repos/{owner}/{repo}/invitations/{invitation_id}', invitation, REPEATABLE));
    }
    else if (!after) {
        await client.request('DELETE /repos/{owner}/{repo}/collaborators/{username}', collaborator, REPEATABLE);
    }
    if (!after)
        return REVOKED;
    const route = 'PUT /repos/{owner}/{repo}/collaborators/{username}';
    const { status, data } = await client.request(route, { ...collaborator, permission: (0,roles/* wireRole */.y4)(after.role) }, REPEATABLE);
    if (status !== 201)
        return { outcome: 'granted', after };
    return {
        outcome: 'invited',
        after: { role: (0,roles/* normalRole */.qH)(after.role), invitation: Number(data.id) },
        link: data.html_url,
    };
}
async function writeTeam(client, { place, name, after }) {
    const repository = (0,repository_name/* parseRepositoryName */.$M)(place);
    const team = { ...repository, org: repository.owner, team_slug: name };
    if (!after) {
        await client.request('DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}', team, REPEATABLE);
        return REVOKED;
    }
    const grant = { ...team, permission: (0,roles/* wireRole */.y4)(after.role) };
    await client.request('PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}', grant, REPEATABLE);
    return { outcome: 'granted', after };
}
async function writeMembership(client, { place: org, kind, name, before, after }) {
    if (!after) {
        await (before?.invitation === undefined
            ? client.request('DELETE /orgs/{org}/memberships/{username}', { org, username: name })
            : client.request('DELETE /orgs/{org}/invitations/{invitation_id}', { org, invitation_id: before.invitation }));
        return REVOKED;
    }
    const isOwner = after.role === 'owner';
    if (kind === 'email') {
        const role = isOwner ? 'admin' : 'direct_member';
        const { data } = await client.request('POST /orgs/{org}/invitations', { org, email: name, role });
        return { outcome: 'invited', after: { ...after, invitation: Number(data.id) } };
    }
    const member = { org, username: name };
    const membership = { ...member, role: isOwner ? 'admin' : 'member' };
    const { data } = await client.request('PUT /orgs/{org}/memberships/{username}', membership, REPEATABLE);
    for (const slug of after.teams ?? []) {
        const route = 'PUT /orgs/{org}/teams/{team_slug}/memberships/{username}';
        await client.request(route, { ...member, team_slug: slug }, REPEATABLE);
    }
    return { outcome: data.state === 'active' ? 'granted' : 'invited', after };
}

;// CONCATENATED MODULE: ./src/access/change/run.ts















const READ_BACKS = 3;
/** Resolves, plans, asks, writes one step after another, and reads back. */
async function changeAccess(client, request, options) {
    const { host } = options;
    const { targets, selection, ...draft } = await draftPlan(client, request, host);
    const callers = await callersOf(client, host.env);
    const isDue = ({ endsAccess }) => request.operation === 'apply' && endsAccess === true;
    const ownersSuffice = (step) => options.allowOwnersOnly || request.operation === 'undo' || isDue(step);
    const { steps, left } = guard(draft.steps, targets, { callers, ownersSuffice });
    markRemaining(steps, left);
    const plan = { ...draft, steps };
    const planned = steps.filter(change_step/* isPlanned */.H9);
    if (plan.stopped !== undefined || planned.length === 0 || !(await options.confirm(plan)))
        return { ...plan, applied: false };
    const log = startLog(plan, { callers, file: options.logFile }, host);
    for (const step of planned) {
        Object.assign(step, await writeStep(client, step, (0,base_host/* serverUrl */.V)(host.env)));
        if (step.outcome === 'failed')
            step.remains = undefined;
        log.save();
    }
    await readBack(client, steps, selection, host);
    log.save();
    return { ...plan, applied: true, logFile: log.path };
}
/** The actor of a scheduled run is merely the last to edit the schedule. */
async function callersOf(client, env) {
    const actors = env.GITHUB_EVENT_NAME === 'schedule' ? [] : [env.GITHUB_ACTOR, env.GITHUB_TRIGGERING_ACTOR];
    return (0,collections/* unique */.Am)([await viewerOf(client), ...actors].flatMap((login) => login || []));
}
/** An App's token may be refused this, and has no user to lock out. */
async function viewerOf(client) {
    try {
        return (0,teams/* wholeData */.qE)(await client.graphql('query Caller { viewer { login } }')).viewer
            .login;
    }
    catch (error) {
        if ((0,errors/* isGitHubError */.e0)(error, 'forbidden') && error.reason === 'not-for-apps')
            return undefined;
        throw error;
    }
}
async function readBack(client, steps, selection, { env, now }) {
    const checked = steps.filter(shouldEndAccess);
    const touched = ({ place, name }) => steps.some((step) => step.kind === 'member' && step.outcome === 'failed' && (0,model/* sameName */.q)(step.name, name)) ||
        steps.some((step) => step.place === place && ['revoked', 'failed'].includes(step.outcome));
    const places = (0,collections/* unique */.Am)(checked.filter(touched).map(({ place }) => place));
    if (places.length === 0)
        return;
    const wanted = (listed) => places.includes((0,repository_name/* fullName */.fq)(listed));
    for (let attempt = 1;; attempt++) {
        const reading = await (0,errors/* asFact */.FH)((0,access/* readAccess */.z)(client, selection, { now, wanted }));
        const targets = reading.known ? reading.value.targets : [];
        if (attempt < READ_BACKS && lagsBehind(checked, targets)) {
            await (0,promises_.setTimeout)(attempt * (0,settings/* readSettings */.s)(env).retryDelayMs);
            continue;
        }
        for (const step of checked)
            if (places.includes(step.place))
                step.remains = 'ways that could not be read back';
        markRemaining(checked, targets);
        return;
    }
}


/***/ }),

/***/ 89289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ propose),
/* harmony export */   Cv: () => (/* binding */ unchanged),
/* harmony export */   H9: () => (/* binding */ isPlanned),
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   RY: () => (/* binding */ exitCodeOfChange),
/* harmony export */   e_: () => (/* binding */ needsAttention),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   mQ: () => (/* binding */ countsOf)
/* harmony export */ });
/* unused harmony export OUTCOMES */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const OUTCOMES = ['planned', 'granted', 'invited', 'revoked', 'unchanged', 'skipped', 'failed'];
const isPlanned = ({ outcome }) => outcome === 'planned';
const unchanged = (step, note) => ({
    ...step,
    after: step.before,
    outcome: 'unchanged',
    note,
});
const skipped = (step, note) => ({ ...step, after: step.before, outcome: 'skipped', note });
const refused = (step, note) => ({ ...skipped(step, note), refused: true });
/** A planned step, unless GitHub would refuse it or do something else. */
function propose({ repo, owner }, change) {
    const step = { place: repo.name, ...change, outcome: 'planned' };
    if (repo.archived)
        return refused(step, 'The repository is archived, so its access cannot change.');
    if (owner.type === 'user' && step.after && step.after.role !== 'write')
        return refused(step, `A personal repository has no ${step.after.role} role: GitHub would give write.`);
    const losesFork = !step.after && step.kind === 'user' && step.before?.invitation === undefined;
    if (!losesFork || repo.visibility === 'public')
        return step;
    return { ...step, note: [step.note, 'GitHub may delete their private fork.'].filter(Boolean).join(' ') };
}
function countsOf({ steps }) {
    const counts = OUTCOMES.map((outcome) => [outcome, steps.filter((step) => step.outcome === outcome).length]);
    return Object.fromEntries(counts);
}
const needsAttention = (step) => step.outcome === 'failed' || step.refused === true || step.remains !== undefined;
/** A preview exits as the real run would if every write succeeded. */
function exitCodeOfChange({ steps, notRead, stopped }) {
    if (notRead.length > 0)
        return _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.couldNotRun;
    return stopped !== undefined || steps.some(needsAttention) ? _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed : _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.passed;
}


/***/ }),

/***/ 13182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ CUSTOM_PREFIX),
/* harmony export */   KF: () => (/* binding */ declaredGlobs),
/* harmony export */   RK: () => (/* binding */ declarationsOf)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _rules_waivers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66954);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84159);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31203);






const CUSTOM_PREFIX = 'custom:';
const declaredGlobs = (policy) => Object.keys(policy.merged('access').repositories ?? {});
/**
 * What the policy declares for each `OWNER/REPO`. The lists of all matching globs add up. For one name the last
 * entry wins, but an expired entry gives way to any that still holds.
 */
function declarationsOf(policy, now) {
    const entries = Object.entries(policy.merged('access').repositories ?? {}).map(([glob, lists]) => ({
        matches: (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([glob]),
        lists,
    }));
    return (repository) => {
        const name = (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(repository);
        const matching = entries.filter(({ matches }) => matches(name)).map(({ lists }) => lists);
        const combine = (key) => {
            if (!matching.some((lists) => lists[key]))
                return undefined;
            const grants = matching.flatMap((lists) => (lists[key] ?? []).map((entry) => toGrant(entry, now)));
            const ordered = [...grants.filter(({ expired }) => expired), ...grants.filter(({ expired }) => !expired)];
            return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(ordered, ({ name }) => (0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .TN)(name)).values()].map(([first, ...rest]) => ({
                ...(rest.at(-1) ?? first),
                since: first.expired ? first.expires : undefined,
            }));
        };
        return { teams: combine('teams'), collaborators: combine('collaborators') };
    };
}
function toGrant(entry, now) {
    const full = typeof entry === 'string' ? { login: entry } : entry;
    const { role = 'read', expires } = full;
    return {
        name: 'login' in full ? full.login.replace(/^@/, '') : full.team,
        role: (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .normalRole */ .qH)(role.startsWith(CUSTOM_PREFIX) ? role.slice(CUSTOM_PREFIX.length) : role),
        expires,
        expired: (0,_rules_waivers_js__WEBPACK_IMPORTED_MODULE_2__/* .isExpired */ ._d)(full, now),
    };
}


/***/ }),

/***/ 16884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ isNamed),
  z: () => (/* binding */ readAccess)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/github/list-repositories.ts
var list_repositories = __webpack_require__(52492);
// EXTERNAL MODULE: ./src/github/selection.ts
var github_selection = __webpack_require__(47429);
// EXTERNAL MODULE: ./src/access/model.ts
var model = __webpack_require__(84159);
// EXTERNAL MODULE: ./src/github/batch-size.ts
var batch_size = __webpack_require__(47177);
// EXTERNAL MODULE: ./src/github/repositories-query.ts
var repositories_query = __webpack_require__(85362);
// EXTERNAL MODULE: ./src/access/roles.ts
var access_roles = __webpack_require__(31203);
// EXTERNAL MODULE: ./src/access/read/teams.ts
var read_teams = __webpack_require__(38633);
;// CONCATENATED MODULE: ./src/access/read/direct-grants.ts





const KEYS = 'deployKeys(first: 1) { totalCount }';
/** Reads direct grants for many repositories at a time. Only `permissionSources` tells the role of the grant itself. */
class DirectGrantReader {
    client;
    #withSources = true;
    constructor(client) {
        this.client = client;
    }
    read(names, handlers) {
        return new batch_size/* BatchSize */.c(25).each(names, {
            send: (batch, options) => this.#query(batch, '', options),
            fail: (name, { message }) => {
                handlers.fail(name, message);
            },
            receive: async (batch, result) => {
                for (const [at, name] of batch.entries()) {
                    try {
                        const grants = (await this.#allEdges(name, result, at)).map(toGrant);
                        handlers.receive(name, { grants, mayHaveKeys: result.data[`keys${at}`]?.deployKeys?.totalCount !== 0 });
                    }
                    catch (error) {
                        if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error))
                            throw error;
                        handlers.fail(name, error.message);
                    }
                }
            },
        });
    }
    async #allEdges(name, result, at) {
        const alias = `people${at}`;
        const errors = result.errors.filter(({ path = [] }) => path[0] === alias && !path.includes('permissionSources'));
        const page = (0,read_teams/* wholeData */.qE)({ data: result.data[alias], errors })?.collaborators;
        if (!page)
            throw new github_errors/* GitHubError */.y_('forbidden', 'GitHub did not list its collaborators.');
        const after = (0,read_teams/* cursorAfter */.nC)(page);
        if (after === undefined)
            return page.edges;
        const next = await this.#query([name], `, after: ${JSON.stringify(after)}`);
        return [...page.edges, ...(await this.#allEdges(name, next, 0))];
    }
    async #query(names, after, options) {
        const sources = this.#withSources ? 'permissionSources { roleName source { __typename } }' : '';
        const people = `collaborators(first: 100, affiliation: DIRECT${after}) {
      pageInfo { hasNextPage endCursor } edges { permission node { login } ${sources} }
    }`;
        try {
            const query = (0,repositories_query/* repositoriesQuery */.p)({ operation: 'DirectGrants', parts: { people, keys: KEYS } }, names);
            return await this.client.graphql(...query, options);
        }
        catch (error) {
            // Without the scope admin:org, that one field fails the whole query.
            if (!this.#withSources || !(0,github_errors/* isGitHubError */.e0)(error, 'forbidden'))
                throw error;
            this.#withSources = false;
            return this.#query(names, after, options);
        }
    }
}
function toGrant({ permission, node: { login: name }, permissionSources }) {
    const own = permissionSources?.find(({ source }) => source.__typename === 'Repository')?.roleName;
    return own ? { name, ...(0,access_roles/* held */.yB)(own, permission) } : { name, role: (0,access_roles/* normalRole */.qH)(permission), atMost: true };
}

;// CONCATENATED MODULE: ./src/access/read/part.ts

const NEEDS = {
    repository: 'Administration: read on the repository',
    members: 'Members: read on the organization',
    organization: 'Administration: read on the organization',
    roles: 'Custom organization roles: read and Members: read on the organization',
};
/** Reads parts that may fail one by one. The reason goes into `gaps`, with the permission if that was the cause. */
function partReader(gaps) {
    return async (part, needs, read) => {
        try {
            return await read;
        }
        catch (error) {
            if (!(0,github_errors/* isGitHubError */.e0)(error) || (0,github_errors/* endsRun */.sl)(error))
                throw error;
            const refused = ['forbidden', 'not-found', 'invalid'].includes(error.kind);
            gaps[part] = refused ? `The token needs ${needs}.` : error.message;
            return undefined;
        }
    };
}

;// CONCATENATED MODULE: ./src/access/read/owner.ts




const NOTHING = { owners: [], members: [], teams: [], roles: [], invitations: [], withoutTwoFactor: [] };
const loginsOf = (users) => users.map(({ login }) => login);
const personalOwner = (login) => ({
    owner: { login, type: 'user', ...NOTHING, owners: [login], gaps: {} },
    teamGrants: new Map(),
});
async function readOrganization(client, org, twoFactor) {
    const gaps = {};
    const read = partReader(gaps);
    const [settings, people, roles = [], invitations = []] = await Promise.all([
        read('baseRole', NEEDS.organization, client.request('GET /orgs/{org}', { org })),
        read('members', NEEDS.members, readMembers(client, org)),
        read('roles', NEEDS.roles, readRoles(client, org)),
        read('invitations', NEEDS.members, readInvitations(client, org)),
    ]);
    const base = settings?.data.default_repository_permission;
    if (!base)
        gaps.baseRole ??= `The token needs ${NEEDS.organization}.`;
    // Both would come back short, and without an error.
    if (!people)
        gaps.teams = gaps.twoFactor = gaps.members;
    const [teams, withoutTwoFactor = []] = await Promise.all([
        people && read('teams', NEEDS.members, (0,read_teams/* readTeams */.$l)(client, org)),
        people && twoFactor
            ? read('twoFactor', `to be an organization owner's, or ${NEEDS.members}`, readWithoutTwoFactor(client, org))
            : undefined,
    ]);
    const baseRole = base ? (0,access_roles/* normalRole */.qH)(base) : undefined;
    const parts = { ...NOTHING, ...people, teams: teams?.teams ?? [], roles, invitations, withoutTwoFactor };
    return {
        owner: { login: org, type: 'organization', baseRole, ...parts, gaps },
        teamGrants: teams?.grants ?? new Map(),
    };
}
async function readMembers(client, org) {
    // A weak token is shown only the public members, without an error. This route refuses it.
    await client.request('GET /orgs/{org}/outside_collaborators', { org, per_page: 1 });
    const [members, owners] = await Promise.all([
        client.paginate('GET /orgs/{org}/members', { org }),
        client.paginate('GET /orgs/{org}/members', { org, role: 'admin' }),
    ]);
    return { members: loginsOf(members), owners: loginsOf(owners) };
}
async function readWithoutTwoFactor(client, org) {
    const lists = await Promise.all([
        client.paginate('GET /orgs/{org}/members', { org, filter: '2fa_disabled' }),
        client.paginate('GET /orgs/{org}/outside_collaborators', { org, filter: '2fa_disabled' }),
    ]);
    return loginsOf(lists.flat());
}
async function readInvitations(client, org) {
    // Enterprise Server has no invitations.
    const invitations = (await (0,github_errors/* ifFound */.MW)(client.paginate('GET /orgs/{org}/invitations', { org }))) ?? [];
    return invitations.map(({ id, login, email, role }) => ({ id: Number(id), login, email, role }));
}
async function readRoles(client, org) {
    const { data } = await client.request('GET /orgs/{org}/organization-roles', { org });
    const roles = await Promise.all((data.roles ?? []).map(async ({ id, name, base_role: role }) => {
        if (!role)
            return [];
        const [users, teams] = await Promise.all([
            client.paginate('GET /orgs/{org}/organization-roles/{role_id}/users', { org, role_id: Number(id) }),
            client.paginate('GET /orgs/{org}/organization-roles/{role_id}/teams', { org, role_id: Number(id) }),
        ]);
        return { name, role, users: loginsOf(users), teams: teams.map(({ slug }) => slug) };
    }));
    return roles.flat().filter(({ users, teams }) => users.length + teams.length > 0);
}

// EXTERNAL MODULE: ./src/access/directory.ts
var directory = __webpack_require__(5949);
// EXTERNAL MODULE: ./src/access/people.ts
var people = __webpack_require__(5411);
;// CONCATENATED MODULE: ./src/access/read/repository.ts






async function readRepository(client, request) {
    const { listed, owner, direct, now } = request;
    const name = { owner: listed.owner, repo: listed.repo };
    const gaps = {};
    const read = partReader(gaps);
    const invitations = await read('invitations', NEEDS.repository, repository_readInvitations(client, name, now));
    // A token that may not read invitations, such as GITHUB_TOKEN, is also given short lists without an error.
    if (!invitations)
        gaps.people = gaps.teams = gaps.deployKeys = gaps.invitations;
    const asksTeams = invitations && owner.type === 'organization' && (request.exactTeams || owner.gaps.teams);
    const asksKeys = invitations && request.withKeys && direct.mayHaveKeys;
    const asksEveryone = request.crossCheck || !(0,directory/* isFullyKnown */.A)(owner);
    const [teams, deployKeys = [], everyone = []] = await Promise.all([
        asksTeams ? read('teams', NEEDS.repository, readTeamGrants(client, name)) : undefined,
        asksKeys ? read('deployKeys', NEEDS.repository, readKeys(client, name)) : undefined,
        asksEveryone ? read('people', NEEDS.repository, readEveryone(client, name)) : undefined,
    ]);
    const repo = {
        ...{ name: (0,repository_name/* fullName */.fq)(name), visibility: listed.visibility, archived: listed.archived },
        collaborators: direct.grants.filter((grant) => (0,model/* keyOf */.TN)(grant.name) !== (0,model/* keyOf */.TN)(owner.login)),
        teams: teams ?? request.teamGrants.get((0,model/* keyOf */.TN)(name.repo)) ?? [],
        ...{ unexplained: [], invitations: invitations ?? [], deployKeys, gaps },
    };
    repo.collaborators = repo.collaborators.map((grant) => settle(grant, { repo, owner }, everyone));
    repo.unexplained = everyone.filter((grant) => (0,access_roles/* rankOf */.IQ)(grant) > (0,access_roles/* rankOf */.IQ)((0,people/* personIn */.Bd)({ repo, owner }, grant.name) ?? { role: 'none' }));
    return { repo, owner };
}
/** A person's highest role is that of their direct grant when nothing else could give it. */
function settle(grant, target, everyone) {
    if (!grant.atMost)
        return grant;
    const { owner } = target;
    const isOutside = !owner.gaps.members && !(0,directory/* directoryOf */.jt)(owner).isMember(grant.name);
    const inherited = (0,access_roles/* highest */.BR)((0,people/* inheritedSources */.fl)(target, grant.name)) ?? { role: 'none' };
    const isCertain = isOutside || grant.role === 'read' || ((0,directory/* isFullyKnown */.A)(owner) && (0,access_roles/* rankOf */.IQ)(inherited) < (0,access_roles/* rankOf */.IQ)(grant));
    return isCertain ? ((0,people/* grantOf */.od)(everyone, grant.name) ?? { name: grant.name, role: grant.role }) : grant;
}
async function repository_readInvitations(client, name, now) {
    const invitations = await client.paginate('GET /repos/{owner}/{repo}/invitations', { ...name });
    return invitations.map(({ id, invitee, permissions, created_at: createdAt, expired, html_url: url }) => ({
        ...{ id: Number(id), login: invitee?.login ?? null, role: (0,access_roles/* normalRole */.qH)(permissions), createdAt },
        ...{ ageDays: (0,model/* daysSince */.Mn)(createdAt, now), expired: expired ?? false, url },
    }));
}
async function readTeamGrants(client, name) {
    const teams = await client.paginate('GET /repos/{owner}/{repo}/teams', { ...name });
    return teams.map(({ slug, permission, permissions }) => ({
        name: slug,
        ...(0,access_roles/* held */.yB)(permission, (0,access_roles/* levelOfFlags */.n6)(permissions)),
    }));
}
async function readKeys(client, name) {
    const keys = await client.paginate('GET /repos/{owner}/{repo}/keys', { ...name });
    return keys.map((key) => ({
        ...{ id: key.id, title: key.title, readOnly: key.read_only, enabled: key.enabled ?? true },
        ...{ createdAt: key.created_at, lastUsed: key.last_used ?? null, addedBy: key.added_by ?? null },
    }));
}
async function readEveryone(client, name) {
    const users = await client.paginate('GET /repos/{owner}/{repo}/collaborators', { ...name, affiliation: 'all' });
    return users.map(({ login, role_name: role, permissions }) => ({
        name: login,
        ...(0,access_roles/* held */.yB)(role, (0,access_roles/* levelOfFlags */.n6)(permissions)),
    }));
}

;// CONCATENATED MODULE: ./src/access/read/access.ts









/** Who can reach the selected repositories. Forks and archived or empty ones count too: people can read them. */
async function readAccess(client, selection, options) {
    const { all, notRead } = await (0,list_repositories/* listRepositories */.x)(client, selection);
    const chosen = all.filter((listed) => (0,github_selection/* skipReasonOf */.PY)(listed, selection, isNamed(selection, (0,repository_name/* fullName */.fq)(listed))) !== 'filtered' &&
        (options.wanted?.(listed) ?? true));
    const reading = { owners: [], targets: [], notRead, listed: all };
    try {
        for (const [login, repositories] of (0,collections/* groupBy */.$z)(chosen, ({ owner }) => owner)) {
            const owner = repositories[0].inOrganization
                ? await readOrganization(client, login, options.forAudit ?? false)
                : personalOwner(login);
            reading.owners.push(owner.owner);
            await readRepositories(client, { owner, repositories, selection, total: chosen.length, ...options }, reading);
        }
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || !(0,github_errors/* endsRun */.sl)(error))
            throw error;
        const settled = new Set([...reading.targets.map(({ repo }) => repo), ...notRead].map(({ name }) => name));
        const left = chosen.filter((listed) => !settled.has((0,repository_name/* fullName */.fq)(listed)));
        notRead.push(...left.map((listed) => unread(listed, error.message)));
    }
    reading.targets.sort((a, b) => (0,collections/* compareText */.n6)(a.repo.name, b.repo.name));
    notRead.sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
    return reading;
}
/** Asked for by name, or by a name that it had before, and not as part of its owner. */
const isNamed = ({ repos, owners }, name) => repos.some((repo) => (0,model/* sameName */.q)((0,repository_name/* fullName */.fq)(repo), name)) ||
    !owners.some((owner) => (0,model/* keyOf */.TN)(name).startsWith(`${(0,model/* keyOf */.TN)(owner)}/`));
const unread = (listed, reason) => ({
    name: (0,repository_name/* fullName */.fq)(listed),
    visibility: listed.visibility,
    reason,
});
async function readRepositories(client, batch, { targets, notRead }) {
    const { owner, selection, now, forAudit = false } = batch;
    const reads = [];
    const failures = [];
    const fail = (error) => void failures.push(error);
    // Each repository's REST reads start while the next GraphQL batch is on its way.
    await new DirectGrantReader(client)
        .read(batch.repositories, {
        fail: (listed, reason) => notRead.push(unread(listed, `Its collaborators could not be listed: ${reason}`)),
        receive(listed, direct) {
            const crossCheck = isNamed(selection, (0,repository_name/* fullName */.fq)(listed));
            const exactTeams = crossCheck || (batch.exactTeams?.(listed) ?? false);
            const request = { ...owner, listed, direct, now, withKeys: forAudit, exactTeams, crossCheck };
            const keep = (target) => {
                targets.push(target);
                batch.onProgress?.(targets.length, batch.total);
            };
            reads.push(readRepository(client, request).then(keep, fail));
        },
    })
        .catch(fail);
    await Promise.all(reads);
    if (failures.length > 0)
        throw failures[0];
}


/***/ }),

/***/ 38633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $l: () => (/* binding */ readTeams),
/* harmony export */   nC: () => (/* binding */ cursorAfter),
/* harmony export */   qE: () => (/* binding */ wholeData)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _github_batch_size_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47177);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73116);
/* harmony import */ var _github_http_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70098);
/* harmony import */ var _github_repositories_query_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85362);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84159);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31203);







const PAGE = 'pageInfo { hasNextPage endCursor }';
const LISTS = {
    members: (after) => `members(first: 100, membership: IMMEDIATE${after}) { ${PAGE} edges { node { login } } }`,
    repositories: (after) => `repositories(first: 100${after}) { ${PAGE} edges { permission node { name } } }`,
};
const TEAMS_QUERY = `query Teams($login: String!, $size: Int!, $after: String) {
  organization(login: $login) {
    teams(first: $size, after: $after) {
      ${PAGE}
      nodes { slug parentTeam { slug } ${LISTS.members('')} ${LISTS.repositories('')} }
    }
  }
}`;
const restQuery = (list) => `query Team($login: String!, $slug: String!, $after: String) {
  organization(login: $login) { team(slug: $slug) { ${LISTS[list](', after: $after')} } }
}`;
/** The data of a query of which no part may be missing. */
function wholeData({ data, errors: [problem] }) {
    if (problem)
        throw new _github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_((0,_github_http_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfProblem */ .rb)(problem), problem.message);
    return data;
}
const cursorAfter = ({ pageInfo }) => pageInfo?.hasNextPage ? (pageInfo.endCursor ?? undefined) : undefined;
async function readTeams(client, login) {
    const pageSize = new _github_batch_size_js__WEBPACK_IMPORTED_MODULE_0__/* .BatchSize */ .c(25);
    const nodes = [];
    let after;
    do {
        const { result } = await pageSize.query(Infinity, (size, options) => client.graphql(TEAMS_QUERY, { login, size, after }, options));
        const page = wholeData(result).organization.teams;
        nodes.push(...(0,_github_repositories_query_js__WEBPACK_IMPORTED_MODULE_4__/* .nodesOf */ .N)(page));
        after = cursorAfter(page);
    } while (after !== undefined);
    for (const node of nodes) {
        await readRest(client, login, node, 'members');
        await readRest(client, login, node, 'repositories');
    }
    const teams = nodes.map(({ slug, parentTeam, members }) => ({
        slug,
        parent: parentTeam?.slug,
        members: members.edges.map(({ node }) => node.login),
    }));
    return { teams, grants: grantsOf(nodes) };
}
async function readRest(client, login, team, list) {
    const all = team[list];
    for (let after = cursorAfter(all); after !== undefined;) {
        const variables = { login, slug: team.slug, after };
        const result = await client.graphql(restQuery(list), variables);
        const page = wholeData(result).organization.team?.[list] ?? { edges: [] };
        all.edges.push(...page.edges);
        after = cursorAfter(page);
    }
}
/** A team's list repeats what its parent may reach, so only a higher role is certain to be its own. */
function grantsOf(nodes) {
    const grants = new Map();
    const parents = new Map(nodes.map(({ slug, parentTeam }) => [slug, parentTeam?.slug]));
    for (const { slug, repositories } of nodes) {
        for (const { permission, node } of repositories.edges)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(grants, (0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(node.name), () => []).push({ name: slug, role: (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .normalRole */ .qH)(permission) });
    }
    for (const siblings of grants.values()) {
        for (const grant of siblings) {
            const parent = siblings.find(({ name }) => name === parents.get(grant.name));
            if ((0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .reaches */ .O6)(parent, grant.role))
                grant.inherited = true;
        }
    }
    return grants;
}


/***/ }),

/***/ 60506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ accessCacheFolder),
/* harmony export */   fA: () => (/* binding */ openSession),
/* harmony export */   iO: () => (/* binding */ COUNTS_ONLY)
/* harmony export */ });
/* harmony import */ var _base_disk_cache_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28755);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10731);
/* harmony import */ var _github_audience_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50249);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15058);





const COUNTS_ONLY = 'This run is public, so it shows only counts and keeps no report. --show-private (`show-private: true`) shows everything.';
const accessCacheFolder = ({ env }) => (0,_base_host_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .n)(env, 'access-1');
async function openSession({ token, showPrivate, cache }, host) {
    if (!token) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GovernanceError */ .bX('GitHub tells nothing about access without a token.', {
            hint: 'Set GITHUB_TOKEN, or run `gh auth login`. In a workflow, give the `token` input.',
        });
    }
    const { env, progress } = host;
    const isPublic = await (0,_github_audience_js__WEBPACK_IMPORTED_MODULE_3__/* .runsInPublic */ .N)(env, (0,_github_client_js__WEBPACK_IMPORTED_MODULE_4__/* .createGitHubClient */ .L)({ env, token, progress }));
    const cached = cache && !isPublic;
    const responses = cached ? responsesIn(new _base_disk_cache_js__WEBPACK_IMPORTED_MODULE_0__/* .DiskCache */ .E(accessCacheFolder(host))) : new Map();
    const client = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_4__/* .createGitHubClient */ .L)({ env, token, progress, cache: responses });
    return { client, countsOnly: isPublic && !showPrivate, cached };
}
function responsesIn(disk) {
    disk.prune();
    return {
        get(key) {
            const stored = disk.get(key);
            return stored && JSON.parse(stored.toString());
        },
        set: (key, response) => disk.set(key, Buffer.from(JSON.stringify(response))),
    };
}


/***/ }),

/***/ 28755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ DiskCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const DIGEST_BYTES = 32;
const DAY_MS = 86_400_000;
const UNUSED_DAYS = 30;
const digestOf = (key, value) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key).update(value).digest();
/** Bytes by key, in a folder. Nothing here throws: an entry that is damaged, half written or unreadable is a miss. */
class DiskCache {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    get(key) {
        const path = this.#pathOf(key);
        const stored = quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
        const value = stored?.subarray(DIGEST_BYTES);
        if (!value || !stored?.subarray(0, DIGEST_BYTES).equals(digestOf(key, value)))
            return undefined;
        quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.utimesSync)(path, new Date(), new Date());
        });
        return value;
    }
    /** Whether it was stored. */
    set(key, value) {
        const path = this.#pathOf(key);
        const stored = quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true, mode: 0o700 });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, Buffer.concat([digestOf(key, value), value]), { mode: 0o600 });
            return true;
        });
        return stored ?? false;
    }
    delete(key) {
        quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(this.#pathOf(key), { force: true });
        });
    }
    /** Drops what has not been used for a month. It looks once a day at most. */
    prune() {
        const now = Date.now();
        if (now - Number(this.get('pruned') ?? 0) < DAY_MS)
            return;
        for (const group of quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(this.folder)) ?? []) {
            for (const name of quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, group))) ?? []) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, group, name);
                quietly(() => {
                    if (/^[\da-f]{62}$/.test(name) && now - (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).mtimeMs > UNUSED_DAYS * DAY_MS)
                        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path);
                });
            }
        }
        this.set('pruned', Buffer.from(String(now)));
    }
    #pathOf(key) {
        const name = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(key).digest('hex');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name.slice(0, 2), name.slice(2));
    }
}
function quietly(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 38724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseList)
/* harmony export */ });
/**
 * A list as people write it in an input or flag: a JSON array, or items split by commas or newlines.
 * Commas inside brackets, as in `test (linux, 20)` or `*.{js,ts}`, belong to the item.
 */
function parseList(text) {
    const items = jsonItems(text) ?? text.split(/\r?\n/).flatMap(splitOnCommas);
    return items.map((item) => item.trim()).filter((item) => item !== '');
}
function jsonItems(text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    if (value === null)
        return [];
    if (typeof value === 'string')
        return [value];
    if (!Array.isArray(value))
        return undefined;
    return value.filter((item) => item !== null).map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
}
function splitOnCommas(line) {
    const items = [];
    let depth = 0;
    let start = 0;
    for (const { 0: mark, index } of line.matchAll(/[(){},]/g)) {
        if (mark === '(' || mark === '{')
            depth++;
        else if (mark !== ',')
            depth = Math.max(0, depth - 1);
        else if (depth === 0) {
            items.push(line.slice(start, index));
            start = index + 1;
        }
    }
    return depth === 0 ? [...items, line.slice(start)] : line.split(',');
}


/***/ }),

/***/ 44879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   BS: () => (/* binding */ isNew),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** Most severe first. */
const SEVERITIES = ['error', 'warning', 'info'];
const FAIL_ON = [...SEVERITIES, 'never'];
const familyOf = (rule) => rule.split('/', 1)[0] ?? rule;
const isAtLeast = (severity, floor) => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
const isNew = ({ status }) => status === 'new';
const fails = (finding, failOn) => failOn !== 'never' && isNew(finding) && isAtLeast(finding.severity, failOn);
function compareFindings(a, b) {
    return (SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** Only new findings count under their severity. */
function tally(findings) {
    const counts = { error: 0, warning: 0, info: 0, baselined: 0, waived: 0 };
    for (const { status, severity } of findings)
        counts[status === 'new' ? severity : status]++;
    return counts;
}


/***/ }),

/***/ 95532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   InvalidDataError: () => (/* binding */ InvalidDataError),
/* harmony export */   requireKnownVersion: () => (/* binding */ requireKnownVersion),
/* harmony export */   stepsOf: () => (/* binding */ stepsOf),
/* harmony export */   validateData: () => (/* binding */ validateData)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



const MAX_SHOWN_PROBLEMS = 10;
/** Finding a suggestion is slow, and a file of the wrong kind can have a problem on every line. */
const MAX_EXPLAINED_PROBLEMS = 200;
const MAX_LISTED_CHOICES = 20;
const TYPE_NAMES = {
    string: 'text',
    array: 'a list',
    object: 'a map of keys',
    boolean: 'true or false',
    integer: 'a whole number',
    number: 'a number',
};
/** A file of ours that parses but says something that we cannot use. */
class InvalidDataError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX {
}
/**
 * The document as plain data, or an `InvalidDataError` with file, line, key and a suggestion.
 * An unquoted `1.10` counts as the text that was written, and a key without a value as absent.
 */
function validateData(root, path, validate) {
    const data = root.toJSON() ?? {};
    if (validate(data))
        return data;
    for (const error of validate.errors ?? [])
        forgive(error, root, data);
    if (validate(data))
        return data;
    const errors = worthShowing(validate.errors ?? []);
    const problems = errors
        .slice(0, MAX_EXPLAINED_PROBLEMS)
        .map((error) => explain(error, root, path))
        .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
    const [first = { place: { path }, message: 'The file is not valid.', hint: undefined }, ...rest] = problems;
    const others = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.map(({ place, message, hint }) => `${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}: ${message} ${hint ?? ''}`.trimEnd()));
    const hidden = others.splice(MAX_SHOWN_PROBLEMS).length + errors.length - problems.length;
    const lines = [first.hint, ...others, hidden > 0 && `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(hidden, 'more problem')}.`].filter(Boolean);
    throw new InvalidDataError(first.message, { place: first.place, hint: lines.join('\n') || undefined });
}
/** Refuses a stored file that a later release wrote, before its unknown keys can confuse the message. */
function requireKnownVersion(root, path, newestKnown, key = 'version') {
    const version = root.get(key);
    if (typeof version?.scalar !== 'number' || version.scalar <= newestKnown)
        return;
    throw new InvalidDataError(`This file has format version ${version.scalar}; this release reads up to ${newestKnown}.`, {
        place: { path, ...version.at },
        hint: 'Update governance to a release that knows this version.',
    });
}
const stepsOf = ({ instancePath }) => instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
/** Without those that only sum up others, and those about what a key holds when the key itself is wrong. */
function worthShowing(errors) {
    const wrongKeys = new Set(errors
        .filter(({ keyword }) => keyword === 'propertyNames')
        .map((error) => [...stepsOf(error), String(error.params.propertyName)].join('\0')));
    const isBelowWrongKey = (error) => stepsOf(error).some((_, index, steps) => wrongKeys.has(steps.slice(0, index + 1).join('\0')));
    return errors.filter((error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBelowWrongKey(error));
}
function forgive(error, root, data) {
    const steps = stepsOf(error);
    const node = root.get(...steps);
    const last = steps.pop();
    const parent = steps.reduce((value, step) => value?.[step], data);
    if (error.keyword !== 'type' || node?.kind !== 'scalar' || last === undefined || !parent)
        return;
    if (node.scalar === null && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(parent))
        Reflect.deleteProperty(parent, last);
    else if (node.text !== undefined && String(error.params.type).includes('string'))
        Reflect.set(parent, last, node.text);
}
function explain(error, root, path) {
    const steps = stepsOf(error);
    const node = root.get(...steps) ?? root;
    const key = steps
        .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
        .join('')
        .slice(1);
    const subject = key === '' ? 'The file' : `"${key}"`;
    const within = key === '' ? '' : ` in "${key}"`;
    const schema = error.parentSchema ?? {};
    const title = typeof schema.title === 'string' ? schema.title : undefined;
    const problem = (at, message, hint) => {
        const { line, column } = at.at;
        return { place: { path, line, column }, message, hint };
    };
    // For a key that is checked through a `$ref`, ajv leaves `propertyName` out and gives the key as the data.
    const badKey = typeof error.data === 'string' && node.entry(error.data) ? error.data : undefined;
    const extraKey = error.propertyName ?? badKey ?? error.params.additionalProperty;
    const at = extraKey === undefined ? node : (node.entry(extraKey)?.key ?? node);
    const written = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(extraKey ?? node.text ?? JSON.stringify(node), 80);
    switch (error.keyword) {
        case 'additionalProperties':
            return problem(at, `Unknown key "${written}"${within}.`, hintFor(written, Object.keys(schema.properties ?? {})));
        case 'enum': {
            const choices = error.params.allowedValues.map(String);
            const message = title ? `Unknown ${title} "${written}"${within}.` : `${subject} cannot be "${written}".`;
            return problem(at, message, hintFor(written, choices) ?? schema.$comment);
        }
        case 'required':
            return problem(at, `${subject} needs the key "${String(error.params.missingProperty)}".`);
        case 'type': {
            const types = String(error.params.type)
                .split(',')
                .map((type) => TYPE_NAMES[type] ?? type);
            const hint = error.params.type === 'array' && node.text !== undefined ? `Write it as ["${written}"].` : undefined;
            return problem(at, `${subject} must be ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(types, { conjunction: 'or' })}.`, hint);
        }
        case 'minLength':
            return problem(at, `${subject} must not be empty.`);
        default:
            return problem(at, title ? `${subject} must be ${title}, not "${written}".` : `${subject} ${error.message ?? 'is not valid'}.`);
    }
}
function hintFor(word, choices) {
    return choices.length > 0 && choices.length <= MAX_LISTED_CHOICES
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceHint */ .f2)(word, choices)
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(word, choices);
}


/***/ }),

/***/ 47177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ BatchSize)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73116);
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70098);


/** This many failures in a row, each of a single item, are an outage and not bad luck. */
const OUTAGE = 3;
/** How much one kind of query asks for. It halves when GitHub gives up, and grows back while GitHub keeps up. */
class BatchSize {
    most;
    #size;
    #successes = 0;
    #patience = 2;
    #justGrew = false;
    #failures = 0;
    constructor(most) {
        this.most = most;
        this.#size = most;
    }
    get current() {
        return this.#size;
    }
    /** Asks for up to `wanted` items, and for fewer until GitHub answers. Throws what even one item fails with. */
    async query(wanted, send) {
        for (;;) {
            const size = Math.min(wanted, this.#size);
            try {
                const result = await send(size, { retryTimeouts: size === 1 });
                if (size === 1 || !result.errors.some((problem) => (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)((0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfProblem */ .rb)(problem)))) {
                    this.#succeeded();
                    return { size, result };
                }
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || !(0,_http_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isTransient */ .dg)(error.kind))
                    throw error;
                if (size === 1)
                    throw ++this.#failures >= OUTAGE ? new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .OutageError */ .AP(error) : error;
            }
            this.#shrink(size);
        }
    }
    /** Sees every item through `query`. An item that cannot be read goes to `fail`, and the rest go on. */
    async each(items, handlers) {
        for (let start = 0; start < items.length;) {
            let batch = [];
            try {
                const { result } = await this.query(items.length - start, (size, options) => {
                    batch = items.slice(start, start + size);
                    return handlers.send(batch, options);
                });
                await handlers.receive(batch, result);
            }
            catch (error) {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitHubError */ .e0)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .endsRun */ .sl)(error))
                    throw error;
                for (const item of batch)
                    handlers.fail(item, error);
            }
            start += batch.length;
        }
    }
    #succeeded() {
        this.#failures = 0;
        if (this.#justGrew)
            this.#patience = 2;
        this.#justGrew = ++this.#successes >= this.#patience && this.#size < this.most;
        if (!this.#justGrew)
            return;
        this.#size = Math.min(this.most, this.#size * 2);
        this.#successes = 0;
    }
    // A timeout costs ten seconds and penalty points, so a size that failed again is tried ever more rarely.
    #shrink(failed) {
        if (this.#justGrew)
            this.#patience *= 2;
        this.#size = Math.ceil(failed / 2);
        this.#successes = 0;
        this.#justGrew = false;
    }
}


/***/ }),

/***/ 52492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ ownersOf),
/* harmony export */   x: () => (/* binding */ listRepositories)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _base_shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2617);
/* harmony import */ var _batch_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47177);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73116);
/* harmony import */ var _repositories_query_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85362);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47429);








const FIELDS = `nameWithOwner visibility isInOrganization isArchived isFork isEmpty isDisabled viewerPermission
  repositoryTopics(first: 20) { nodes { topic { name } } }`;
const OWNER_QUERY = `query OwnerRepositories($login: String!, $size: Int!, $after: String) {
  repositoryOwner(login: $login) {
    repositories(first: $size, after: $after, ownerAffiliations: [OWNER], orderBy: {field: CREATED_AT, direction: ASC}) {
      pageInfo { hasNextPage endCursor }
      nodes { ${FIELDS} }
    }
  }
}`;
/**
 * Lists and selects, at one request for 100 repositories. A bad token or an owner that does not exist throws;
 * whatever else cannot be listed is in `notRead`.
 */
async function listRepositories(client, selection) {
    const found = new Map();
    const notRead = [];
    const add = (named) => (node) => {
        found.set(node.nameWithOwner.toLowerCase(), { repository: toListed(node), named });
    };
    for (const owner of ownersOf(selection)) {
        await listOwner(client, owner, add(false)).catch((error) => {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
                throw error;
            notRead.push({ name: `${owner}/*`, reason: error.message });
        });
    }
    const missed = await listNamed(client, selection.repos, add(true));
    notRead.push(...missed.filter(({ name }) => (0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)(name, selection.shard)));
    const entries = [...found.values()].sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(a.repository), (0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(b.repository)));
    const skipped = { fork: 0, archived: 0, empty: 0, disabled: 0, filtered: 0 };
    const selected = [];
    for (const { repository, named } of entries) {
        if (!(0,_base_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .isInShard */ .O)((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repository), selection.shard))
            continue;
        const reason = (0,_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .skipReasonOf */ .PY)(repository, selection, named);
        if (reason)
            skipped[reason]++;
        else
            selected.push(repository);
    }
    const whole = selection.owners.map((owner) => owner.toLowerCase());
    return { selected, whole, all: entries.map(({ repository }) => repository), skipped, notRead };
}
/** Sorted, and each once. */
function ownersOf({ owners }) {
    const invalid = owners.find((owner) => !/^\w[\w.-]*$/.test(owner));
    if (invalid !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`"${invalid}" is not the name of a user or organization.`, {
            hint: 'Give the login alone, such as acme. A single repository goes in `repo`.',
        });
    }
    return [...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()].sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}
async function listOwner(client, login, add) {
    const pageSize = new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100);
    let gap;
    let after = null;
    while (after !== undefined) {
        const { result } = await pageSize.query(Infinity, (size, options) => client.graphql(OWNER_QUERY, { login, size, after }, options));
        const page = result.data.repositoryOwner?.repositories;
        gap ??= result.errors.find(({ type, path }) => page ? path?.at(-1) !== 'viewerPermission' : type !== 'NOT_FOUND')?.message;
        if (!page && gap === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`GitHub has no user or organization named "${login}".`, {
                hint: 'Check the spelling, and GITHUB_API_URL.',
            });
        }
        (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(page).forEach(add);
        after = page?.pageInfo?.hasNextPage ? (page.pageInfo.endCursor ?? undefined) : undefined;
    }
    if (gap !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubError */ .y_('forbidden', `Not every repository could be listed: ${gap}`);
}
async function listNamed(client, names, add) {
    const missed = new Map(names.map((name) => [(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), '']));
    try {
        await new _batch_size_js__WEBPACK_IMPORTED_MODULE_3__/* .BatchSize */ .c(100).each(names, {
            send: (batch, options) => client.graphql(...(0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoriesQuery */ .p)({ operation: 'NamedRepositories', parts: { listed: FIELDS } }, batch), options),
            receive(batch, result) {
                batch.forEach((name, at) => {
                    const node = result.data[`listed${at}`];
                    const problem = result.errorAt(`listed${at}`);
                    const isAbsent = !problem || problem.type === 'NOT_FOUND';
                    missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), isAbsent ? 'It does not exist, or the token cannot see it.' : problem.message);
                    if (!node)
                        return;
                    add(node);
                    missed.delete((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name));
                });
            },
            fail: (name, { message }) => missed.set((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(name), message),
        });
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitHubError */ .e0)(error) || error.kind === 'unauthorized')
            throw error;
        for (const [name, reason] of missed)
            missed.set(name, reason || error.message);
    }
    return [...missed].map(([name, reason]) => ({ name, reason }));
}
function toListed(node) {
    return {
        ...(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(node.nameWithOwner),
        visibility: node.visibility.toLowerCase(),
        inOrganization: node.isInOrganization,
        archived: node.isArchived,
        fork: node.isFork,
        empty: node.isEmpty,
        disabled: node.isDisabled,
        topics: (0,_repositories_query_js__WEBPACK_IMPORTED_MODULE_7__/* .nodesOf */ .N)(node.repositoryTopics).map(({ topic }) => topic.name),
        viewerPermission: node.viewerPermission ?? undefined,
    };
}


/***/ }),

/***/ 85362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ nodesOf),
/* harmony export */   p: () => (/* binding */ repositoriesQuery)
/* harmony export */ });
/**
 * One query about many repositories. An error in a field that cannot be null takes the whole `repository` with it,
 * so such a field belongs in a part of its own.
 */
function repositoriesQuery({ operation, parts, fragments = '' }, names) {
    const parameters = names.map((_, at) => `$o${at}: String!, $n${at}: String!`);
    const fields = names.flatMap((_, at) => Object.keys(parts).map((part) => `${part}${at}: repository(owner: $o${at}, name: $n${at}) { ...${part} }`));
    const definitions = Object.entries(parts).map(([part, body]) => `fragment ${part} on Repository { ${body} }`);
    const variables = names.flatMap(({ owner, repo }, at) => [
        [`o${at}`, owner],
        [`n${at}`, repo],
    ]);
    return [
        [`query ${operation}(${parameters.join(', ')}) {`, ...fields, '}', ...definitions, fragments].join('\n'),
        Object.fromEntries(variables),
    ];
}
const nodesOf = (connection) => (connection?.nodes ?? []).filter((node) => node !== null);


/***/ }),

/***/ 66604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ ignoresFor),
/* harmony export */   s: () => (/* binding */ parseInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58134);

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;
const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;
/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
function parseInlineIgnores(text) {
    if (!text.includes(MARKER))
        return [];
    const source = new _base_source_text_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceText */ .D(text);
    return [...text.matchAll(COMMENT)].map(({ 2: rules = '', 3: rest = '', index }) => {
        const { line, column } = source.positionAt(index);
        return {
            rules: rules.split(/, ?/),
            reason: rest
                .replace(/(\*\/\}?|-->)\s*$/, '')
                .replace(/^[\s:–—-]+/, '')
                .trim(),
            line,
            standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
        };
    });
}
/** The comments that speak of `line`, or of the whole file if there is no line. */
function ignoresFor(ignores, line) {
    if (line === undefined)
        return ignores.filter((ignore) => ignore.line <= HEADER_LINES);
    let top = line;
    while (ignores.some((ignore) => ignore.standsAlone && ignore.line === top - 1))
        top--;
    return ignores.filter((ignore) => ignore.line >= top && ignore.line <= line);
}


/***/ }),

/***/ 66954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kw: () => (/* binding */ applyWaivers),
/* harmony export */   _d: () => (/* binding */ isExpired),
/* harmony export */   xm: () => (/* binding */ applyInlineIgnores)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41495);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13585);
/* harmony import */ var _policy_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26658);
/* harmony import */ var _inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66604);






const isExpired = ({ expires }, now) => expires !== undefined && expires < now.toISOString().slice(0, 10);
/** Marks the findings that the policy waives, and tells how each waiver fared. */
function applyWaivers(findings, policy, now) {
    return policy.all('waivers').map(({ value: waiver, layer, index }) => {
        const covers = scopeOf(waiver);
        const expired = isExpired(waiver, now);
        const matching = findings.filter((finding) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(waiver.rule, finding.rule) && policy.reaches(layer, finding.rule) && covers(finding));
        for (const finding of expired ? [] : matching)
            waive(finding, waiver.reason);
        return { waiver, layer, index, expired, matches: matching.length };
    });
}
function scopeOf({ path, repository, login }) {
    const paths = path === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)([path].flat());
    const repositories = repository === undefined ? undefined : (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryMatcher */ .ff)([repository].flat());
    const logins = login === undefined ? undefined : [login].flat().map((name) => name.replace(/^@/, '').toLowerCase());
    return (finding) => (!paths || paths(finding.path ?? '')) &&
        (!repositories || (finding.repository !== undefined && repositories((0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(finding.repository)))) &&
        (!logins || logins.includes(finding.login?.toLowerCase() ?? ''));
}
/** Marks the findings that a comment waives. A comment that cannot work says why in the finding's fix. */
async function applyInlineIgnores(findings, policy, snapshot) {
    const byPath = new Map();
    const ignoresIn = (path) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(byPath, path, async () => {
        let ignores = [];
        const file = snapshot.file(path);
        await snapshot.scan(file ? [file] : [], (_, text) => (ignores = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .parseInlineIgnores */ .s)(text))).catch(_base_fact_js__WEBPACK_IMPORTED_MODULE_5__/* .ignoreUnknown */ .H8);
        return ignores;
    });
    await Promise.all(findings.map(async (finding) => {
        if (finding.path === undefined || finding.status !== 'new')
            return;
        const comment = (0,_inline_ignores_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoresFor */ .p)(await ignoresIn(finding.path), finding.line).find(({ rules }) => rules.some((rule) => (0,_policy_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .selects */ .k)(rule, finding.rule)));
        if (!comment)
            return;
        const lock = policy.lockOf(finding.rule);
        if (lock)
            finding.fix += ` The governance-ignore comment has no effect: ${lock.origin} locks this rule.`;
        else if (comment.reason === '')
            finding.fix += ' The governance-ignore comment needs a reason after the rule.';
        else
            waive(finding, comment.reason);
    }));
}
function waive(finding, reason) {
    finding.status = 'waived';
    finding.reason = reason;
}


/***/ }),

/***/ 22954:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance access log","type":"object","properties":{"version":{"enum":[1]},"operation":{"enum":["grant","revoke","apply","undo"]},"startedAt":{"type":"string","minLength":1},"api":{"type":"string","minLength":1},"callers":{"type":"array","items":{"type":"string","minLength":1}},"steps":{"type":"array","items":{"type":"object","properties":{"place":{"type":"string","pattern":"^\\w[\\w.-]*(/[\\w.-]+)?$","title":"OWNER/REPO or an organization"},"kind":{"enum":["user","team","member","email"]},"name":{"type":"string","pattern":"^(?!\\.+$)[^\\s/]+$","title":"a login, a slug or an address"},"before":{"if":{"type":"object"},"then":{"type":"object","properties":{"role":{"type":"string","minLength":1},"level":{"type":"string","minLength":1},"invitation":{"type":"integer","minimum":0},"expired":{"type":"boolean"},"atMost":{"type":"boolean"},"teams":{"type":"array","items":{"type":"string","minLength":1}}},"additionalProperties":false,"required":["role"]},"else":{"type":"null"}},"after":{"if":{"type":"object"},"then":{"type":"object","properties":{"role":{"type":"string","minLength":1},"level":{"type":"string","minLength":1},"invitation":{"type":"integer","minimum":0},"expired":{"type":"boolean"},"atMost":{"type":"boolean"},"teams":{"type":"array","items":{"type":"string","minLength":1}}},"additionalProperties":false,"required":["role"]},"else":{"type":"null"}},"outcome":{"enum":["planned","granted","invited","revoked","unchanged","skipped","failed"]},"note":{"type":"string","minLength":1},"remains":{"type":"string","minLength":1},"link":{"type":"string","minLength":1},"refused":{"type":"boolean"},"endsAccess":{"type":"boolean"},"uncertain":{"type":"boolean"}},"additionalProperties":false,"required":["place","kind","name","before","after","outcome"]}}},"additionalProperties":false,"required":["version","api","steps"]};const func2 = (__webpack_require__(36214)["default"]);const func5 = Object.prototype.hasOwnProperty;const pattern0 = new RegExp("^\\w[\\w.-]*(/[\\w.-]+)?$", "u");const pattern1 = new RegExp("^(?!\\.+$)[^\\s/]+$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.api === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "api"},message:"must have required property '"+"api"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.steps === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "steps"},message:"must have required property '"+"steps"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}for(const key0 in data){if(!((((((key0 === "version") || (key0 === "operation")) || (key0 === "startedAt")) || (key0 === "api")) || (key0 === "callers")) || (key0 === "steps"))){const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err4 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.operation !== undefined){let data1 = data.operation;if(!((((data1 === "grant") || (data1 === "revoke")) || (data1 === "apply")) || (data1 === "undo"))){const err5 = {instancePath:instancePath+"/operation",schemaPath:"#/properties/operation/enum",keyword:"enum",params:{allowedValues: schema6.properties.operation.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.operation.enum,parentSchema:schema6.properties.operation,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.startedAt !== undefined){let data2 = data.startedAt;if(typeof data2 === "string"){if(func2(data2) < 1){const err6 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.startedAt,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/startedAt",schemaPath:"#/properties/startedAt/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.startedAt.type,parentSchema:schema6.properties.startedAt,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.api !== undefined){let data3 = data.api;if(typeof data3 === "string"){if(func2(data3) < 1){const err8 = {instancePath:instancePath+"/api",schemaPath:"#/properties/api/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.api,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/api",schemaPath:"#/properties/api/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.api.type,parentSchema:schema6.properties.api,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.callers !== undefined){let data4 = data.callers;if(Array.isArray(data4)){const len0 = data4.length;for(let i0=0; i0<len0; i0++){let data5 = data4[i0];if(typeof data5 === "string"){if(func2(data5) < 1){const err10 = {instancePath:instancePath+"/callers/" + i0,schemaPath:"#/properties/callers/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.callers.items,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}else {const err11 = {instancePath:instancePath+"/callers/" + i0,schemaPath:"#/properties/callers/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.callers.items.type,parentSchema:schema6.properties.callers.items,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/callers",schemaPath:"#/properties/callers/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.callers.type,parentSchema:schema6.properties.callers,data:data4};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.steps !== undefined){let data6 = data.steps;if(Array.isArray(data6)){const len1 = data6.length;for(let i1=0; i1<len1; i1++){let data7 = data6[i1];if(data7 && typeof data7 == "object" && !Array.isArray(data7)){if(data7.place === undefined){const err13 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "place"},message:"must have required property '"+"place"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if(data7.kind === undefined){const err14 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "kind"},message:"must have required property '"+"kind"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data7.name === undefined){const err15 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "name"},message:"must have required property '"+"name"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data7.before === undefined){const err16 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "before"},message:"must have required property '"+"before"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if(data7.after === undefined){const err17 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "after"},message:"must have required property '"+"after"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}if(data7.outcome === undefined){const err18 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/required",keyword:"required",params:{missingProperty: "outcome"},message:"must have required property '"+"outcome"+"'",schema:schema6.properties.steps.items.required,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}for(const key1 in data7){if(!(func5.call(schema6.properties.steps.items.properties, key1))){const err19 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data7.place !== undefined){let data8 = data7.place;if(typeof data8 === "string"){if(!pattern0.test(data8)){const err20 = {instancePath:instancePath+"/steps/" + i1+"/place",schemaPath:"#/properties/steps/items/properties/place/pattern",keyword:"pattern",params:{pattern: "^\\w[\\w.-]*(/[\\w.-]+)?$"},message:"must match pattern \""+"^\\w[\\w.-]*(/[\\w.-]+)?$"+"\"",schema:"^\\w[\\w.-]*(/[\\w.-]+)?$",parentSchema:schema6.properties.steps.items.properties.place,data:data8};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}else {const err21 = {instancePath:instancePath+"/steps/" + i1+"/place",schemaPath:"#/properties/steps/items/properties/place/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.place.type,parentSchema:schema6.properties.steps.items.properties.place,data:data8};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data7.kind !== undefined){let data9 = data7.kind;if(!((((data9 === "user") || (data9 === "team")) || (data9 === "member")) || (data9 === "email"))){const err22 = {instancePath:instancePath+"/steps/" + i1+"/kind",schemaPath:"#/properties/steps/items/properties/kind/enum",keyword:"enum",params:{allowedValues: schema6.properties.steps.items.properties.kind.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.steps.items.properties.kind.enum,parentSchema:schema6.properties.steps.items.properties.kind,data:data9};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data7.name !== undefined){let data10 = data7.name;if(typeof data10 === "string"){if(!pattern1.test(data10)){const err23 = {instancePath:instancePath+"/steps/" + i1+"/name",schemaPath:"#/properties/steps/items/properties/name/pattern",keyword:"pattern",params:{pattern: "^(?!\\.+$)[^\\s/]+$"},message:"must match pattern \""+"^(?!\\.+$)[^\\s/]+$"+"\"",schema:"^(?!\\.+$)[^\\s/]+$",parentSchema:schema6.properties.steps.items.properties.name,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}else {const err24 = {instancePath:instancePath+"/steps/" + i1+"/name",schemaPath:"#/properties/steps/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.name.type,parentSchema:schema6.properties.steps.items.properties.name,data:data10};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data7.before !== undefined){let data11 = data7.before;const _errs23 = errors;let valid6 = true;const _errs24 = errors;if(!(data11 && typeof data11 == "object" && !Array.isArray(data11))){const err25 = {};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}var _valid0 = _errs24 === errors;errors = _errs23;if(vErrors !== null){if(_errs23){vErrors.length = _errs23;}else {vErrors = null;}}let ifClause0;if(_valid0){const _errs26 = errors;if(data11 && typeof data11 == "object" && !Array.isArray(data11)){if(data11.role === undefined){const err26 = {instancePath:instancePath+"/steps/" + i1+"/before",schemaPath:"#/properties/steps/items/properties/before/then/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.steps.items.properties.before.then.required,parentSchema:schema6.properties.steps.items.properties.before.then,data:data11};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}for(const key2 in data11){if(!((((((key2 === "role") || (key2 === "level")) || (key2 === "invitation")) || (key2 === "expired")) || (key2 === "atMost")) || (key2 === "teams"))){const err27 = {instancePath:instancePath+"/steps/" + i1+"/before",schemaPath:"#/properties/steps/items/properties/before/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.before.then,data:data11};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data11.role !== undefined){let data12 = data11.role;if(typeof data12 === "string"){if(func2(data12) < 1){const err28 = {instancePath:instancePath+"/steps/" + i1+"/before/role",schemaPath:"#/properties/steps/items/properties/before/then/properties/role/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.before.then.properties.role,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}else {const err29 = {instancePath:instancePath+"/steps/" + i1+"/before/role",schemaPath:"#/properties/steps/items/properties/before/then/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.before.then.properties.role.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.role,data:data12};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data11.level !== undefined){let data13 = data11.level;if(typeof data13 === "string"){if(func2(data13) < 1){const err30 = {instancePath:instancePath+"/steps/" + i1+"/before/level",schemaPath:"#/properties/steps/items/properties/before/then/properties/level/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.before.then.properties.level,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}else {const err31 = {instancePath:instancePath+"/steps/" + i1+"/before/level",schemaPath:"#/properties/steps/items/properties/before/then/properties/level/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.before.then.properties.level.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.level,data:data13};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data11.invitation !== undefined){let data14 = data11.invitation;if(!(((typeof data14 == "number") && (!(data14 % 1) && !isNaN(data14))) && (isFinite(data14)))){const err32 = {instancePath:instancePath+"/steps/" + i1+"/before/invitation",schemaPath:"#/properties/steps/items/properties/before/then/properties/invitation/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.before.then.properties.invitation.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.invitation,data:data14};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}if((typeof data14 == "number") && (isFinite(data14))){if(data14 < 0 || isNaN(data14)){const err33 = {instancePath:instancePath+"/steps/" + i1+"/before/invitation",schemaPath:"#/properties/steps/items/properties/before/then/properties/invitation/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.before.then.properties.invitation,data:data14};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}if(data11.expired !== undefined){let data15 = data11.expired;if(typeof data15 !== "boolean"){const err34 = {instancePath:instancePath+"/steps/" + i1+"/before/expired",schemaPath:"#/properties/steps/items/properties/before/then/properties/expired/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.before.then.properties.expired.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.expired,data:data15};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data11.atMost !== undefined){let data16 = data11.atMost;if(typeof data16 !== "boolean"){const err35 = {instancePath:instancePath+"/steps/" + i1+"/before/atMost",schemaPath:"#/properties/steps/items/properties/before/then/properties/atMost/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.before.then.properties.atMost.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.atMost,data:data16};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data11.teams !== undefined){let data17 = data11.teams;if(Array.isArray(data17)){const len2 = data17.length;for(let i2=0; i2<len2; i2++){let data18 = data17[i2];if(typeof data18 === "string"){if(func2(data18) < 1){const err36 = {instancePath:instancePath+"/steps/" + i1+"/before/teams/" + i2,schemaPath:"#/properties/steps/items/properties/before/then/properties/teams/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.before.then.properties.teams.items,data:data18};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}else {const err37 = {instancePath:instancePath+"/steps/" + i1+"/before/teams/" + i2,schemaPath:"#/properties/steps/items/properties/before/then/properties/teams/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.before.then.properties.teams.items.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.teams.items,data:data18};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}}else {const err38 = {instancePath:instancePath+"/steps/" + i1+"/before/teams",schemaPath:"#/properties/steps/items/properties/before/then/properties/teams/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.before.then.properties.teams.type,parentSchema:schema6.properties.steps.items.properties.before.then.properties.teams,data:data17};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}}else {const err39 = {instancePath:instancePath+"/steps/" + i1+"/before",schemaPath:"#/properties/steps/items/properties/before/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.before.then.type,parentSchema:schema6.properties.steps.items.properties.before.then,data:data11};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}var _valid0 = _errs26 === errors;valid6 = _valid0;ifClause0 = "then";}else {const _errs43 = errors;if(data11 !== null){const err40 = {instancePath:instancePath+"/steps/" + i1+"/before",schemaPath:"#/properties/steps/items/properties/before/else/type",keyword:"type",params:{type: "null"},message:"must be null",schema:schema6.properties.steps.items.properties.before.else.type,parentSchema:schema6.properties.steps.items.properties.before.else,data:data11};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}var _valid0 = _errs43 === errors;valid6 = _valid0;ifClause0 = "else";}if(!valid6){const err41 = {instancePath:instancePath+"/steps/" + i1+"/before",schemaPath:"#/properties/steps/items/properties/before/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema6.properties.steps.items.properties.before.if,parentSchema:schema6.properties.steps.items.properties.before,data:data11};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}if(data7.after !== undefined){let data19 = data7.after;const _errs46 = errors;let valid10 = true;const _errs47 = errors;if(!(data19 && typeof data19 == "object" && !Array.isArray(data19))){const err42 = {};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}var _valid1 = _errs47 === errors;errors = _errs46;if(vErrors !== null){if(_errs46){vErrors.length = _errs46;}else {vErrors = null;}}let ifClause1;if(_valid1){const _errs49 = errors;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(data19.role === undefined){const err43 = {instancePath:instancePath+"/steps/" + i1+"/after",schemaPath:"#/properties/steps/items/properties/after/then/required",keyword:"required",params:{missingProperty: "role"},message:"must have required property '"+"role"+"'",schema:schema6.properties.steps.items.properties.after.then.required,parentSchema:schema6.properties.steps.items.properties.after.then,data:data19};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}for(const key3 in data19){if(!((((((key3 === "role") || (key3 === "level")) || (key3 === "invitation")) || (key3 === "expired")) || (key3 === "atMost")) || (key3 === "teams"))){const err44 = {instancePath:instancePath+"/steps/" + i1+"/after",schemaPath:"#/properties/steps/items/properties/after/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.steps.items.properties.after.then,data:data19};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data19.role !== undefined){let data20 = data19.role;if(typeof data20 === "string"){if(func2(data20) < 1){const err45 = {instancePath:instancePath+"/steps/" + i1+"/after/role",schemaPath:"#/properties/steps/items/properties/after/then/properties/role/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.after.then.properties.role,data:data20};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}else {const err46 = {instancePath:instancePath+"/steps/" + i1+"/after/role",schemaPath:"#/properties/steps/items/properties/after/then/properties/role/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.after.then.properties.role.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.role,data:data20};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data19.level !== undefined){let data21 = data19.level;if(typeof data21 === "string"){if(func2(data21) < 1){const err47 = {instancePath:instancePath+"/steps/" + i1+"/after/level",schemaPath:"#/properties/steps/items/properties/after/then/properties/level/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.after.then.properties.level,data:data21};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}else {const err48 = {instancePath:instancePath+"/steps/" + i1+"/after/level",schemaPath:"#/properties/steps/items/properties/after/then/properties/level/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.after.then.properties.level.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.level,data:data21};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}if(data19.invitation !== undefined){let data22 = data19.invitation;if(!(((typeof data22 == "number") && (!(data22 % 1) && !isNaN(data22))) && (isFinite(data22)))){const err49 = {instancePath:instancePath+"/steps/" + i1+"/after/invitation",schemaPath:"#/properties/steps/items/properties/after/then/properties/invitation/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema6.properties.steps.items.properties.after.then.properties.invitation.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.invitation,data:data22};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if((typeof data22 == "number") && (isFinite(data22))){if(data22 < 0 || isNaN(data22)){const err50 = {instancePath:instancePath+"/steps/" + i1+"/after/invitation",schemaPath:"#/properties/steps/items/properties/after/then/properties/invitation/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema6.properties.steps.items.properties.after.then.properties.invitation,data:data22};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}}if(data19.expired !== undefined){let data23 = data19.expired;if(typeof data23 !== "boolean"){const err51 = {instancePath:instancePath+"/steps/" + i1+"/after/expired",schemaPath:"#/properties/steps/items/properties/after/then/properties/expired/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.after.then.properties.expired.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.expired,data:data23};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}if(data19.atMost !== undefined){let data24 = data19.atMost;if(typeof data24 !== "boolean"){const err52 = {instancePath:instancePath+"/steps/" + i1+"/after/atMost",schemaPath:"#/properties/steps/items/properties/after/then/properties/atMost/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.after.then.properties.atMost.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.atMost,data:data24};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data19.teams !== undefined){let data25 = data19.teams;if(Array.isArray(data25)){const len3 = data25.length;for(let i3=0; i3<len3; i3++){let data26 = data25[i3];if(typeof data26 === "string"){if(func2(data26) < 1){const err53 = {instancePath:instancePath+"/steps/" + i1+"/after/teams/" + i3,schemaPath:"#/properties/steps/items/properties/after/then/properties/teams/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.after.then.properties.teams.items,data:data26};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}else {const err54 = {instancePath:instancePath+"/steps/" + i1+"/after/teams/" + i3,schemaPath:"#/properties/steps/items/properties/after/then/properties/teams/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.after.then.properties.teams.items.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.teams.items,data:data26};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}}else {const err55 = {instancePath:instancePath+"/steps/" + i1+"/after/teams",schemaPath:"#/properties/steps/items/properties/after/then/properties/teams/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.items.properties.after.then.properties.teams.type,parentSchema:schema6.properties.steps.items.properties.after.then.properties.teams,data:data25};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}}else {const err56 = {instancePath:instancePath+"/steps/" + i1+"/after",schemaPath:"#/properties/steps/items/properties/after/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.properties.after.then.type,parentSchema:schema6.properties.steps.items.properties.after.then,data:data19};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}var _valid1 = _errs49 === errors;valid10 = _valid1;ifClause1 = "then";}else {const _errs66 = errors;if(data19 !== null){const err57 = {instancePath:instancePath+"/steps/" + i1+"/after",schemaPath:"#/properties/steps/items/properties/after/else/type",keyword:"type",params:{type: "null"},message:"must be null",schema:schema6.properties.steps.items.properties.after.else.type,parentSchema:schema6.properties.steps.items.properties.after.else,data:data19};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}var _valid1 = _errs66 === errors;valid10 = _valid1;ifClause1 = "else";}if(!valid10){const err58 = {instancePath:instancePath+"/steps/" + i1+"/after",schemaPath:"#/properties/steps/items/properties/after/if",keyword:"if",params:{failingKeyword: ifClause1},message:"must match \""+ifClause1+"\" schema",schema:schema6.properties.steps.items.properties.after.if,parentSchema:schema6.properties.steps.items.properties.after,data:data19};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}if(data7.outcome !== undefined){let data27 = data7.outcome;if(!(((((((data27 === "planned") || (data27 === "granted")) || (data27 === "invited")) || (data27 === "revoked")) || (data27 === "unchanged")) || (data27 === "skipped")) || (data27 === "failed"))){const err59 = {instancePath:instancePath+"/steps/" + i1+"/outcome",schemaPath:"#/properties/steps/items/properties/outcome/enum",keyword:"enum",params:{allowedValues: schema6.properties.steps.items.properties.outcome.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.steps.items.properties.outcome.enum,parentSchema:schema6.properties.steps.items.properties.outcome,data:data27};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}if(data7.note !== undefined){let data28 = data7.note;if(typeof data28 === "string"){if(func2(data28) < 1){const err60 = {instancePath:instancePath+"/steps/" + i1+"/note",schemaPath:"#/properties/steps/items/properties/note/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.note,data:data28};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}else {const err61 = {instancePath:instancePath+"/steps/" + i1+"/note",schemaPath:"#/properties/steps/items/properties/note/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.note.type,parentSchema:schema6.properties.steps.items.properties.note,data:data28};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data7.remains !== undefined){let data29 = data7.remains;if(typeof data29 === "string"){if(func2(data29) < 1){const err62 = {instancePath:instancePath+"/steps/" + i1+"/remains",schemaPath:"#/properties/steps/items/properties/remains/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.remains,data:data29};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}else {const err63 = {instancePath:instancePath+"/steps/" + i1+"/remains",schemaPath:"#/properties/steps/items/properties/remains/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.remains.type,parentSchema:schema6.properties.steps.items.properties.remains,data:data29};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}if(data7.link !== undefined){let data30 = data7.link;if(typeof data30 === "string"){if(func2(data30) < 1){const err64 = {instancePath:instancePath+"/steps/" + i1+"/link",schemaPath:"#/properties/steps/items/properties/link/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.steps.items.properties.link,data:data30};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}else {const err65 = {instancePath:instancePath+"/steps/" + i1+"/link",schemaPath:"#/properties/steps/items/properties/link/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.steps.items.properties.link.type,parentSchema:schema6.properties.steps.items.properties.link,data:data30};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}}if(data7.refused !== undefined){let data31 = data7.refused;if(typeof data31 !== "boolean"){const err66 = {instancePath:instancePath+"/steps/" + i1+"/refused",schemaPath:"#/properties/steps/items/properties/refused/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.refused.type,parentSchema:schema6.properties.steps.items.properties.refused,data:data31};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}if(data7.endsAccess !== undefined){let data32 = data7.endsAccess;if(typeof data32 !== "boolean"){const err67 = {instancePath:instancePath+"/steps/" + i1+"/endsAccess",schemaPath:"#/properties/steps/items/properties/endsAccess/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.endsAccess.type,parentSchema:schema6.properties.steps.items.properties.endsAccess,data:data32};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data7.uncertain !== undefined){let data33 = data7.uncertain;if(typeof data33 !== "boolean"){const err68 = {instancePath:instancePath+"/steps/" + i1+"/uncertain",schemaPath:"#/properties/steps/items/properties/uncertain/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.steps.items.properties.uncertain.type,parentSchema:schema6.properties.steps.items.properties.uncertain,data:data33};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}}else {const err69 = {instancePath:instancePath+"/steps/" + i1,schemaPath:"#/properties/steps/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.steps.items.type,parentSchema:schema6.properties.steps.items,data:data7};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}}else {const err70 = {instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.steps.type,parentSchema:schema6.properties.steps,data:data6};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}}else {const err71 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;