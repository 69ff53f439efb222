"use strict";
exports.id = 2613;
exports.ids = [2613];
exports.modules = {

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

/***/ 72613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ ALL_RULES)
/* harmony export */ });
/* harmony import */ var _access_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24297);
/* harmony import */ var _conventions_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62573);
/* harmony import */ var _health_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35990);
/* harmony import */ var _health_settings_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65311);
/* harmony import */ var _rules_policy_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33991);





/** Every built-in rule, for `explain`, the rule reference and the policy schema. */
const ALL_RULES = [
    ..._health_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .HEALTH_RULES */ .r,
    ..._health_settings_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS_RULES */ ._,
    ..._conventions_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .CONVENTION_RULES */ .Q,
    ..._access_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS_RULES */ .X,
    ..._rules_policy_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .POLICY_RULES */ .b2,
];


/***/ }),

/***/ 2101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ settingsRule)
});

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
;// CONCATENATED MODULE: ./src/health/standard.ts
/** For rules that need `settings`: an audit makes the standard the only `health` section of their policy. */
const standardOf = (policy) => policy.last('health')?.value;

;// CONCATENATED MODULE: ./src/health/settings/define.ts


/** A rule about what only GitHub knows. It runs in `governance health`, and never on a checkout. */
function settingsRule(rule) {
    const defined = {
        ...rule,
        needs: 'settings',
        async check(context) {
            const { settings } = context.project.facts;
            if (!settings)
                throw new fact/* UnknownFact */.vo('only `governance health` reads settings');
            const full = { ...context, settings, standard: standardOf(context.policy) };
            if ((await rule.applies?.(full)) === false)
                context.notApplicable();
            else
                await rule.check(full);
        },
    };
    return defined;
}


/***/ }),

/***/ 39395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ LABEL_RULES),
/* harmony export */   _: () => (/* binding */ labelDrift)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41495);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2101);




/** One entry for each label of the policy. GitHub ignores the case of names and colours, and so does this. */
function labelDrift(policy, labels) {
    const byName = new Map(labels.map((label) => [label.name.toLowerCase(), label]));
    const claimed = new Set(policy.map(({ name }) => name.toLowerCase()));
    return policy.map((wanted) => {
        const name = wanted.name.toLowerCase();
        const alias = wanted.aliases
            ?.map((each) => each.toLowerCase())
            .find((each) => byName.has(each) && !claimed.has(each));
        const found = byName.has(name) ? name : (alias ?? name);
        const actual = byName.get(found);
        claimed.add(found);
        if (!actual)
            return { wanted, differs: [] };
        const same = {
            name: found === name,
            color: (wanted.color ?? actual.color).replace('#', '').toLowerCase() === actual.color.toLowerCase(),
            description: (wanted.description ?? actual.description) === actual.description,
        };
        return { wanted, actual, differs: ['name', 'color', 'description'].filter((key) => !same[key]) };
    });
}
function labelRule(info, problemOf) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsRule */ .e)({
        ...info,
        levels: (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .levels */ .yr)('off', 'info', 'warning'),
        applies: ({ standard }) => standard.labels.length > 0,
        check({ settings, standard, report }) {
            for (const drift of labelDrift(standard.labels, (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOf */ .RP)(settings.labels))) {
                const problem = problemOf(drift);
                if (problem)
                    report({ subject: drift.wanted.name, ...problem });
            }
        },
    });
}
const LABEL_RULES = [
    labelRule({
        id: 'labels/missing',
        summary: "The policy's labels exist",
        explanation: 'Searches and automation across repositories depend on the same labels being everywhere. Other labels are left alone.',
        fix: 'Create the label with `gh label create`.',
    }, ({ wanted, actual }) => (actual ? undefined : { message: `The label \`${wanted.name}\` is missing` })),
    labelRule({
        id: 'labels/renamed',
        summary: 'No label has an earlier name',
        explanation: "A label's `aliases` are its earlier names. Renaming keeps it on its issues, which creating a new one would not.",
        fix: 'Rename the label with `gh label edit OLD --name NEW`.',
    }, ({ wanted, actual, differs }) => actual && differs.includes('name')
        ? { message: `The label \`${actual.name}\` is now called \`${wanted.name}\`` }
        : undefined),
    labelRule({
        id: 'labels/drift',
        summary: "Labels have the policy's colour and description",
        explanation: 'Only what the policy declares is compared.',
        fix: 'Change the label with `gh label edit`.',
    }, ({ wanted, actual, differs }) => {
        const keys = differs.filter((key) => key !== 'name');
        const changes = keys.map((key) => `the ${key} "${actual?.[key] ?? ''}" in place of "${wanted[key] ?? ''}"`);
        return actual && keys.length > 0 ? { message: `The label \`${actual.name}\` has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(changes)}` } : undefined;
    }),
];


