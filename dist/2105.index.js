"use strict";
exports.id = 2105;
exports.ids = [2105];
exports.modules = {

/***/ 3567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 11038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ sync_validate_command)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/snapshot/checkout.ts
var snapshot_checkout = __webpack_require__(83478);
// EXTERNAL MODULE: ./src/sync/session.ts + 1 modules
var session = __webpack_require__(1709);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/template/content.ts
var content = __webpack_require__(93289);
// EXTERNAL MODULE: ./src/changes/template/file-rules.ts + 1 modules
var file_rules = __webpack_require__(41879);
// EXTERNAL MODULE: ./src/sync/config.ts
var config = __webpack_require__(39389);
// EXTERNAL MODULE: ./src/sync/files/content.ts
var files_content = __webpack_require__(68598);
// EXTERNAL MODULE: ./src/sync/obstacles.ts
var obstacles = __webpack_require__(43889);
// EXTERNAL MODULE: ./src/sync/target.ts + 1 modules
var target = __webpack_require__(78488);
// EXTERNAL MODULE: ./src/sync/template/manifest.ts
var manifest = __webpack_require__(77737);
// EXTERNAL MODULE: ./src/sync/template/versions.ts
var versions = __webpack_require__(56361);
;// CONCATENATED MODULE: ./src/sync/validate.ts










/** Checks the manifest that a repository offers, and the templates that it pulls from. `offline` skips reading those. */
async function validateSync(snapshot, session, offline) {
    const validation = { schemaVersion: 1, valid: true, checked: [], problems: [], notes: [] };
    const path = (0,manifest/* manifestPathIn */.w3)(snapshot, 'This repository');
    const configs = await (0,config/* findTemplates */.zD)(snapshot, session.policies);
    if (path === undefined && !configs) {
        throw new errors/* GovernanceError */.bX('There is neither a sync manifest nor a `sync:` setting here.', {
            hint: 'A template has sync-manifest.json or .yml; a repository that pulls from one has `sync:` in its policy.',
        });
    }
    if (path !== undefined)
        await validateManifest(snapshot, path, validation);
    if (configs && offline)
        validation.checked.push(`The settings of ${(0,words/* count */.U9)(configs.length, 'template')} are well formed.`);
    else if (configs)
        await attempt(validation, () => validateTemplates(configs, session, validation));
    return { ...validation, valid: validation.problems.length === 0 };
}
async function attempt({ problems }, check) {
    try {
        await check();
    }
    catch (error) {
        if (!(error instanceof errors/* GovernanceError */.bX))
            throw error;
        const problem = `${(0,errors/* describeError */.Uc)(error)} ${error.hint ?? ''}`.trimEnd();
        if (!problems.includes(problem))
            problems.push(problem);
    }
}
async function validateManifest(snapshot, path, validation) {
    const { files, bundles } = await (0,manifest/* readManifest */.WI)(snapshot, path, path);
    for (const name of bundles.keys())
        await attempt(validation, () => (0,manifest/* rulesOfBundles */.W3)(bundles, [name], path));
    let total = 0;
    for (const rule of [...files, ...[...bundles.values()].flatMap((bundle) => bundle.files)]) {
        await attempt(validation, async () => {
            const { placements } = await (0,file_rules/* expandRules */.I7)(snapshot, [rule]);
            if (placements.length === 0)
                throw new errors/* GovernanceError */.bX(`"${rule.src}" matches no file.`, { place: { path } });
            total += placements.length;
            for (const placement of placements)
                await attempt(validation, () => validateFile(snapshot, placement));
        });
    }
    if (validation.problems.length > 0)
        return;
    validation.checked.push(`${path} offers ${(0,words/* count */.U9)(total, 'file')}, with ${(0,words/* count */.U9)(bundles.size, 'bundle')}.`);
}
async function validateFile(snapshot, placement) {
    const { src, mode } = placement;
    const entry = (0,file_rules/* checkedEntry */.mn)(placement);
    if (mode !== 'marker-preserve' || (0,files_content/* regionHashes */.Nu)((0,content/* withPlainLineEnds */.BF)(await snapshot.content(entry)), src).size > 0)
        return;
    throw new errors/* GovernanceError */.bX('Its mode is marker-preserve, but it has no region, so it would never be updated.', {
        place: { path: src },
        hint: 'Put "#region Template: NAME" and "#endregion Template: NAME" comments around what the template owns.',
    });
}
async function validateTemplates(configs, session, validation) {
    const targets = await Promise.all(configs.map(async (config) => {
        const version = await (0,target/* versionFor */.GX)(config, session, false);
        return { config, version, synced: undefined, offer: await (0,target/* fetchOffer */.fq)(config, version, session) };
    }));
    (0,obstacles/* claimedPaths */.yT)(targets);
    for (const { config, version, offer } of targets) {
        const marked = offer.files.filter(({ mode }) => mode === 'marker-preserve');
        for (const { content, src } of marked)
            (0,files_content/* regionHashes */.Nu)(content, `${config.repository}/${src}`);
        validation.checked.push(`${config.repository} ${(0,versions/* labelOf */.Wy)(version)} gives ${(0,words/* count */.U9)(offer.files.length, 'file')}.`);
        validation.notes.push(...offer.notes);
    }
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
;// CONCATENATED MODULE: ./src/cli/commands/sync-validate.ts






const sync_validate_command = (0,command/* defineCommand */.N)({
    description: 'In a template: every bundle, source, destination and marker. In a repository that pulls from one: its refs, bundles, variables and claims. A problem exits 2.',
    options: { offline: { type: 'flag', description: 'Do not read the templates that the settings name' } },
    formats: ['text', 'json'],
    async run({ options, format, directory, host, terminal }) {
        const checkout = await (0,snapshot_checkout/* openCheckout */.Hj)(directory, host.env);
        const validation = await validateSync(checkout.snapshot, await (0,session/* openSession */.f)(checkout, host), options.offline);
        const lines = [...validation.checked, ...validation.notes.map((note) => `note: ${note}`)];
        if (format === 'json')
            terminal.printJson(validation);
        else if (lines.length > 0)
            terminal.print(lines.map(safe_text/* visible */.RK).join('\n'));
        for (const problem of validation.problems)
            terminal.printError(`error: ${(0,safe_text/* visibleLines */.gB)(problem)}`);
        return validation.valid ? errors/* EXIT */.dc.passed : errors/* EXIT */.dc.couldNotRun;
    },
});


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

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
;