/***/ }),

/***/ 31364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ mayReport),
/* harmony export */   Lv: () => (/* binding */ wasSeen),
/* harmony export */   em: () => (/* binding */ isInWorkflows)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67987);
/* harmony import */ var _project_workflows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58623);


/** Whether a job could report a check of this name. An expression, a matrix or a called workflow may add any text. */
function mayReport({ id, node }, context) {
    const name = (node.get('name')?.text ?? id).replace(/\$\{\{.*?\}\}/gs, '*').trim();
    const names = node.get('strategy', 'matrix') ? [name, `${name} (*)`] : [name];
    return (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(node.get('uses') ? names.map((each) => `${each} / *`) : names, { ignoreCase: true })(context);
}
async function isInWorkflows(project, context) {
    return (await (0,_project_workflows_js__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .IN)(project)).some(({ jobs }) => jobs.some((job) => mayReport(job, context)));
}
/** Whether the check was reported on the default branch's tip or on the last merged pull request. */
function wasSeen({ checks, pullRequestChecks }, context) {
    return [checks, pullRequestChecks].some((commit) => commit.known && commit.value.names.includes(context));
}


/***/ }),

/***/ 65311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ SETTINGS_RULES)
});

// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/health/community/locate.ts
var locate = __webpack_require__(45572);
// EXTERNAL MODULE: ./src/health/settings/define.ts + 1 modules
var settings_define = __webpack_require__(2101);
;// CONCATENATED MODULE: ./src/health/settings/activity.ts





const DAY_MS = 86_400_000;
const MOST_NAMED = 10;
const BY_TIER = `The days depend on the tier. The ${MOST_NAMED} that have waited longest are named and the rest counted. Nothing is ever closed for you.`;
function staleRule(key, noun, info) {
    return (0,settings_define/* settingsRule */.e)({
        ...info,
        check({ settings, standard, now, report }) {
            const { stale, suggestClosing } = standard.tiers[standard.tier];
            const { oldest, othersSince } = (0,fact/* valueOf */.RP)(settings[key]);
            const daysSince = (time) => Math.floor((now.getTime() - Date.parse(time)) / DAY_MS);
            const waiting = oldest.filter(({ updatedAt }) => daysSince(updatedAt) >= stale[key]);
            for (const { number, updatedAt } of waiting.slice(0, MOST_NAMED)) {
                const days = daysSince(updatedAt);
                report({
                    subject: String(number),
                    message: `The ${noun} #${number} has had no activity for ${(0,words/* count */.U9)(days, 'day')}; the limit is ${stale[key]}`,
                    fix: suggestClosing !== false && days >= suggestClosing
                        ? `Consider closing it, as it has waited ${suggestClosing} days or more.`
                        : undefined,
                });
            }
            const more = waiting.length - MOST_NAMED;
            const mayBeMore = othersSince !== undefined && daysSince(othersSince) >= stale[key];
            if (more > 0)
                report({
                    subject: 'more',
                    message: `${mayBeMore ? 'At least ' : ''}${(0,words/* count */.U9)(more, `more ${noun} is`, `more ${noun}s are`)} stale`,
                });
        },
    });
}
const VERSION = /\d+(\.\d+)+/;
const ACTIVITY_RULES = [
    staleRule('pullRequests', 'pull request', {
        id: 'activity/stale-pull-requests',
        summary: 'No pull request is left waiting',
        explanation: `A waiting change goes out of date, and its author gives up. ${BY_TIER}`,
        fix: 'Review it, or say what it waits for.',
        levels: (0,rule/* levels */.yr)('off', 'warning', 'warning'),
        tiers: ['info', 'info', 'warning', 'warning'],
    }),
    staleRule('issues', 'issue', {
        id: 'activity/stale-issues',
        summary: 'No issue is left waiting',
        explanation: BY_TIER,
        fix: 'Triage it: answer, label or assign it.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    }),
    staleRule('discussions', 'question', {
        id: 'activity/stale-discussions',
        summary: 'No question in Discussions is left waiting',
        explanation: `Answered questions, and categories that take no answers, do not count. ${BY_TIER}`,
        fix: 'Answer it, or mark a reply as the answer.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'activity/changelog-behind',
        summary: 'The changelog has the latest release',
        explanation: "The release's version number must appear in it. A changelog that names no version, such as one that only links to the releases, is left alone.",
        fix: 'Add the release to the changelog.',
        levels: (0,rule/* levels */.yr)('off', 'warning', 'warning'),
        tiers: ['info', 'info', 'info', 'warning'],
        applies: async ({ project, settings }) => (await (0,locate/* locate */.x5)(project, 'changelog')).status === 'present' &&
            VERSION.test((0,fact/* valueOf */.RP)(settings.latestRelease)?.tag ?? ''),
        async check({ project, settings, report }) {
            const tag = (0,fact/* valueOf */.RP)(settings.latestRelease)?.tag ?? '';
            const changelog = await (0,locate/* readLocal */.iG)(project, 'changelog');
            const text = changelog?.text.replace(/https?:\/\/\S+/g, '') ?? '';
            const withoutZero = (version) => version.replace(/^(\d+\.\d+)\.0$/, '$1');
            const versions = (text.match(/(?<![\d.])\d+(\.\d+)+/g) ?? []).map(withoutZero);
            const released = withoutZero(/\d+(\.\d+)+(?!.*\d\.\d)/.exec(tag)?.[0] ?? '');
            if (versions.length > 0 && !versions.includes(released))
                report({ path: changelog?.path, message: `The changelog does not mention the latest release, \`${tag}\`` });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'activity/failing-ci',
        summary: 'The checks on the default branch pass',
        explanation: "It looks at the latest run of each check on the newest commit. Cancelled runs and Dependabot's own update jobs do not count.",
        fix: 'Fix or revert what broke them.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        tiers: ['info', 'warning', 'warning', 'error'],
        applies: ({ settings }) => (0,fact/* valueOf */.RP)(settings.checks).names.length > 0,
        check({ settings, report, unknown }) {
            const { failing, complete } = (0,fact/* valueOf */.RP)(settings.checks);
            const names = failing.filter((name) => name !== 'Dependabot').map((name) => `\`${name}\``);
            if (names.length > 0)
                report({ message: `${(0,words/* listOf */.c3)(names, { limit: 3 })} failed on the default branch` });
            else if (!complete)
                unknown('a commit has more than 100 checks');
        },
    }),
];

// EXTERNAL MODULE: ./src/health/settings/labels.ts
var labels = __webpack_require__(39395);
// EXTERNAL MODULE: ./src/health/ownership/codeowners.ts
var codeowners = __webpack_require__(75915);
;// CONCATENATED MODULE: ./src/health/settings/ownership.ts





const isTeam = (owner) => owner.startsWith('@') && owner.includes('/');
const hasCodeowners = async ({ project }) => (await (0,locate/* locate */.x5)(project, 'codeowners')).status === 'present';
const OWNERSHIP_RULES = [
    (0,settings_define/* settingsRule */.e)({
        id: 'ownership/personal-teams',
        summary: "A personal repository's CODEOWNERS names no team",
        explanation: 'A team can have access only inside its organization, so nobody is asked for review. It is usually left from a template or a transfer.',
        fix: 'Name people in place of the team.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        applies: async (context) => !context.settings.inOrganization && (await hasCodeowners(context)),
        async check({ project, report }) {
            const file = await (0,codeowners/* codeownersOf */.t)(project);
            for (const { line, owners, pattern } of file?.rules ?? []) {
                for (const team of owners.filter(isTeam)) {
                    const message = `\`${team}\` is a team, and a personal repository has none`;
                    report({ path: file?.path, line, subject: `${pattern} ${team}`, message });
                }
            }
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'ownership/github-errors',
        summary: 'GitHub finds no error in CODEOWNERS',
        explanation: 'Only GitHub knows whether an owner exists and may write. Lines that another ownership rule reports are left to it.',
        fix: 'Correct the owner, or give it write access.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        tiers: ['warning', 'warning', 'error', 'error'],
        applies: hasCodeowners,
        async check({ project, settings, report }) {
            const file = await (0,codeowners/* codeownersOf */.t)(project);
            const teamLines = settings.inOrganization ? [] : (file?.rules.filter(({ owners }) => owners.some(isTeam)) ?? []);
            const reported = new Set([...(file?.errors ?? []), ...teamLines].map(({ line }) => line));
            for (const { path, line, column, kind, suggestion } of (0,fact/* valueOf */.RP)(settings.codeownersErrors)) {
                if (!reported.has(line))
                    report({ path, line, column, message: `GitHub reports: ${kind}`, fix: suggestion });
            }
        },
    }),
];

// EXTERNAL MODULE: ./src/policy/rule-options.ts
var rule_options = __webpack_require__(31729);
;// CONCATENATED MODULE: ./src/health/settings/profile.ts





const PROFILE_RULES = [
    (0,settings_define/* settingsRule */.e)({
        id: 'profile/description',
        summary: 'The repository has a description',
        explanation: 'It is all that search results and lists of repositories show.',
        fix: 'Run `gh repo edit --description "…"`, or edit About on the repository page.',
        levels: (0,rule/* levels */.yr)('info', 'warning', 'warning'),
        tiers: ['info', 'info', 'warning', 'warning'],
        check({ settings, report }) {
            if ((0,fact/* valueOf */.RP)(settings.description) === '')
                report({ message: 'The repository has no description' });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'profile/homepage',
        summary: 'The repository links to a homepage',
        explanation: 'For a project with releases, the link leads to its documentation or its package.',
        fix: 'Run `gh repo edit --homepage URL`.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
        tiers: ['off', 'off', 'info', 'info'],
        check({ settings, report }) {
            if ((0,fact/* valueOf */.RP)(settings.homepage) === '')
                report({ message: 'The repository links to no homepage' });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'profile/topics',
        summary: 'The repository has topics',
        explanation: 'People find repositories by topic, and an audit can select by topic.',
        fix: 'Run `gh repo edit --add-topic TOPIC`.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
        tiers: ['info', 'info', 'info', 'info'],
        options: { minimum: rule_options/* option */.u.integer('How many topics are enough.', 1) },
        check({ settings: { topics }, options: { minimum }, report }) {
            if (topics.length >= minimum)
                return;
            const seen = topics.length === 0 ? 'no topics' : (0,words/* count */.U9)(topics.length, 'topic');
            report({ message: `The repository has ${seen}${minimum > 1 ? `; it should have ${minimum}` : ''}` });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'profile/social-preview',
        summary: 'A public repository has a social preview image',
        explanation: 'Chats and social sites show it with every link to the repository.',
        fix: 'Upload an image under Settings → General → Social preview.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'info'),
        tiers: ['off', 'off', 'info', 'info'],
        applies: ({ settings }) => settings.isPublic,
        check({ settings, report }) {
            if (!(0,fact/* valueOf */.RP)(settings.hasSocialPreview))
                report({ message: 'The repository has no social preview image' });
        },
    }),
];

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/project/workflows.ts
var workflows = __webpack_require__(58623);
// EXTERNAL MODULE: ./src/health/settings/produced-checks.ts
var produced_checks = __webpack_require__(31364);
// EXTERNAL MODULE: ./src/health/settings/tools.ts
var tools = __webpack_require__(36173);
;// CONCATENATED MODULE: ./src/health/settings/protection.ts








const ACTIONS_APP = 15368;
const COMBINED = 'Active rulesets of every level and classic branch protection count alike.';
const OWN_RULES = [
    'pull_request',
    'required_status_checks',
    'required_linear_history',
    'non_fast_forward',
    'deletion',
    'code_scanning',
];
const wanted = ({ ruleset }, type) => {
    const rule = ruleset.rules.find((each) => each.type === type);
    return rule && (rule.parameters ?? {});
};
const branchOf = ({ project }) => `\`${(0,fact/* valueOf */.RP)(project.facts.defaultBranch)}\``;
/** Reports something missing, unless the token may have missed it. */
function lacks({ settings, report }, problem) {
    if (settings.protection.incomplete !== undefined)
        throw new fact/* UnknownFact */.vo(settings.protection.incomplete);
    report(problem);
}
/** A branch with no protection at all gets one finding, not one for each part of the baseline. */
const isProtected = ({ settings: { protection } }) => protection.rules.length > 0 || protection.incomplete !== undefined;
const inBaseline = (type) => (context) => isProtected(context) && wanted(context.standard, type) !== undefined;
function baselineRule(type, fault, info, when) {
    return (0,settings_define/* settingsRule */.e)({
        ...info,
        applies: async (context) => inBaseline(type)(context) &&
            (context.settings.protection.rules.includes(type) || ((await when?.(context)) ?? true)),
        check(context) {
            if (!context.settings.protection.rules.includes(type))
                lacks(context, { message: `${branchOf(context)} ${fault}` });
        },
    });
}
const defaultBranch = (0,settings_define/* settingsRule */.e)({
    id: 'protection/default-branch',
    summary: 'The default branch is protected',
    explanation: `Without protection, anyone who can push can rewrite or delete it. ${COMBINED} The other protection rules apply once there is some. On GitHub Free, private repositories cannot be protected: turn the family off for tiers 1 and 2.`,
    fix: 'Import action-templates/ruleset.json under Settings → Rules → Rulesets.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    tiers: ['info', 'warning', 'warning', 'error'],
    check(context) {
        if (context.settings.protection.rules.length === 0)
            lacks(context, { message: `${branchOf(context)} has no active ruleset and no branch protection` });
    },
});
const pullRequest = (0,settings_define/* settingsRule */.e)({
    id: 'protection/pull-request',
    summary: 'Changes to the default branch need a pull request',
    explanation: `It also asks for as many approvals as the baseline does, and for a code owner's review if the baseline has that. ${COMBINED}`,
    fix: 'Turn on "Require a pull request before merging" in the ruleset.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    tiers: ['info', 'warning', 'warning', 'warning'],
    applies: inBaseline('pull_request'),
    check(context) {
        const { rules, approvals, codeOwnerReview } = context.settings.protection;
        const parameters = wanted(context.standard, 'pull_request');
        const least = Number(parameters?.required_approving_review_count ?? 0);
        const branch = branchOf(context);
        if (!rules.includes('pull_request')) {
            lacks(context, { message: `${branch} takes pushes without a pull request` });
            return;
        }
        if (approvals < least) {
            const message = `${branch} needs ${(0,words/* count */.U9)(approvals, 'approval')}; the baseline asks for ${least}`;
            lacks(context, { subject: 'approvals', message, fix: `Set "Required approvals" to ${least}.` });
        }
        if (parameters?.require_code_owner_review === true && !codeOwnerReview) {
            const fix = 'Turn on "Require review from Code Owners".';
            lacks(context, { subject: 'code owners', message: `${branch} needs no review from a code owner`, fix });
        }
    },
});
const requiredChecks = (0,settings_define/* settingsRule */.e)({
    id: 'protection/required-checks',
    summary: "The baseline's checks are required",
    explanation: `The shipped baseline requires the gate, \`qa / ci-passed\`. A \`ci-passed\` job of the repository's own, or one under another caller's name, does as well. ${COMBINED}`,
    fix: 'Add the check under "Require status checks to pass".',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    tiers: ['info', 'warning', 'warning', 'warning'],
    applies: inBaseline('required_status_checks'),
    async check(context) {
        const { settings, standard, project } = context;
        const gateless = (name) => name.replace(/^.* \/ (?=ci-passed$)/, '');
        const required = settings.protection.requiredChecks.map((check) => gateless(check.context));
        const listed = [wanted(standard, 'required_status_checks')?.required_status_checks].flat();
        for (const name of listed.flatMap((check) => ((0,collections/* isRecord */.u4)(check) ? String(check.context) : []))) {
            if (required.includes(gateless(name)))
                continue;
            const isProduced = (0,produced_checks/* wasSeen */.Lv)(settings, name) || (await (0,produced_checks/* isInWorkflows */.em)(project, name));
            lacks(context, {
                subject: name,
                message: `${branchOf(context)} does not require the check \`${name}\``,
                fix: isProduced
                    ? undefined
                    : `First add a workflow that reports \`${name}\`, or requiring it blocks every merge.`,
            });
        }
    },
});
const dependencyReview = (0,settings_define/* settingsRule */.e)({
    id: 'protection/dependency-review',
    summary: 'Dependency review blocks a merge, where it runs',
    explanation: 'It passes when the job is a required check, or a job that needs it is.',
    fix: 'Require its check, or add the job to the `needs` of the gate.',
    levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    tiers: ['info', 'info', 'info', 'info'],
    applies: async (context) => isProtected(context) &&
        (await (0,workflows/* workflowsOf */.IN)(context.project)).some(({ jobs }) => jobs.some((job) => (0,tools/* runsTool */.Nu)(job, tools/* DEPENDENCY_REVIEW */.rH))),
    async check(context) {
        const required = context.settings.protection.requiredChecks.map((check) => check.context);
        const isEnforced = (await (0,workflows/* workflowsOf */.IN)(context.project)).some(({ jobs }) => {
            const blocking = new Set(jobs.filter((job) => required.some((name) => (0,produced_checks/* mayReport */.At)(job, name))));
            for (const { needs } of blocking)
                for (const job of jobs)
                    if (needs.includes(job.id))
                        blocking.add(job);
            return [...blocking].some((job) => (0,tools/* runsTool */.Nu)(job, tools/* DEPENDENCY_REVIEW */.rH));
        });
        if (!isEnforced)
            lacks(context, { message: `Dependency review runs, but ${branchOf(context)} does not require it` });
    },
});
const rest = (0,settings_define/* settingsRule */.e)({
    id: 'protection/baseline',
    summary: "The baseline's other rules hold",
    explanation: 'For the rule types that your own `health.ruleset` adds, such as `required_signatures`. Their parameters are not compared.',
    fix: 'Add the rule to the ruleset.',
    levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
    applies: (context) => isProtected(context) && context.standard.ruleset.rules.some(({ type }) => !OWN_RULES.includes(type)),
    check(context) {
        const held = [...OWN_RULES, ...context.settings.protection.rules];
        for (const { type } of context.standard.ruleset.rules.filter((rule) => !held.includes(rule.type)))
            lacks(context, { subject: type, message: `${branchOf(context)} lacks the baseline's \`${type}\` rule` });
    },
});
const phantomCheck = (0,settings_define/* settingsRule */.e)({
    id: 'protection/phantom-check',
    summary: 'Every required check is reported by something',
    explanation: "A required check that never arrives, usually after a job was renamed, blocks every merge. It counts as reported when a workflow's job could have its name, when it is bound to another App, or when it was seen on the default branch or the last merged pull request. Unless it is bound to GitHub Actions, this is a warning at most.",
    fix: 'Require the check under its current name, or remove it from the required checks.',
    levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
    applies: ({ settings: { protection } }) => protection.requiredChecks.length > 0 || protection.incomplete !== undefined,
    async check({ project, settings, report, unknown }) {
        const { requiredChecks: required, incomplete } = settings.protection;
        if (incomplete !== undefined)
            unknown(incomplete);
        for (const { context, appId = 0 } of required) {
            if ((appId > 0 && appId !== ACTIONS_APP) || (0,produced_checks/* wasSeen */.Lv)(settings, context) || (await (0,produced_checks/* isInWorkflows */.em)(project, context)))
                continue;
            if (![settings.checks, settings.pullRequestChecks].every((checks) => (0,fact/* valueOf */.RP)(checks).complete))
                throw new fact/* UnknownFact */.vo('a commit has more than 100 checks');
            report({
                subject: context,
                message: `The check \`${context}\` is required, but no workflow reports it and recent commits do not have it`,
                atMost: appId === ACTIONS_APP ? undefined : 'warning',
            });
        }
    },
});
const PROTECTION_RULES = [
    defaultBranch,
    pullRequest,
    requiredChecks,
    baselineRule('non_fast_forward', 'allows force pushes', {
        id: 'protection/force-push',
        summary: 'The default branch refuses force pushes',
        explanation: `A force push rewrites what was reviewed and released. ${COMBINED}`,
        fix: 'Turn on "Block force pushes" in the ruleset.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        tiers: ['info', 'warning', 'warning', 'error'],
    }),
    baselineRule('deletion', 'is not protected from deletion', {
        id: 'protection/deletion',
        summary: 'The default branch cannot be deleted',
        explanation: `GitHub keeps a default branch by itself, so this matters once another branch is made the default. ${COMBINED}`,
        fix: 'Turn on "Restrict deletions" in the ruleset.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    }),
    baselineRule('required_linear_history', 'allows merge commits', {
        id: 'protection/linear-history',
        summary: 'The default branch has a linear history',
        explanation: `A linear history is easier to bisect and revert. ${COMBINED}`,
        fix: 'Turn on "Require linear history" in the ruleset, and allow squash or rebase merges.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    }),
    baselineRule('code_scanning', 'does not require the results of code scanning, which runs here', {
        id: 'protection/code-scanning',
        summary: 'Code scanning blocks a merge, where it runs',
        explanation: 'It applies where CodeQL runs and its own check is not required.',
        fix: 'Turn on "Require code scanning results" in the ruleset.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
    }, async (context) => !context.settings.protection.requiredChecks.some((check) => tools/* CODEQL */.PR.check.test(check.context)) &&
        (await (0,tools/* usesTool */.pP)(context, tools/* CODEQL */.PR))),
    dependencyReview,
    rest,
    phantomCheck,
];

;// CONCATENATED MODULE: ./src/health/settings/security.ts





const CODEQL_LANGUAGES = new Set([
    'C',
    'C++',
    'C#',
    'Go',
    'Java',
    'JavaScript',
    'Kotlin',
    'Python',
    'Ruby',
    'Rust',
    'Swift',
    'TypeScript',
]);
const SECURITY_RULES = [
    (0,settings_define/* settingsRule */.e)({
        id: 'security/alerts-enabled',
        summary: 'Dependabot alerts are on',
        explanation: 'Without them nobody hears of a vulnerable dependency. They are free on every plan.',
        fix: 'Turn on Dependabot alerts under Settings → Advanced Security.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        tiers: ['info', 'warning', 'warning', 'error'],
        check({ settings, report }) {
            if (!(0,fact/* valueOf */.RP)(settings.alertsEnabled))
                report({ message: 'Dependabot alerts are off' });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'security/open-alerts',
        summary: 'No Dependabot alert is open',
        explanation: 'Alerts of high or critical severity count at the full level, moderate ones as a warning at most, and low ones as info. The report names no package.',
        fix: 'Update the dependencies, or dismiss the alerts with a reason, on the Security tab.',
        levels: (0,rule/* levels */.yr)('warning', 'error', 'error'),
        tiers: ['warning', 'error', 'error', 'error'],
        applies: ({ settings: { alertsEnabled } }) => !alertsEnabled.known || alertsEnabled.value,
        check({ settings, report }) {
            const { total, severities } = (0,fact/* valueOf */.RP)(settings.openAlerts);
            if (total === 0)
                return;
            const serious = severities.filter((severity) => severity === 'critical' || severity === 'high').length;
            const isPartial = severities.length < total;
            const share = serious > 0 ? `, ${isPartial ? 'at least ' : ''}${serious} of high or critical severity` : '';
            report({
                message: `${(0,words/* count */.U9)(total, 'Dependabot alert is', 'Dependabot alerts are')} open${share}`,
                atMost: serious > 0 ? undefined : isPartial || severities.includes('moderate') ? 'warning' : 'info',
            });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'security/secret-scanning',
        summary: "GitHub's secret scanning and push protection are on",
        explanation: 'They are free for public repositories. Private ones need a paid plan, so there this is info by default.',
        fix: 'Turn on Secret Protection and push protection under Settings → Advanced Security.',
        levels: (0,rule/* levels */.yr)('info', 'warning', 'error'),
        tiers: ['info', 'info', 'warning', 'warning'],
        applies: ({ settings }) => settings.isPublic || settings.inOrganization,
        check({ settings, report }) {
            const { enabled, pushProtection } = (0,fact/* valueOf */.RP)(settings.secretScanning);
            if (!enabled)
                report({ message: 'Secret scanning is off' });
            else if (!pushProtection)
                report({ subject: 'push', message: 'Push protection is off', atMost: 'info' });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'security/codeql',
        summary: 'CodeQL analyses the code',
        explanation: "It applies where CodeQL supports the main language. A workflow counts, and so does GitHub's default setup, which is known by its checks.",
        fix: 'Turn on CodeQL default setup under Settings → Advanced Security, or add a CodeQL workflow.',
        levels: (0,rule/* levels */.yr)('off', 'warning', 'warning'),
        tiers: ['off', 'info', 'info', 'warning'],
        applies: ({ settings }) => CODEQL_LANGUAGES.has((0,fact/* valueOf */.RP)(settings.language) ?? ''),
        async check(context) {
            if (context.settings.protection.rules.includes('code_scanning') || (await (0,tools/* usesTool */.pP)(context, tools/* CODEQL */.PR)))
                return;
            context.report({ message: 'No workflow runs CodeQL, and recent commits have no check of it' });
        },
    }),
    (0,settings_define/* settingsRule */.e)({
        id: 'security/secret-scan-workflow',
        summary: "A workflow looks for secrets, where GitHub's scanning is off",
        explanation: 'Gitleaks, TruffleHog, detect-secrets, ggshield and secretlint count.',
        fix: 'Add a workflow that runs a secret scanner, or turn on secret scanning.',
        levels: (0,rule/* levels */.yr)('off', 'info', 'warning'),
        tiers: ['info', 'info', 'info', 'info'],
        applies: ({ settings: { secretScanning } }) => !(secretScanning.known && secretScanning.value.enabled),
        async check(context) {
            if (await (0,tools/* usesTool */.pP)(context, tools/* SECRET_SCANNER */.cf))
                return;
            const { secretScanning, isPublic, inOrganization } = context.settings;
            if (isPublic || inOrganization)
                (0,fact/* valueOf */.RP)(secretScanning);
            context.report({ message: 'Nothing looks for committed secrets' });
        },
    }),
];

;// CONCATENATED MODULE: ./src/health/settings/rules.ts








const invalidPolicy = (0,settings_define/* settingsRule */.e)({
    id: 'policy/invalid',
    summary: "The repository's own policy and baseline can be read",
    explanation: "A fault in them stops `governance check`. An audit reports it and goes on, with the organization's policy alone.",
    fix: 'Correct the file; `governance check` says when it is valid.',
    levels: (0,rule/* levels */.yr)('error', 'error', 'error'),
    check({ project: { facts }, report }) {
        const error = facts.policyError;
        if (error)
            report({ ...error.place, subject: 'invalid', message: error.message, fix: error.hint });
    },
});
/** Kept apart from the other health rules, so that `check` need not load them. */
const SETTINGS_RULES = [
    ...OWNERSHIP_RULES,
    ...PROFILE_RULES,
    ...PROTECTION_RULES,
    ...SECURITY_RULES,
    ...labels/* LABEL_RULES */.L,
    ...ACTIVITY_RULES,
    invalidPolicy,
];


/***/ }),

/***/ 36173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nu: () => (/* binding */ runsTool),
/* harmony export */   PR: () => (/* binding */ CODEQL),
/* harmony export */   cf: () => (/* binding */ SECRET_SCANNER),
/* harmony export */   pP: () => (/* binding */ usesTool),
/* harmony export */   rH: () => (/* binding */ DEPENDENCY_REVIEW)
/* harmony export */ });
/* harmony import */ var _base_fact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41495);
/* harmony import */ var _project_workflows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58623);


const CODEQL = {
    command: /github\/codeql-action\/(analyze|init)\b|\/workflows\/[^@]*codeql/i,
    check: /codeql|^Analyze \(/i,
};
const DEPENDENCY_REVIEW = { command: /dependency[-_]review/i, check: /dependency[-_ ]review/i };
const SECRET_SCANNER = {
    command: /gitleaks|trufflehog|detect-secrets|ggshield|secretlint|\/workflows\/[^@]*secrets?[-_]scan/i,
    check: /gitleaks|trufflehog|gitguardian|secrets?[-_ ]scan/i,
};
function runsTool({ node, steps }, { command }) {
    return [node, ...steps].some((each) => command.test(`${each.get('uses')?.text ?? ''}\n${each.get('run')?.text ?? ''}`));
}
/** Whether a workflow runs the tool, or a check of its name was seen. Throws `UnknownFact` if checks could hide it. */
async function usesTool({ project, settings }, tool) {
    if ((await (0,_project_workflows_js__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .IN)(project)).some(({ jobs }) => jobs.some((job) => runsTool(job, tool))))
        return true;
    const commits = [settings.checks, settings.pullRequestChecks];
    if (commits.some((checks) => checks.known && checks.value.names.some((name) => tool.check.test(name))))
        return true;
    (0,_base_fact_js__WEBPACK_IMPORTED_MODULE_1__/* .valueOf */ .RP)(settings.checks);
    return false;
}


/***/ })

};
;