"use strict";
exports.id = 2641;
exports.ids = [2641];
exports.modules = {

/***/ 30113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ snapshotAfter)
/* harmony export */ });
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94330);


/** `snapshot` as it would be after `changes`, for planning one step on top of another. */
function snapshotAfter(snapshot, changes) {
    if (changes.length === 0)
        return snapshot;
    const changed = new Map(changes.map((change) => [change.path, change]));
    const writes = [...changed.values()].filter((change) => change.op === 'write');
    const written = new Map(writes.map(({ path, bytes }) => [path, bytes]));
    const entries = [
        ...snapshot.files.filter(({ path }) => !changed.has(path)),
        ...writes.map(({ path, kind, bytes }) => ({ path, kind, tracked: true, oid: (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_0__/* .blobId */ .z)(bytes) })),
    ];
    return new _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .Fm(entries, {
        unreadableReason: snapshot.reader.unreadableReason,
        async read(files, maxBytes, visit) {
            const untouched = files.filter(({ path }) => !written.has(path));
            for (const file of files) {
                const bytes = written.get(file.path);
                if (bytes)
                    visit(file, bytes.length > maxBytes ? undefined : bytes);
            }
            await snapshot.reader.read(untouched, maxBytes, visit);
        },
        async sizes(files) {
            const sizes = await snapshot.sizes(files.filter(({ path }) => !written.has(path)));
            for (const { path } of files) {
                const bytes = written.get(path);
                if (bytes)
                    sizes.set(path, bytes.length);
            }
            return sizes;
        },
    });
}


/***/ }),

/***/ 19987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The id that GitHub, whose repositories use SHA-1, gives to these bytes. */
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');


/***/ }),

/***/ 59666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ LocalFiles)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71193);
/* harmony import */ var _changes_destinations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37808);
/* harmony import */ var _changes_overlay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30113);
/* harmony import */ var _changes_template_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93289);





/** The repository's files, with those that a work tree's snapshot leaves out because git ignores them. */
class LocalFiles {
    snapshot;
    readIgnored;
    constructor(snapshot, readIgnored = () => undefined) {
        this.snapshot = snapshot;
        this.readIgnored = readIgnored;
    }
    async read(path) {
        return this.snapshot.has(path) ? (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .readState */ .un)(this.snapshot, path) : this.readIgnored(path);
    }
    async text(path) {
        const state = await this.read(path);
        return state && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readableText */ .Gh)(state.bytes);
    }
    /** The files as they would be once `changes`, which edit files in place, were written. */
    after(changes) {
        return new LocalFiles((0,_changes_overlay_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotAfter */ .f)(this.snapshot, changes), this.readIgnored);
    }
    /** Writes one of our own files, or without `text` deletes it. */
    async planText(path, text) {
        const before = await this.read(path);
        if (before?.kind === 'symlink')
            throw (0,_changes_destinations_js__WEBPACK_IMPORTED_MODULE_2__/* .refusal */ .x5)(path, 'it is a symlink');
        const bytes = text === undefined ? undefined : (0,_changes_template_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineEndsOf */ .CS)(before?.bytes, Buffer.from(text));
        return (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .changeBetween */ .Vz)(path, before, bytes && { bytes, kind: before?.kind ?? 'file' });
    }
}


/***/ }),

/***/ 35236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ planSync)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
// EXTERNAL MODULE: ./src/changes/destinations.ts
var destinations = __webpack_require__(37808);
// EXTERNAL MODULE: ./src/changes/template/variables.ts
var variables = __webpack_require__(23537);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(77133);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/sync/bump.ts







/** Rewrites each `ref` that moved to a newer release, and nothing else in its file. */
async function planBumps(targets, local) {
    const moved = targets.filter(({ config, version }) => config.ref !== version.ref);
    const changes = [...(0,collections/* groupBy */.$z)(moved, ({ config }) => config.refAt?.path ?? '')].map(async ([path, group]) => {
        const before = await local.read(path);
        if (!before || before.kind === 'symlink')
            throw (0,destinations/* refusal */.x5)(path, 'it is a symlink');
        const bytes = (0,base_text/* editText */.i1)(before.bytes, (text) => group.reduce((edited, each) => withRef(edited, path, each), text));
        return (0,change/* changeBetween */.Vz)(path, before, { ...before, bytes });
    });
    return (await Promise.all(changes)).flat();
}
function withRef(text, path, { config, version }) {
    const node = (0,yaml/* parseYaml */.h)(text, path).get(...(config.refAt?.keys ?? []));
    // Through a shared anchor, an earlier entry has moved it already.
    if (node?.text === version.ref)
        return text;
    if (!node || text.slice(node.start, node.end) !== config.ref) {
        throw new errors/* GovernanceError */.bX(`This \`ref\` cannot be rewritten to ${version.ref}.`, {
            place: config.placeOf('ref'),
            hint: 'Write it as plain text on one line.',
        });
    }
    const rest = text.slice(node.end);
    const tag = (0,objects/* isObjectId */.TS)(version.ref) ? version.tag : undefined;
    const noted = tag ? rest.replace(/^([^\n#]*#\s*)v?\d[\w.+-]*/, (_, lead) => lead + tag) : rest;
    return text.slice(0, node.start) + version.ref + noted;
}

// EXTERNAL MODULE: ./src/sync/config.ts
var config = __webpack_require__(39389);
// EXTERNAL MODULE: ./src/sync/files/content.ts
var files_content = __webpack_require__(68598);
// EXTERNAL MODULE: ./src/changes/template/content.ts
var template_content = __webpack_require__(93289);
// EXTERNAL MODULE: ./src/sync/lock/lock.ts
var lock = __webpack_require__(70776);
// EXTERNAL MODULE: ./src/sync/files/conflict-markers.ts
var conflict_markers = __webpack_require__(11015);
// EXTERNAL MODULE: ./src/sync/files/header.ts
var files_header = __webpack_require__(47846);
// EXTERNAL MODULE: ./src/sync/files/outcome.ts
var files_outcome = __webpack_require__(53187);
// EXTERNAL MODULE: ./src/changes/lfs.ts
var lfs = __webpack_require__(98502);
// EXTERNAL MODULE: ./src/changes/template/plan-files.ts
var plan_files = __webpack_require__(76191);
// EXTERNAL MODULE: ./src/changes/template/regions.ts
var template_regions = __webpack_require__(97197);
// EXTERNAL MODULE: ./src/sync/files/three-way.ts + 1 modules
var three_way = __webpack_require__(52872);
;// CONCATENATED MODULE: ./src/sync/files/reconcile.ts







/** What the file's content should become under its mode. */
async function reconcile(versions) {
    const { offered, local, previous } = versions;
    const stays = { fate: 'updated', content: local };
    if (local.equals(offered.content))
        return stays;
    if (previous?.hash === offered.hash && (offered.mode === 'merge' || previous.tolerated))
        return stays;
    const inLfs = (0,lfs/* lfsContentId */.y)(local);
    if (inLfs)
        return inLfs.startsWith(offered.hash) ? stays : { fate: 'conflict', cause: IN_LFS, chunks: undefined };
    const hadRegions = previous?.mode === 'marker-preserve' && previous.hash !== undefined;
    // A file that was synced whole gets its first markers as any other change, or their content would be there twice.
    const getsMarkers = previous?.hash !== undefined &&
        !hadRegions &&
        offered.mode === 'marker-preserve' &&
        (0,files_content/* regionHashes */.Nu)(local, offered.path).size === 0;
    if (offered.mode === 'marker-preserve' && !getsMarkers && (hadRegions || canTakeRegions(versions))) {
        return replaceRegions(versions);
    }
    if (previous?.hash === undefined) {
        const wasSynced = previous && !previous.pending;
        return conflict(versions, wasSynced ? UNKNOWN_BASE : 'the template has this path too, with other content');
    }
    if ((0,files_content/* hashOf */.qQ)(local) === previous.hash)
        return { fate: 'updated', content: offered.content };
    return offered.mode === 'overwrite' ? replaceEdits(versions, offered.content) : merge(versions);
}
const IN_LFS = 'it is in Git LFS here, so it can be synced only in a checkout that has its content';
const UNKNOWN_BASE = 'it differs from the template, and the last synced version is not to be had';
async function merge(versions) {
    const { offered, local } = versions;
    if ((0,base_text/* isBinary */.Go)(local) || (0,base_text/* isBinary */.Go)(offered.content))
        return conflict(versions, 'both sides changed this binary file');
    const base = await versions.base();
    if (!base || (0,base_text/* isBinary */.Go)(base))
        return conflict(versions, UNKNOWN_BASE);
    const chunks = (0,three_way/* mergeLines */.Ac)((0,files_content/* linesOf */.Dx)(base), (0,files_content/* linesOf */.Dx)(local), (0,files_content/* linesOf */.Dx)(offered.content));
    if (chunks.some(three_way/* isConflict */.dh))
        return { fate: 'conflict', cause: 'both sides changed the same lines', chunks };
    return { fate: 'merged', content: (0,template_content/* encodeLike */.sx)(local, (0,three_way/* takeSide */.pO)(chunks, 'local').join('\n')) };
}
function conflict({ offered, local }, cause) {
    if ((0,base_text/* isBinary */.Go)(local) || (0,base_text/* isBinary */.Go)(offered.content))
        return { fate: 'conflict', cause, chunks: undefined };
    const chunks = (0,three_way/* compareLines */.lZ)((0,files_content/* linesOf */.Dx)(local), (0,files_content/* linesOf */.Dx)(offered.content));
    // The same text in another encoding is nothing to fight over.
    return chunks.some(three_way/* isConflict */.dh) ? { fate: 'conflict', cause, chunks } : { fate: 'updated', content: local };
}
/** A file that was never synced has opted in by its markers, or the template's is nothing but regions and comments. */
function canTakeRegions({ offered, local }) {
    if ((0,base_text/* isBinary */.Go)(local) || (0,base_text/* isBinary */.Go)(offered.content))
        return false;
    if ((0,files_content/* regionHashes */.Nu)(local, offered.path).size > 0)
        return true;
    const lines = (0,files_content/* linesOf */.Dx)(offered.content);
    const regions = (0,template_regions/* findRegions */.zo)(lines, offered.path);
    const isOwned = (index) => regions.some(({ start, end }) => start <= index && index <= end);
    return regions.length > 0 && lines.every((line, index) => isOwned(index) || /^\s*($|#|\/\/|<!--|;)/.test(line));
}
async function replaceRegions(versions) {
    const { offered, local, previous } = versions;
    const content = (0,plan_files/* withRegionsOf */.n0)(offered.content, local, offered.path);
    const wanted = (0,files_content/* regionHashes */.Nu)(offered.content, offered.path);
    const synced = new Map(Object.entries(previous?.regions ?? {}));
    const wasEdited = [...(0,files_content/* regionHashes */.Nu)(local, offered.path)].some(([name, hash]) => wanted.has(name) && ![wanted.get(name), synced.get(name), (0,files_content/* hashOf */.qQ)('')].includes(hash));
    const putsBack = previous?.hash === offered.hash && !content.equals(local);
    if (!wasEdited && !(versions.keepsEdits && putsBack))
        return { fate: 'updated', content };
    const base = async () => {
        const synced = await versions.base();
        return synced && !(0,base_text/* isBinary */.Go)(synced) ? (0,plan_files/* withRegionsOf */.n0)(synced, local, offered.path) : undefined;
    };
    return replaceEdits({ ...versions, base }, content);
}
/** `content` in place of local edits, unless those are to be kept, or wait in a conflict for someone to settle. */
async function replaceEdits(versions, content) {
    const { offered, local, previous, keepsEdits } = versions;
    if (keepsEdits && previous?.hash === offered.hash)
        return { fate: 'kept', content: local };
    if (keepsEdits || previous?.pending) {
        const merged = await merge({ ...versions, offered: { ...offered, content } });
        if (merged.fate === 'conflict')
            return merged;
        if (keepsEdits)
            return { fate: 'kept', content: merged.content };
    }
    return { fate: 'replaced', content, lostLines: await lostLines(versions, content) };
}
async function lostLines({ local, base }, result) {
    if ((0,base_text/* isBinary */.Go)(local))
        return [];
    const known = new Set([result, await base()].flatMap((content) => (content ? (0,files_content/* linesOf */.Dx)(content) : [])));
    return (0,files_content/* linesOf */.Dx)(local).filter((line) => !known.has(line));
}

;// CONCATENATED MODULE: ./src/sync/files/decide.ts










/** What becomes of a file that the template offers. */
async function decideOffered(file, handling) {
    const { offered, previous, local } = file;
    const { path } = offered;
    const { keepsEdits = false } = handling;
    const from = previous && previous.path !== path ? previous.path : undefined;
    const outcome = {
        path,
        from,
        fate: 'unchanged',
        changes: [],
        previous,
        locked: (0,lock/* lockedFileOf */.W)(offered, file.origin),
    };
    const wasDelivered = previous !== undefined && (!previous.pending || previous.hash !== undefined);
    if (offered.mode === 'seed' && (local ?? wasDelivered))
        return outcome;
    if (!local && wasDelivered && keepsEdits)
        return { ...outcome, fate: 'kept', detail: `it stays deleted ${FOR_NOW}` };
    if (!local) {
        const changes = (0,change/* changeBetween */.Vz)(path, undefined, { bytes: headed(file, offered.bytes), kind: kindOf(offered) });
        const detail = `it was deleted here; to be rid of it, add \`${path}\` to \`exclude\``;
        return { ...outcome, changes, ...(wasDelivered ? { fate: 'restored', detail } : { fate: 'added' }) };
    }
    if (local.kind === 'symlink')
        throw (0,destinations/* refusal */.x5)(local.path, 'it is a symlink here, and the template has a file');
    const own = (0,files_content/* comparable */.Zm)(local.bytes, local.path);
    const result = await reconcile({ offered, local: own, previous, base: file.base, keepsEdits });
    const write = (content, report, tolerated) => {
        const changes = changesFor(file, local, content.equals(own) ? undefined : content, keepsEdits);
        const differs = tolerated && offered.mode !== 'merge' && !content.equals(offered.content);
        const locked = outcome.locked && differs ? { ...outcome.locked, tolerated: true } : outcome.locked;
        return { ...outcome, ...named(report, changes, content.equals(own)), changes, locked };
    };
    if (result.fate !== 'conflict') {
        const staysTolerated = previous?.tolerated === true && previous.hash === offered.hash;
        return write(result.content, reportOn(result), staysTolerated || result.fate === 'merged');
    }
    const { cause, chunks } = result;
    const side = handling.take(path) ?? handling.take(local.path);
    if (side) {
        const whole = side === 'local' ? own : offered.content;
        const content = chunks ? (0,template_content/* encodeLike */.sx)(whole, (0,three_way/* takeSide */.pO)(chunks, side).join('\n')) : whole;
        return write(content, { fate: 'resolved', detail: `took the ${side} side` }, true);
    }
    const report = { fate: 'conflict', detail: cause, hunks: chunks && (0,conflict_markers/* conflictHunks */.Ul)(chunks) };
    if (!chunks || !handling.markers)
        return (0,files_outcome/* postponed */.$f)(outcome, report);
    return write((0,template_content/* encodeLike */.sx)(own, (0,conflict_markers/* withMarkers */.ew)(chunks).join('\n')), report, true);
}
const FOR_NOW = 'on this branch; unless it is excluded, the next sync after the merge will undo that';
function reportOn(result) {
    if (result.fate === 'updated')
        return { fate: 'updated' };
    if (result.fate === 'kept')
        return { fate: 'kept', detail: `it stays edited ${FOR_NOW}` };
    if (result.fate !== 'replaced')
        return { fate: 'merged', detail: 'local edits are kept' };
    const detail = 'the template owns this content, so local edits are replaced; to keep them, exclude the file';
    return { fate: 'replaced', detail, hunks: result.lostLines.map((line) => `-${line}`).join('\n') || undefined };
}
/** Puts a plain update in the words that fit what actually changes. */
function named(report, changes, sameContent) {
    if (report.fate !== 'updated' && report.fate !== 'merged')
        return report;
    const [first] = changes;
    if (!first)
        return { fate: 'unchanged' };
    if (first.op === 'delete')
        return { ...report, fate: 'renamed' };
    if (!sameContent)
        return report;
    return { fate: 'updated', detail: first.kind === 'executable' ? 'now executable' : 'no longer executable' };
}
/** Without new `content` the bytes stay exactly, so that neither a header nor line ends are ever the only change. */
function changesFor(file, local, content, keepsEdits) {
    const { offered, previous } = file;
    const ownsMode = offered.mode === 'overwrite' && !keepsEdits;
    const isExact = content?.equals(offered.content) && (0,template_content/* hasMixedLineEnds */.yn)(offered.bytes);
    const bytes = content && (isExact ? headed(file, offered.bytes) : (0,template_content/* withLineEndsOf */.CS)(local.bytes, headed(file, content)));
    const before = { bytes: local.bytes, kind: local.kind };
    const after = {
        bytes: bytes ?? local.bytes,
        kind: ownsMode || (previous?.executable ?? false) !== offered.executable ? kindOf(offered) : local.kind,
    };
    if (local.path === offered.path)
        return (0,change/* changeBetween */.Vz)(offered.path, before, after);
    return [
        { op: 'delete', path: local.path, before },
        { op: 'write', path: offered.path, ...after, before: undefined, renamedFrom: local.path },
    ];
}
const kindOf = ({ executable }) => (executable ? 'executable' : 'file');
const headed = ({ offered, header }, bytes) => offered.header ? (0,files_header/* withHeader */.w)(bytes, offered.path, header) : bytes;
/** What becomes of a file that was synced and is not offered now. `released` says why it is the repository's own. */
function decideDropped(previous, local, released) {
    const { path } = previous;
    const outcome = { path, fate: 'unchanged', changes: [], previous, locked: undefined };
    if (!local || previous.mode === 'seed' || (previous.pending && previous.hash === undefined))
        return outcome;
    if (released !== undefined)
        return { ...outcome, fate: 'released', detail: `${released}, so it is no longer synced` };
    if (local.kind !== 'symlink' && (0,files_content/* hashOf */.qQ)((0,files_content/* comparable */.Zm)(local.bytes, path)) === previous.hash) {
        return { ...outcome, fate: 'deleted', changes: (0,change/* changeBetween */.Vz)(path, local, undefined) };
    }
    const why = previous.hash === undefined ? 'it may have local edits' : 'it has local edits';
    return { ...outcome, fate: 'kept', detail: `the template dropped it, but ${why}; it is no longer synced` };
}

// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/validate.ts
var validate = __webpack_require__(95532);
// EXTERNAL MODULE: ./src/sync/lock/sync-lock.generated.cjs
var sync_lock_generated = __webpack_require__(60190);
var sync_lock_generated_default = /*#__PURE__*/__webpack_require__.n(sync_lock_generated);
;// CONCATENATED MODULE: ./src/sync/lock/lock-file.ts






const LOCK_VERSION = 1;
const repairHint = (path) => `Restore it with \`git checkout -- ${path}\`, or delete it: files that differ from the template then become conflicts.`;
/** Undefined if the repository has no lock. */
async function readLock(local) {
    const text = await local.text(lock/* LOCK_PATH */.O0);
    if (text === undefined)
        return undefined;
    const { templates } = parseLock(text);
    return templates.map((template) => {
        const { repository, commit, vars, files } = template;
        checkLockedPaths([...files, ...(template.excluded ?? [])], lock/* LOCK_PATH */.O0);
        const origin = { repository, commit, vars };
        return { ...template, files: files.map((file) => (file.hash && !file.origin ? { ...file, origin } : file)) };
    });
}
function checkLockedPaths(files, lockPath) {
    for (const { path } of files) {
        const problem = (0,destinations/* destinationProblem */.wI)(path);
        if (!problem)
            continue;
        throw new errors/* GovernanceError */.bX(`It lists "${path}", but ${problem}.`, {
            place: { path: lockPath },
            hint: repairHint(lockPath),
        });
    }
}
function parseLock(text) {
    try {
        const data = JSON.parse(text);
        if (sync_lock_generated_default()(data))
            return data;
    }
    catch {
        // The slower parser below says where the fault is.
    }
    const damaged = (read) => {
        try {
            return read();
        }
        catch (error) {
            if (!(error instanceof errors/* GovernanceError */.bX))
                throw error;
            throw new errors/* GovernanceError */.bX(error.message, { place: error.place, hint: repairHint(lock/* LOCK_PATH */.O0), cause: error });
        }
    };
    const root = damaged(() => (0,json/* parseJson */.q)(text, lock/* LOCK_PATH */.O0));
    (0,validate.requireKnownVersion)(root, lock/* LOCK_PATH */.O0, LOCK_VERSION);
    return damaged(() => (0,validate.validateData)(root, lock/* LOCK_PATH */.O0, (sync_lock_generated_default())));
}
/** No change if the lock already says this, however a formatter has laid it out. */
async function planLock(local, before, after) {
    const text = lockText(after);
    if (lockText(before ?? []) === text)
        return [];
    return local.planText(lock/* LOCK_PATH */.O0, after.length === 0 ? undefined : text);
}
function lockText(templates) {
    const stored = templates.map(({ repository, ref, tag, commit, settings, vars, files, excluded }) => ({
        repository,
        ref,
        tag,
        commit,
        settings,
        vars: withKeys(vars),
        files: files.map(storedFile),
        excluded: excluded?.length ? excluded : undefined,
    }));
    return `${JSON.stringify({ version: LOCK_VERSION, templates: stored }, undefined, 2)}\n`;
}
function storedFile(file) {
    const { path, mode, src, hash, executable, regions, tolerated, pending } = file;
    const origin = pending && file.origin ? { ...file.origin, vars: withKeys(file.origin.vars) } : undefined;
    return { path, mode, src, hash, executable, regions, tolerated, pending, origin };
}
const withKeys = (value) => value && Object.keys(value).length > 0 ? value : undefined;

// EXTERNAL MODULE: ./src/sync/template/offer.ts + 2 modules
var template_offer = __webpack_require__(4776);
;// CONCATENATED MODULE: ./src/sync/lock/rebuild.ts





/** The last synced version of a file, in comparable form, if the template still has that commit. */
async function baseOf(file, sources) {
    const { path, src = path, hash, origin } = file;
    const bytes = origin && (await (await sources.earlierTree(origin.repository, origin.commit))?.bytes(src));
    if (!bytes)
        return undefined;
    return [(0,variables/* fillVariables */.$v)(bytes, path, (0,variables/* lookUp */.TE)(origin.vars ?? {})), bytes]
        .map((candidate) => (0,files_content/* comparable */.Zm)(candidate, path))
        .find((content) => (0,files_content/* hashOf */.qQ)(content) === hash);
}
/** What a sync of `config` at `commit` would have locked. Empty if that can no longer be worked out. */
async function lockAt(config, commit, { sources, defaultBranch }) {
    const { repository } = config;
    const tree = await sources.earlierTree(repository, commit);
    try {
        const offer = tree && (await (0,template_offer/* offerOf */.y)(tree, config, defaultBranch));
        return {
            files: offer?.files.map((file) => (0,lock/* lockedFileOf */.W)(file, { repository, commit, vars: offer.vars })) ?? [],
            excluded: offer?.excluded.map(({ path, hash }) => ({ path, hash })) ?? [],
        };
    }
    catch (error) {
        // Today's settings need not make sense for an old version. Without its files, differences become conflicts.
        if (error instanceof errors/* GovernanceError */.bX)
            return { files: [], excluded: [] };
        throw error;
    }
}

// EXTERNAL MODULE: ./src/sync/template/versions.ts
var versions = __webpack_require__(56361);
// EXTERNAL MODULE: ./src/sync/rhiza/config.ts
var rhiza_config = __webpack_require__(85320);
;// CONCATENATED MODULE: ./src/sync/rhiza/lock.ts









/** The last sync of this template by Rhiza, or by us in its format. */
async function readRhizaLock(local, config, access) {
    const record = await readRecord(local);
    if (!record)
        return undefined;
    const { repository } = config;
    const isOther = record.repository !== undefined && record.repository.toLowerCase() !== (0,rhiza_config/* nameOf */.Vb)(config).toLowerCase();
    if (isOther && !config.rhiza)
        return undefined;
    const { ref = config.ref, selection, pending } = record;
    // A history file has no commit, but where it names a tag, that tells it.
    const commit = record.commit ?? (await access.sources.remote(repository).refs()).get(`refs/tags/${ref}`) ?? '';
    const { profiles, ...lists } = selection ?? { profiles: config.rhiza?.profiles };
    const asSynced = { ...config, ...lists, rhiza: profiles && { profiles, host: config.rhiza?.host ?? 'github' } };
    const unhashed = (path) => ({ path, mode: 'merge', pending: pending.has(path) || undefined });
    const paths = record.paths && (0,collections/* unique */.Am)([...record.paths, ...pending.keys()]);
    const template = {
        repository,
        ref,
        tag: record.ref !== undefined && (0,versions/* versionOfTag */.mx)(ref) ? ref : undefined,
        commit,
        settings: selection && paths ? (0,lock/* settingsHash */.Sc)(asSynced) : undefined,
        files: paths?.map(unhashed) ?? [],
    };
    const complete = async () => {
        const commits = (0,collections/* unique */.Am)([commit, ...pending.values()].filter(collections/* isDefined */.O9).filter(objects/* isObjectId */.TS));
        const locks = await Promise.all(commits.map((each) => lockAt(asSynced, each, access)));
        const known = new Map(locks.flatMap(({ files }, at) => files.map((file) => [`${commits[at]}:${file.path}`, file])));
        const files = (paths ?? locks[0]?.files.map(({ path }) => path) ?? []).map((path) => ({
            ...unhashed(path),
            ...known.get(`${(pending.has(path) ? pending.get(path) : commit) ?? ''}:${path}`),
        }));
        return { ...template, files, excluded: locks[0]?.excluded };
    };
    return { ...template, complete };
}
async function readRecord(local) {
    const [lock, ...histories] = await Promise.all([rhiza_config/* RHIZA_LOCK_PATH */.xp, ...rhiza_config/* RHIZA_HISTORY_PATHS */.jm].map((at) => local.text(at)));
    const history = histories.find(collections/* isDefined */.O9);
    const lines = history?.split('\n').map((line) => line.trim());
    const older = {
        repository: history && /^# Template repository: *(\S+)/m.exec(history)?.[1],
        ref: history && /^# Template branch: *(\S+)/m.exec(history)?.[1],
        commit: undefined,
        selection: undefined,
        paths: lines?.filter((line) => line !== '' && !line.startsWith('#')),
        pending: new Map(),
    };
    const record = lock === undefined ? lines && older : lock_parseLock(lock, older);
    const paths = [...(record?.paths ?? []), ...(record?.pending.keys() ?? [])].map((path) => ({ path }));
    checkLockedPaths(paths, lock === undefined ? (rhiza_config/* RHIZA_HISTORY_PATHS */.jm[histories.indexOf(history)] ?? '') : rhiza_config/* RHIZA_LOCK_PATH */.xp);
    return record;
}
function lock_parseLock(text, older) {
    const root = (0,yaml/* parseYaml */.h)(text, rhiza_config/* RHIZA_LOCK_PATH */.xp);
    const commit = (root.text ?? (0,rhiza_config/* textAt */.$6)(root, 'sha'))?.toLowerCase();
    if (commit === undefined || !(0,objects/* isObjectId */.TS)(commit)) {
        throw new errors/* GovernanceError */.bX('The lock does not name a full commit id.', {
            place: { path: rhiza_config/* RHIZA_LOCK_PATH */.xp },
            hint: repairHint(rhiza_config/* RHIZA_LOCK_PATH */.xp),
        });
    }
    if (root.kind === 'scalar')
        return { ...older, commit };
    const selection = (0,rhiza_config/* readSelection */.he)(root, rhiza_config/* RHIZA_LOCK_PATH */.xp);
    const { profiles, bundles, include } = selection;
    const paths = (0,rhiza_config/* listAt */.gT)(root, 'files', rhiza_config/* RHIZA_LOCK_PATH */.xp);
    return {
        repository: (0,rhiza_config/* textAt */.$6)(root, 'repo'),
        ref: (0,rhiza_config/* textAt */.$6)(root, 'ref'),
        commit,
        selection: profiles.length + bundles.length + include.length > 0 ? selection : undefined,
        paths: paths.length > 0 ? paths : older.paths,
        pending: new Map(root.get('pending')?.entries.map(({ name, value }) => [name, value.text])),
    };
}

;// CONCATENATED MODULE: ./src/sync/lock/version-file.ts


// Repositories that follow NWarila/python-template record the synced tag beside the scripts that they were sent.
const SCRIPTS = '.github/scripts/';
const VERSION_PATH = `${SCRIPTS}.version`;
const sendsScripts = ({ files }) => files.some(({ path }) => path.startsWith(SCRIPTS)) && !files.some(({ path }) => path === VERSION_PATH);
/** The last sync, if the version file names a tag of this template. */
async function readVersionFile(local, config, access) {
    const tag = (await local.text(VERSION_PATH))?.trim();
    const { repository } = config;
    const commit = tag && (await access.sources.remote(repository).refs()).get(`refs/tags/${tag}`);
    if (!commit)
        return undefined;
    const locked = await lockAt(config, commit, access);
    return sendsScripts(locked) ? { repository, ref: tag, tag, commit, ...locked } : undefined;
}
/** Keeps an existing version file true. */
async function planVersionFile(local, before, after) {
    const recorded = before && sendsScripts(after) ? (await local.text(VERSION_PATH))?.trim() : undefined;
    if (!before || recorded !== (0,versions/* labelOf */.Wy)(before) || recorded === (0,versions/* labelOf */.Wy)(after))
        return [];
    return local.planText(VERSION_PATH, `${(0,versions/* labelOf */.Wy)(after)}\n`);
}

;// CONCATENATED MODULE: ./src/sync/lock/history.ts



async function readHistory(local, configs, access) {
    const [first] = configs;
    if (first?.rhiza) {
        return {
            synced: [await readRhizaLock(local, first, access)],
            removed: [],
            imported: false,
            async plan([after], now) {
                if (!after)
                    return [];
                const { planRhizaLock } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(8919)]).then(__webpack_require__.bind(__webpack_require__, 8919));
                return planRhizaLock(local, first, after, async () => now ?? access.sources.timeOf(after.repository, after.commit));
            },
        };
    }
    const lock = await readLock(local);
    const removed = [...(lock ?? [])];
    const synced = [];
    for (const config of configs) {
        const index = removed.findIndex(({ repository }) => repository.toLowerCase() === config.repository.toLowerCase());
        const [own] = index < 0 ? [] : removed.splice(index, 1);
        if (own)
            synced.push(own);
        else if (lock)
            synced.push(undefined);
        else
            synced.push((await readRhizaLock(local, config, access)) ?? (await readVersionFile(local, config, access)));
    }
    return {
        synced,
        removed,
        imported: !lock,
        async plan(after) {
            const versionFiles = await Promise.all(after.map((each, index) => planVersionFile(local, synced[index], each)));
            return [...(await planLock(local, lock, after)), ...versionFiles.flat().slice(0, 1)];
        },
    };
}

// EXTERNAL MODULE: ./src/sync/obstacles.ts
var obstacles = __webpack_require__(43889);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/sync/files/renames.ts




/** Git's threshold: half of the content is the same. */
const LEAST_SIMILARITY = 0.5;
/** A line in more files than this tells none of them apart. */
const COMMON_LINE_FILES = 50;
/** For the files that the template added, the dropped path that each one continues. */
function findRenames(dropped, added) {
    const pairs = new Map();
    const used = new Set();
    const pair = (from, to) => {
        if (used.has(from) || pairs.has(to))
            return;
        pairs.set(to, from);
        used.add(from);
    };
    const rest = () => [
        dropped.filter(({ path }) => !used.has(path)),
        added.filter(({ path }) => !pairs.has(path)),
    ];
    const steps = [bySource, bySimilarity, (from, to) => byMovedFolder(from, to, pairs)];
    for (const step of steps)
        for (const [from, to] of step(...rest()))
            pair(from, to);
    return pairs;
}
/** The manifest sends the same source somewhere else. */
function bySource(dropped, added) {
    const sources = (0,collections/* groupBy */.$z)(added, ({ src }) => src);
    return dropped.flatMap(({ path, src }) => (sources.get(src) ?? []).map((to) => [path, to.path]));
}
/** Best first. Among equals, as with copies of one file, the paths that end most alike go together. */
function bySimilarity(dropped, added) {
    if (dropped.length === 0)
        return [];
    const holders = new Map();
    for (const file of added.map(fingerprint)) {
        for (const key of file.keys)
            (0,collections/* getOrCreate */.Ic)(holders, key, () => []).push(file);
    }
    const scored = dropped.map(fingerprint).flatMap((from) => {
        const rare = [...from.keys].map((key) => holders.get(key) ?? []).filter((all) => all.length <= COMMON_LINE_FILES);
        return [...new Set(rare.flat())].map((to) => ({ from: from.path, to: to.path, score: similarity(from, to) }));
    });
    return scored
        .filter(({ score }) => score >= LEAST_SIMILARITY)
        .sort((a, b) => b.score - a.score || sharedTail(b.from, b.to) - sharedTail(a.from, a.to))
        .map(({ from, to }) => [from, to]);
}
function fingerprint({ path, content }) {
    const lines = content && ((0,base_text/* isBinary */.Go)(content) ? [content.toString('latin1')] : (0,files_content/* linesOf */.Dx)(content));
    return { path, keys: new Set(lines?.filter((line) => line.trim() !== '')) };
}
function similarity(a, b) {
    const shared = [...a.keys].filter((key) => b.keys.has(key)).length;
    return shared / Math.max(a.keys.size, b.keys.size);
}
/** A file that was rewritten, or is empty, follows the other files of its folder. */
function byMovedFolder(dropped, added, known) {
    const moves = new Set([...known].flatMap(([to, from]) => (sharedTail(from, to) > 0 ? differingHeads(from, to) : [])));
    const named = (0,collections/* groupBy */.$z)(added, ({ path }) => (0,paths/* baseName */.Fl)(path));
    return dropped.flatMap(({ path }) => (named.get((0,paths/* baseName */.Fl)(path)) ?? [])
        .filter((to) => moves.has(differingHeads(path, to.path)))
        .map((to) => [path, to.path]));
}
function sharedTail(a, b) {
    const [first, second] = [a.split('/').reverse(), b.split('/').reverse()];
    const differs = first.findIndex((part, index) => part !== second[index]);
    return differs < 0 ? first.length : differs;
}
function differingHeads(from, to) {
    const head = (path) => path.split('/').slice(0, -sharedTail(from, to)).join('/');
    return `${head(from)}\0${head(to)}`;
}

;// CONCATENATED MODULE: ./src/sync/plan-template.ts










/** The outcome of each file that one template offers or has dropped. */
async function planTemplate(target, offer, scene) {
    const { config, version, synced } = target;
    const { local, sources, handling, previous, claimed } = scene;
    const isWithheld = (0,template_offer/* withheldBy */.P)(config);
    const whyReleased = (path) => isWithheld(path) ? 'it is excluded' : offer.inLfs.includes(path) ? 'it is in Git LFS now' : undefined;
    const gone = synced?.files.filter(({ path }) => !claimed.has(path)) ?? [];
    const renames = await renamesAmong(gone.filter(({ path }) => whyReleased(path) === undefined), offer, scene);
    const moved = new Set(renames.values());
    const wasExcluded = new Map(synced?.excluded?.map((file) => [file.path, file.since ?? file.hash]));
    const origin = { repository: config.repository, commit: version.commit, vars: offer.vars };
    const header = { repository: config.repository, version: (0,versions/* labelOf */.Wy)(version) };
    const offered = offer.files.map(async (file) => {
        const oldPath = renames.get(file.path);
        const [here, there] = await Promise.all([local.read(file.path), oldPath && local.read(oldPath)]);
        const state = there ? { ...there, path: oldPath ?? '' } : here && { ...here, path: file.path };
        const earlier = previous.get(oldPath ?? file.path) ?? takenBack(file.path, here && wasExcluded.get(file.path));
        const base = () => (earlier ? baseOf(earlier, sources) : Promise.resolve(undefined));
        return decideOffered({ offered: file, origin, header, previous: earlier, local: state, base }, handling);
    });
    const dropped = gone
        .filter(({ path }) => !moved.has(path))
        .map(async (file) => decideDropped(file, await local.read(file.path), whyReleased(file.path)));
    return Promise.all([...offered, ...dropped]);
}
/** A file that is no longer excluded is known to be unedited if it is as the template had it back then. */
const takenBack = (path, hash) => hash === undefined ? undefined : { path, mode: 'merge', hash };
async function renamesAmong(gone, offer, scene) {
    const { local, sources, previous } = scene;
    const added = offer.files.filter(({ path, mode }) => mode !== 'seed' && !previous.has(path));
    const movable = gone.filter(({ hash }) => hash !== undefined);
    if (added.length === 0 || movable.length === 0)
        return new Map();
    const dropped = movable.map(async (file) => {
        const { path, src = path, hash } = file;
        const state = await local.read(path);
        const own = state && (0,files_content/* comparable */.Zm)(state.bytes, path);
        return { path, src, content: own && (0,files_content/* hashOf */.qQ)(own) === hash ? own : await baseOf(file, sources) };
    });
    const renames = findRenames(await Promise.all(dropped), added);
    // With a file at both paths, or a link at the old one, nothing can simply move.
    const possible = [...renames].map(async ([to, from]) => {
        const [old, next] = await Promise.all([local.read(from), local.read(to)]);
        return old && (next ?? old.kind === 'symlink') ? undefined : [to, from];
    });
    return new Map((await Promise.all(possible)).filter(collections/* isDefined */.O9));
}
/** The template's excluded files, each with the version that it had when it was excluded. */
function excludedFiles({ synced }, offer) {
    const earlier = new Map([
        ...(synced?.files.map(({ path, hash }) => [path, hash]) ?? []),
        ...(synced?.excluded?.map(({ path, hash, since }) => [path, since ?? hash]) ?? []),
    ]);
    return offer.excluded.map(({ path, hash }) => {
        const since = earlier.get(path);
        return since === undefined || since === hash ? { path, hash } : { path, hash, since };
    });
}
/** The lock's entry after `outcomes`. A branch that moved without changing our files is not worth a new one. */
function lockEntry(target, offer, outcomes) {
    const { config, version, synced } = target;
    const files = outcomes.flatMap(({ locked }) => locked ?? []).sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const isSame = synced?.settings !== undefined &&
        (synced.ref === version.ref || (synced.commit === version.commit && !config.rhiza)) &&
        (0,external_node_util_.isDeepStrictEqual)(synced.files.map(storedFile), files.map(storedFile));
    if (isSame)
        return synced;
    const { repository } = config;
    const excluded = excludedFiles(target, offer);
    return { repository, ...version, settings: (0,lock/* settingsHash */.Sc)(config), vars: offer.vars, files, excluded };
}

// EXTERNAL MODULE: ./src/sync/target.ts + 1 modules
var sync_target = __webpack_require__(78488);
;// CONCATENATED MODULE: ./src/sync/unfinished.ts






/** The synced files that still hold an earlier run's markers: each is resolved by `take`, or is still a conflict. */
async function settleMarkers(targets, local, take) {
    const outcomes = targets.flatMap(({ synced, offer }) => {
        if (!offer)
            return [];
        const offered = new Map(offer.files.map((file) => [file.path, file.content]));
        const merged = synced?.files.filter(({ mode }) => mode !== 'seed') ?? [];
        return merged.map(async (previous) => {
            const { path } = previous;
            const before = await local.read(path);
            if (!before || !(0,sync_target/* mayHoldMarkers */.As)(before.bytes))
                return [];
            const content = (0,template_content/* withPlainLineEnds */.BF)(before.bytes);
            const lines = (0,files_content/* linesOf */.Dx)(content);
            const markers = (0,conflict_markers/* findMarkers */.Xh)(lines, (0,files_content/* linesOf */.Dx)(offered.get(path) ?? Buffer.alloc(0)));
            if (!markers)
                return [];
            const side = take(path);
            const common = { path, previous, locked: previous };
            if (!side) {
                const detail = `conflict markers are still in it, from line ${markers.line}`;
                return [{ ...common, fate: 'conflict', detail, changes: [] }];
            }
            const text = (0,three_way/* takeSide */.pO)((0,conflict_markers/* parseMarkers */.FT)(lines, markers.size, path), side).join('\n');
            const after = { kind: before.kind, bytes: (0,template_content/* withLineEndsOf */.CS)(before.bytes, (0,template_content/* encodeLike */.sx)(content, text)) };
            const changes = (0,change/* changeBetween */.Vz)(path, before, after);
            return [{ ...common, fate: 'resolved', detail: `took the ${side} side`, changes }];
        });
    });
    return (await Promise.all(outcomes)).flat();
}

;// CONCATENATED MODULE: ./src/sync/plan.ts















/** Works out a whole sync, and writes nothing. */
async function planSync(request) {
    try {
        return await plan(request);
    }
    catch (error) {
        if (!(error instanceof fact/* UnknownFact */.vo))
            throw error;
        throw new errors/* GovernanceError */.bX(`${error.message}.`, { hint: 'Exclude the file, or use a full checkout.', cause: error });
    }
}
async function plan(request) {
    const { local, policies } = request;
    const { targets, history } = await findTargets(request);
    const claimed = (0,obstacles/* claimedPaths */.yT)(targets);
    const templates = await Promise.all(targets.map((target) => moveOf(target, local)));
    const notes = [...policies.notes, ...targets.flatMap(({ offer }) => offer?.notes ?? [])];
    const settled = await settleMarkers(targets, local, request.handling.take);
    const settlement = settled.flatMap(({ changes }) => changes);
    if (settled.some(({ fate }) => fate === 'conflict')) {
        return { templates, files: settled, changes: settlement, unfinished: true, notes };
    }
    const synced = [...targets.flatMap((target) => target.synced ?? []), ...history.removed];
    const previous = new Map(synced.flatMap(({ files }) => files.map((file) => [file.path, file])));
    const scene = { ...request, local: local.after(settlement), previous, claimed };
    const { outcomes, lock } = await planFiles(targets, scene, request.heldBack ?? new Set());
    const released = history.removed.flatMap(({ repository, files }) => files
        .filter(({ path }) => !claimed.has(path))
        .map(async (file) => decideDropped(file, await local.read(file.path), `${repository} is not under \`sync\` now`)));
    const changes = (0,change/* combineChanges */.Vr)([
        ...settlement,
        ...outcomes.flatMap((outcome) => outcome.changes),
        ...(await history.plan(lock, request.now)),
        ...(await planBumps(targets, local)),
    ]);
    (0,destinations/* checkDestinations */.WT)(changes, local.snapshot);
    const byPath = new Map(outcomes.map((outcome) => [outcome.path, outcome]));
    for (const outcome of settled) {
        if ((byPath.get(outcome.path)?.fate ?? 'unchanged') === 'unchanged')
            byPath.set(outcome.path, outcome);
    }
    const files = [...byPath.values(), ...(await Promise.all(released))].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    return { templates, files, changes, unfinished: false, notes };
}
async function findTargets(request) {
    const { local, policies, sources, bump } = request;
    const configs = await (0,config/* findTemplates */.zD)(local.snapshot, policies);
    if (!configs)
        throw (0,config/* noTemplates */.Xj)();
    const history = await readHistory(local, configs, request);
    const targets = configs.map(async (config, index) => {
        const recorded = history.synced[index];
        const defaultBranch = async () => (await request.defaultBranch()) ?? recorded?.vars?.[variables/* DEFAULT_BRANCH */.nU];
        const access = { sources, defaultBranch };
        const version = await (0,sync_target/* versionFor */.GX)(config, access, bump);
        const target = { config, version, synced: recorded, offer: undefined };
        if (!history.imported && (await (0,sync_target/* isCurrent */.Oz)(target, local, access)))
            return target;
        const offer = await (0,sync_target/* fetchOffer */.fq)(config, version, access);
        return { ...target, offer, synced: (await recorded?.complete?.()) ?? recorded };
    });
    return { targets: await Promise.all(targets), history };
}
async function planFiles(targets, scene, heldBack) {
    const planned = await Promise.all(targets.map(async (target) => {
        const outcomes = target.offer ? await planTemplate(target, target.offer, scene) : unchanged(target);
        return { target, outcomes: outcomes.map((outcome) => (0,obstacles/* holdBack */.d5)(outcome, heldBack)) };
    }));
    const changes = planned.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => outcome.changes));
    const deleted = new Set(changes.flatMap(({ op, path }) => (op === 'delete' ? path : [])));
    for (const each of planned) {
        each.outcomes = each.outcomes.map((outcome) => (0,obstacles/* unlessObstructed */.YW)(outcome, scene.local.snapshot, deleted));
    }
    return {
        outcomes: planned.flatMap(({ outcomes }) => outcomes),
        lock: planned.flatMap(({ target, outcomes }) => target.offer ? lockEntry(target, target.offer, outcomes) : (target.synced ?? [])),
    };
}
const unchanged = ({ synced }) => synced?.files.map((file) => ({ path: file.path, fate: 'unchanged', changes: [], locked: file, previous: file })) ??
    [];
async function moveOf(target, local) {
    const { config, version, synced, offer } = target;
    const excluded = (offer ? excludedFiles(target, offer) : synced?.excluded) ?? [];
    const changed = excluded.map(async ({ path, hash, since }) => {
        if (since === undefined)
            return [];
        const state = await local.read(path);
        return state && (0,files_content/* hashOf */.qQ)((0,files_content/* comparable */.Zm)(state.bytes, path)) === hash ? [] : [path];
    });
    return {
        repository: config.repository,
        from: synced?.commit ? { ref: synced.ref, commit: synced.commit, tag: synced.tag } : undefined,
        to: version,
        excludedChanged: (await Promise.all(changed)).flat(),
    };
}


/***/ }),

/***/ 77717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Q2: () => (/* binding */ hasMoved),
/* harmony export */   Qx: () => (/* binding */ excludedNotes),
/* harmony export */   td: () => (/* binding */ byUrgency),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _changes_preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34645);
/* harmony import */ var _files_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53187);
/* harmony import */ var _template_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56361);





function resultOf({ templates, files, changes, unfinished, notes }) {
    const conflicts = files.flatMap(({ fate, path }) => (fate === 'conflict' ? path : []));
    return {
        schemaVersion: 1,
        drift: changes.length > 0 || files.some(({ fate }) => fate === 'conflict' || fate === 'held-back'),
        templates,
        managed: files.filter(({ locked }) => locked).length,
        files: files.filter(({ fate }) => fate !== 'unchanged').map(_files_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .reportOf */ .EI),
        conflicts,
        changes: (0,_changes_preview_js__WEBPACK_IMPORTED_MODULE_1__.summarizeChanges)(changes),
        unfinished,
        notes,
    };
}
const byUrgency = (files) => files.toSorted((a, b) => _files_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .FATES */ .QH.indexOf(a.fate) - _files_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .FATES */ .QH.indexOf(b.fate));
const hasMoved = ({ from, to }) => from?.commit !== to.commit;
/** `v1.0.0 → v2.0.0`. */
function versionsOf(move) {
    const { from, to } = move;
    if (!from)
        return `${(0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(to)} (first sync)`;
    if (!hasMoved(move))
        return (0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(to);
    const isSameName = (0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(from) === (0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(to);
    return [from, to].map((version) => (0,_template_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(isSameName ? { commit: version.commit } : version)).join(' → ');
}
/** `1 conflict, 3 updated`. */
function tally(files) {
    const phrase = (fate, amount) => fate === 'conflict' ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, 'conflict') : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, fate, fate);
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(byUrgency(files), ({ fate }) => fate)].map(([fate, all]) => phrase(fate, all.length)).join(', ');
}
const excludedNotes = (templates) => templates.flatMap(({ repository, excludedChanged }) => excludedChanged.map((path) => `\`${path}\` is excluded, and ${repository} has changed it since.`));


/***/ }),

/***/ 28311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ syncText)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _report_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61791);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77717);




const COLOURS = {
    conflict: 'red',
    'held-back': 'red',
    replaced: 'yellow',
    kept: 'yellow',
    restored: 'yellow',
};
/** For a terminal or a job log. */
function syncText(result, manner, style = _report_style_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN */ .tZ) {
    const { templates, files, notes, unfinished } = result;
    const remarks = [...notes, ...(0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .excludedNotes */ .Qx)(templates)];
    const parts = [
        unfinished ? [] : templates.map((move) => style.bold((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(`${move.repository} ${(0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(move)}`))),
        (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .byUrgency */ .td)(files).flatMap((file) => fileLines(file, style)),
        remarks.map((remark) => `note: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(remark)}`),
        closingLines(result, manner),
    ];
    return `${parts.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}
function fileLines({ fate, path, from, detail, hunks }, style) {
    const label = fate.padEnd(9);
    const colour = COLOURS[fate];
    const name = (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(from === undefined ? path : `${from} → ${path}`);
    const line = `  ${colour ? style[colour](label) : label}  ${name}${detail ? style.dim(`: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(detail)}`) : ''}`;
    const lost = fate === 'replaced' && hunks ? (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visibleLines */ .gB)(hunks).split('\n') : [];
    return [line, ...lost.map((text) => `               ${style.red(text)}`)];
}
function closingLines(result, { destination, dryRun }) {
    const { drift, managed, files, conflicts, unfinished } = result;
    if (!drift)
        return [`Up to date: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'file')} managed.`];
    const counts = files.length > 0 ? (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(files) : 'only the recorded version changes';
    const outcome = {
        'work-tree': conflicts.length > 0 ? '' : ' Review the changes, then commit them with the lock.',
        check: ' Run `governance sync` to catch up.',
        'pull-request': '',
    };
    const first = unfinished
        ? 'Nothing more is synced until these conflicts are settled.'
        : `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(managed, 'file')} managed: ${counts}.${dryRun ? ' Nothing was written.' : outcome[destination]}`;
    if (conflicts.length === 0 || destination === 'pull-request')
        return [first];
    return [
        first,
        'Settle each conflict by editing its markers away, or with `governance sync --take template|local [PATH]`.',
    ];
}


/***/ }),

/***/ 47655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ DESTINATIONS),
  H: () => (/* binding */ runSync)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/sync/session.ts + 1 modules
var sync_session = __webpack_require__(1709);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/changes/work-tree.ts + 1 modules
var work_tree = __webpack_require__(54784);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: ./src/snapshot/commit.ts
var snapshot_commit = __webpack_require__(23651);
// EXTERNAL MODULE: ./src/snapshot/disk-reader.ts
var disk_reader = __webpack_require__(62127);
// EXTERNAL MODULE: ./src/sync/files/content.ts
var content = __webpack_require__(68598);
// EXTERNAL MODULE: ./src/sync/local-files.ts
var local_files = __webpack_require__(59666);
// EXTERNAL MODULE: ./src/sync/lock/lock.ts
var lock = __webpack_require__(70776);
// EXTERNAL MODULE: ./src/sync/plan.ts + 11 modules
var sync_plan = __webpack_require__(35236);
// EXTERNAL MODULE: ./src/sync/rhiza/config.ts
var config = __webpack_require__(85320);
// EXTERNAL MODULE: ./src/sync/target.ts + 1 modules
var target = __webpack_require__(78488);
;// CONCATENATED MODULE: ./src/sync/work-tree.ts















/** Brings the templates' changes into the work tree, uncommitted. */
async function syncWorkTree(checkout, session, options) {
    const { root, snapshot } = checkout;
    const { bump, take, dryRun } = options;
    const isTaken = take?.paths.length ? (0,glob/* pathMatcher */.kZ)(take.paths) : () => true;
    const plan = await (0,sync_plan/* planSync */.R)({
        ...session,
        local: new local_files/* LocalFiles */.h(snapshot, (path) => readIgnored(root, path)),
        handling: { markers: true, take: (path) => (isTaken(path) ? take?.side : undefined) },
        bump,
    });
    checkTakenPaths(take?.paths ?? [], plan.files);
    if (dryRun || plan.changes.length === 0)
        return plan;
    await refuseUncommitted(checkout, plan);
    await (0,work_tree.writeChanges)(checkout, plan.changes);
    return plan;
}
/** A regular file on disk that the snapshot leaves out. Links are not followed. */
function readIgnored(root, path) {
    const absolute = (0,external_node_path_.join)(root, path);
    const kind = (0,disk_reader/* kindOnDisk */.fA)((0,disk_reader/* statEntry */.lS)(absolute));
    if (kind !== 'file' && kind !== 'executable')
        return undefined;
    if (external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(absolute)) !== (0,external_node_path_.dirname)((0,external_node_path_.join)(external_node_fs_.realpathSync.native(root), path)))
        return undefined;
    return { kind, bytes: (0,external_node_fs_.readFileSync)(absolute) };
}
function checkTakenPaths(paths, files) {
    const contested = files.filter(({ fate }) => fate === 'conflict' || fate === 'resolved');
    const names = contested.flatMap(({ path, from }) => (from === undefined ? path : [path, from]));
    const idle = paths.find((path) => !names.some((0,glob/* pathMatcher */.kZ)([path])));
    if (idle === undefined)
        return;
    throw new errors/* GovernanceError */.bX(`There is no conflict in ${idle}.`, {
        hint: names.length > 0 ? `The conflicts are in ${(0,words/* listOf */.c3)(names, { limit: 10 })}.` : 'Run again without --take.',
    });
}
async function refuseUncommitted({ git, snapshot }, { changes, files }) {
    const synced = new Map(files.flatMap(({ previous }) => (previous ? [[previous.path, previous.hash]] : [])));
    const chosen = new Set(files.flatMap(({ fate, path }) => (fate === 'resolved' ? path : [])));
    // What is exactly as the last sync left it holds nothing of the user's, committed or not.
    const atStake = changes.filter(({ path, before }) => before &&
        path !== lock/* LOCK_PATH */.O0 &&
        path !== config/* RHIZA_LOCK_PATH */.xp &&
        !(chosen.has(path) && (0,target/* mayHoldMarkers */.As)(before.bytes)) &&
        (0,content/* hashOf */.qQ)((0,content/* comparable */.Zm)(before.bytes, path)) !== synced.get(path));
    const changed = git && atStake.length > 0 ? await changedPaths(git) : undefined;
    const dirty = [
        ...atStake.map(({ path }) => path).filter((path) => !snapshot.file(path)?.tracked || changed?.has(path)),
        ...(git ? await deletedWithEdits(git, files) : []),
    ];
    if (dirty.length === 0)
        return;
    throw new errors/* GovernanceError */.bX(`Sync would change ${(0,words/* listOf */.c3)(dirty, { limit: 10 })}, where there are uncommitted changes.`, {
        hint: `Nothing was written. ${git ? 'Commit or stash them' : 'Run `git init` and commit them'}, then sync again.`,
        exitCode: errors/* EXIT */.dc.failed,
    });
}
/** Files to restore that HEAD still has, with edits. The template's version in their place would quietly undo those. */
async function deletedWithEdits(git, files) {
    const restored = files.flatMap(({ fate, previous }) => (fate === 'restored' && previous ? previous : []));
    const commit = restored.length > 0 ? await (0,objects/* resolveCommit */.WL)(git, 'HEAD') : undefined;
    if (commit === undefined)
        return [];
    const head = await (0,snapshot_commit/* snapshotOfCommit */.H)(git, commit);
    const edited = restored.map(async ({ path, hash }) => {
        const bytes = await head.bytes(path);
        return bytes && (0,content/* hashOf */.qQ)((0,content/* comparable */.Zm)(bytes, path)) !== hash ? [path] : [];
    });
    return (await Promise.all(edited)).flat();
}
/** Tracked paths that differ from HEAD, and those whose edits git was told to overlook. */
async function changedPaths(git) {
    const [status, listing] = await Promise.all([
        git.records(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no']),
        git.records(['ls-files', '-z', '-v']),
    ]);
    const overlooked = listing.filter((record) => !record.startsWith('H'));
    return new Set([...status.map((record) => record.slice(3)), ...overlooked.map((record) => record.slice(2))]);
}

;// CONCATENATED MODULE: ./src/sync/run.ts



const DESTINATIONS = ['pull-request', 'work-tree', 'check'];
const NOTHING_PLANNED = { templates: [], files: [], changes: [], unfinished: false, notes: [] };
/** The use case behind the command and the action. */
async function runSync(checkout, host, options) {
    const { destination, dryRun, bump, token } = options;
    const session = await (0,sync_session/* openSession */.f)(checkout, host, options.sourceToken);
    const finish = (plan, failed) => ({
        plan,
        exitCode: failed || plan.files.some(({ fate }) => fate === 'conflict') ? errors/* EXIT */.dc.failed : errors/* EXIT */.dc.passed,
    });
    if (destination !== 'pull-request') {
        const plan = await syncWorkTree(checkout, session, { ...options, dryRun: dryRun || destination === 'check' });
        return finish(plan, destination === 'check' && plan.changes.length > 0);
    }
    const { syncPullRequest } = await Promise.all(/* import() */[__webpack_require__.e(1845), __webpack_require__.e(4119), __webpack_require__.e(5058), __webpack_require__.e(6876), __webpack_require__.e(7565)]).then(__webpack_require__.bind(__webpack_require__, 20647));
    const request = { bump, dryRun, token, options: options.pullRequest };
    const { plan = NOTHING_PLANNED, delivery } = await syncPullRequest(checkout, session, host, request);
    return { ...finish(plan, delivery.problems.length > 0), delivery };
}


/***/ }),

/***/ 60190:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = validate21;module.exports["default"] = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"governance sync lock","type":"object","properties":{"version":{"enum":[1]},"templates":{"type":"array","items":{"type":"object","properties":{"repository":{"type":"string","minLength":1},"ref":{"type":"string","minLength":1},"tag":{"type":"string","minLength":1},"commit":{"type":"string","pattern":"^([0-9a-f]{40}|[0-9a-f]{64})$","title":"a full commit id"},"settings":{"type":"string","minLength":1},"vars":{"type":"object","additionalProperties":{"type":"string"}},"files":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","minLength":1},"mode":{"enum":["overwrite","merge","marker-preserve","seed"]},"src":{"type":"string","minLength":1},"hash":{"type":"string","minLength":1},"executable":{"type":"boolean"},"regions":{"type":"object","additionalProperties":{"type":"string","minLength":1}},"pending":{"type":"boolean"},"tolerated":{"type":"boolean"},"origin":{"type":"object","properties":{"repository":{"type":"string","minLength":1},"commit":{"type":"string","pattern":"^([0-9a-f]{40}|[0-9a-f]{64})$","title":"a full commit id"},"vars":{"type":"object","additionalProperties":{"type":"string"}}},"additionalProperties":false,"required":["repository","commit"]}},"additionalProperties":false,"required":["path","mode"]}},"excluded":{"type":"array","items":{"type":"object","properties":{"path":{"type":"string","minLength":1},"hash":{"type":"string","minLength":1},"since":{"type":"string","minLength":1}},"additionalProperties":false,"required":["path","hash"]}}},"additionalProperties":false,"required":["repository","ref","commit","files"]}}},"additionalProperties":false,"required":["version","templates"]};const func2 = (__webpack_require__(36214)["default"]);const func6 = Object.prototype.hasOwnProperty;const pattern0 = new RegExp("^([0-9a-f]{40}|[0-9a-f]{64})$", "u");function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},message:"must have required property '"+"version"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.templates === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "templates"},message:"must have required property '"+"templates"+"'",schema:schema6.required,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!((key0 === "version") || (key0 === "templates"))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema6.properties.version.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.version.enum,parentSchema:schema6.properties.version,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.templates !== undefined){let data1 = data.templates;if(Array.isArray(data1)){const len0 = data1.length;for(let i0=0; i0<len0; i0++){let data2 = data1[i0];if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.repository === undefined){const err4 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/required",keyword:"required",params:{missingProperty: "repository"},message:"must have required property '"+"repository"+"'",schema:schema6.properties.templates.items.required,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data2.ref === undefined){const err5 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/required",keyword:"required",params:{missingProperty: "ref"},message:"must have required property '"+"ref"+"'",schema:schema6.properties.templates.items.required,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(data2.commit === undefined){const err6 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/required",keyword:"required",params:{missingProperty: "commit"},message:"must have required property '"+"commit"+"'",schema:schema6.properties.templates.items.required,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(data2.files === undefined){const err7 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema6.properties.templates.items.required,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}for(const key1 in data2){if(!((((((((key1 === "repository") || (key1 === "ref")) || (key1 === "tag")) || (key1 === "commit")) || (key1 === "settings")) || (key1 === "vars")) || (key1 === "files")) || (key1 === "excluded"))){const err8 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data2.repository !== undefined){let data3 = data2.repository;if(typeof data3 === "string"){if(func2(data3) < 1){const err9 = {instancePath:instancePath+"/templates/" + i0+"/repository",schemaPath:"#/properties/templates/items/properties/repository/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.repository,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}else {const err10 = {instancePath:instancePath+"/templates/" + i0+"/repository",schemaPath:"#/properties/templates/items/properties/repository/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.repository.type,parentSchema:schema6.properties.templates.items.properties.repository,data:data3};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data2.ref !== undefined){let data4 = data2.ref;if(typeof data4 === "string"){if(func2(data4) < 1){const err11 = {instancePath:instancePath+"/templates/" + i0+"/ref",schemaPath:"#/properties/templates/items/properties/ref/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.ref,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/templates/" + i0+"/ref",schemaPath:"#/properties/templates/items/properties/ref/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.ref.type,parentSchema:schema6.properties.templates.items.properties.ref,data:data4};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data2.tag !== undefined){let data5 = data2.tag;if(typeof data5 === "string"){if(func2(data5) < 1){const err13 = {instancePath:instancePath+"/templates/" + i0+"/tag",schemaPath:"#/properties/templates/items/properties/tag/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.tag,data:data5};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}else {const err14 = {instancePath:instancePath+"/templates/" + i0+"/tag",schemaPath:"#/properties/templates/items/properties/tag/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.tag.type,parentSchema:schema6.properties.templates.items.properties.tag,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data2.commit !== undefined){let data6 = data2.commit;if(typeof data6 === "string"){if(!pattern0.test(data6)){const err15 = {instancePath:instancePath+"/templates/" + i0+"/commit",schemaPath:"#/properties/templates/items/properties/commit/pattern",keyword:"pattern",params:{pattern: "^([0-9a-f]{40}|[0-9a-f]{64})$"},message:"must match pattern \""+"^([0-9a-f]{40}|[0-9a-f]{64})$"+"\"",schema:"^([0-9a-f]{40}|[0-9a-f]{64})$",parentSchema:schema6.properties.templates.items.properties.commit,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}else {const err16 = {instancePath:instancePath+"/templates/" + i0+"/commit",schemaPath:"#/properties/templates/items/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.commit.type,parentSchema:schema6.properties.templates.items.properties.commit,data:data6};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data2.settings !== undefined){let data7 = data2.settings;if(typeof data7 === "string"){if(func2(data7) < 1){const err17 = {instancePath:instancePath+"/templates/" + i0+"/settings",schemaPath:"#/properties/templates/items/properties/settings/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.settings,data:data7};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}else {const err18 = {instancePath:instancePath+"/templates/" + i0+"/settings",schemaPath:"#/properties/templates/items/properties/settings/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.settings.type,parentSchema:schema6.properties.templates.items.properties.settings,data:data7};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data2.vars !== undefined){let data8 = data2.vars;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key2 in data8){let data9 = data8[key2];if(typeof data9 !== "string"){const err19 = {instancePath:instancePath+"/templates/" + i0+"/vars/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/templates/items/properties/vars/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.vars.additionalProperties.type,parentSchema:schema6.properties.templates.items.properties.vars.additionalProperties,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}}else {const err20 = {instancePath:instancePath+"/templates/" + i0+"/vars",schemaPath:"#/properties/templates/items/properties/vars/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.vars.type,parentSchema:schema6.properties.templates.items.properties.vars,data:data8};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data2.files !== undefined){let data10 = data2.files;if(Array.isArray(data10)){const len1 = data10.length;for(let i1=0; i1<len1; i1++){let data11 = data10[i1];if(data11 && typeof data11 == "object" && !Array.isArray(data11)){if(data11.path === undefined){const err21 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1,schemaPath:"#/properties/templates/items/properties/files/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.templates.items.properties.files.items.required,parentSchema:schema6.properties.templates.items.properties.files.items,data:data11};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if(data11.mode === undefined){const err22 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1,schemaPath:"#/properties/templates/items/properties/files/items/required",keyword:"required",params:{missingProperty: "mode"},message:"must have required property '"+"mode"+"'",schema:schema6.properties.templates.items.properties.files.items.required,parentSchema:schema6.properties.templates.items.properties.files.items,data:data11};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}for(const key3 in data11){if(!(func6.call(schema6.properties.templates.items.properties.files.items.properties, key3))){const err23 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1,schemaPath:"#/properties/templates/items/properties/files/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.templates.items.properties.files.items,data:data11};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data11.path !== undefined){let data12 = data11.path;if(typeof data12 === "string"){if(func2(data12) < 1){const err24 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/path",schemaPath:"#/properties/templates/items/properties/files/items/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.files.items.properties.path,data:data12};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}else {const err25 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/path",schemaPath:"#/properties/templates/items/properties/files/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.path.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.path,data:data12};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data11.mode !== undefined){let data13 = data11.mode;if(!((((data13 === "overwrite") || (data13 === "merge")) || (data13 === "marker-preserve")) || (data13 === "seed"))){const err26 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/mode",schemaPath:"#/properties/templates/items/properties/files/items/properties/mode/enum",keyword:"enum",params:{allowedValues: schema6.properties.templates.items.properties.files.items.properties.mode.enum},message:"must be equal to one of the allowed values",schema:schema6.properties.templates.items.properties.files.items.properties.mode.enum,parentSchema:schema6.properties.templates.items.properties.files.items.properties.mode,data:data13};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data11.src !== undefined){let data14 = data11.src;if(typeof data14 === "string"){if(func2(data14) < 1){const err27 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/src",schemaPath:"#/properties/templates/items/properties/files/items/properties/src/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.files.items.properties.src,data:data14};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}else {const err28 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/src",schemaPath:"#/properties/templates/items/properties/files/items/properties/src/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.src.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.src,data:data14};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data11.hash !== undefined){let data15 = data11.hash;if(typeof data15 === "string"){if(func2(data15) < 1){const err29 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/hash",schemaPath:"#/properties/templates/items/properties/files/items/properties/hash/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.files.items.properties.hash,data:data15};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}else {const err30 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/hash",schemaPath:"#/properties/templates/items/properties/files/items/properties/hash/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.hash.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.hash,data:data15};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data11.executable !== undefined){let data16 = data11.executable;if(typeof data16 !== "boolean"){const err31 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/executable",schemaPath:"#/properties/templates/items/properties/files/items/properties/executable/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.templates.items.properties.files.items.properties.executable.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.executable,data:data16};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data11.regions !== undefined){let data17 = data11.regions;if(data17 && typeof data17 == "object" && !Array.isArray(data17)){for(const key4 in data17){let data18 = data17[key4];if(typeof data18 === "string"){if(func2(data18) < 1){const err32 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/regions/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/templates/items/properties/files/items/properties/regions/additionalProperties/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.files.items.properties.regions.additionalProperties,data:data18};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}else {const err33 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/regions/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/templates/items/properties/files/items/properties/regions/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.regions.additionalProperties.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.regions.additionalProperties,data:data18};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/regions",schemaPath:"#/properties/templates/items/properties/files/items/properties/regions/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.files.items.properties.regions.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.regions,data:data17};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data11.pending !== undefined){let data19 = data11.pending;if(typeof data19 !== "boolean"){const err35 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/pending",schemaPath:"#/properties/templates/items/properties/files/items/properties/pending/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.templates.items.properties.files.items.properties.pending.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.pending,data:data19};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data11.tolerated !== undefined){let data20 = data11.tolerated;if(typeof data20 !== "boolean"){const err36 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/tolerated",schemaPath:"#/properties/templates/items/properties/files/items/properties/tolerated/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema6.properties.templates.items.properties.files.items.properties.tolerated.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.tolerated,data:data20};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}if(data11.origin !== undefined){let data21 = data11.origin;if(data21 && typeof data21 == "object" && !Array.isArray(data21)){if(data21.repository === undefined){const err37 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/required",keyword:"required",params:{missingProperty: "repository"},message:"must have required property '"+"repository"+"'",schema:schema6.properties.templates.items.properties.files.items.properties.origin.required,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin,data:data21};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if(data21.commit === undefined){const err38 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/required",keyword:"required",params:{missingProperty: "commit"},message:"must have required property '"+"commit"+"'",schema:schema6.properties.templates.items.properties.files.items.properties.origin.required,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin,data:data21};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}for(const key5 in data21){if(!(((key5 === "repository") || (key5 === "commit")) || (key5 === "vars"))){const err39 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin,data:data21};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}if(data21.repository !== undefined){let data22 = data21.repository;if(typeof data22 === "string"){if(func2(data22) < 1){const err40 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/repository",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/repository/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.repository,data:data22};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}else {const err41 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/repository",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/repository/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.repository.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.repository,data:data22};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}if(data21.commit !== undefined){let data23 = data21.commit;if(typeof data23 === "string"){if(!pattern0.test(data23)){const err42 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/commit",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/commit/pattern",keyword:"pattern",params:{pattern: "^([0-9a-f]{40}|[0-9a-f]{64})$"},message:"must match pattern \""+"^([0-9a-f]{40}|[0-9a-f]{64})$"+"\"",schema:"^([0-9a-f]{40}|[0-9a-f]{64})$",parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.commit,data:data23};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}else {const err43 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/commit",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.commit.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.commit,data:data23};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}if(data21.vars !== undefined){let data24 = data21.vars;if(data24 && typeof data24 == "object" && !Array.isArray(data24)){for(const key6 in data24){let data25 = data24[key6];if(typeof data25 !== "string"){const err44 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/vars/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/vars/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.vars.additionalProperties.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.vars.additionalProperties,data:data25};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}}else {const err45 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin/vars",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/properties/vars/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.vars.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin.properties.vars,data:data24};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}else {const err46 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1+"/origin",schemaPath:"#/properties/templates/items/properties/files/items/properties/origin/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.files.items.properties.origin.type,parentSchema:schema6.properties.templates.items.properties.files.items.properties.origin,data:data21};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}}else {const err47 = {instancePath:instancePath+"/templates/" + i0+"/files/" + i1,schemaPath:"#/properties/templates/items/properties/files/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.files.items.type,parentSchema:schema6.properties.templates.items.properties.files.items,data:data11};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}else {const err48 = {instancePath:instancePath+"/templates/" + i0+"/files",schemaPath:"#/properties/templates/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.templates.items.properties.files.type,parentSchema:schema6.properties.templates.items.properties.files,data:data10};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}if(data2.excluded !== undefined){let data26 = data2.excluded;if(Array.isArray(data26)){const len2 = data26.length;for(let i2=0; i2<len2; i2++){let data27 = data26[i2];if(data27 && typeof data27 == "object" && !Array.isArray(data27)){if(data27.path === undefined){const err49 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2,schemaPath:"#/properties/templates/items/properties/excluded/items/required",keyword:"required",params:{missingProperty: "path"},message:"must have required property '"+"path"+"'",schema:schema6.properties.templates.items.properties.excluded.items.required,parentSchema:schema6.properties.templates.items.properties.excluded.items,data:data27};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if(data27.hash === undefined){const err50 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2,schemaPath:"#/properties/templates/items/properties/excluded/items/required",keyword:"required",params:{missingProperty: "hash"},message:"must have required property '"+"hash"+"'",schema:schema6.properties.templates.items.properties.excluded.items.required,parentSchema:schema6.properties.templates.items.properties.excluded.items,data:data27};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}for(const key7 in data27){if(!(((key7 === "path") || (key7 === "hash")) || (key7 === "since"))){const err51 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2,schemaPath:"#/properties/templates/items/properties/excluded/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties",schema:false,parentSchema:schema6.properties.templates.items.properties.excluded.items,data:data27};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}if(data27.path !== undefined){let data28 = data27.path;if(typeof data28 === "string"){if(func2(data28) < 1){const err52 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/path",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/path/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.path,data:data28};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}else {const err53 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/path",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/path/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.excluded.items.properties.path.type,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.path,data:data28};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data27.hash !== undefined){let data29 = data27.hash;if(typeof data29 === "string"){if(func2(data29) < 1){const err54 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/hash",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/hash/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.hash,data:data29};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}else {const err55 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/hash",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/hash/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.excluded.items.properties.hash.type,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.hash,data:data29};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data27.since !== undefined){let data30 = data27.since;if(typeof data30 === "string"){if(func2(data30) < 1){const err56 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/since",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/since/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.since,data:data30};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}else {const err57 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2+"/since",schemaPath:"#/properties/templates/items/properties/excluded/items/properties/since/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema6.properties.templates.items.properties.excluded.items.properties.since.type,parentSchema:schema6.properties.templates.items.properties.excluded.items.properties.since,data:data30};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}}else {const err58 = {instancePath:instancePath+"/templates/" + i0+"/excluded/" + i2,schemaPath:"#/properties/templates/items/properties/excluded/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.properties.excluded.items.type,parentSchema:schema6.properties.templates.items.properties.excluded.items,data:data27};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}}else {const err59 = {instancePath:instancePath+"/templates/" + i0+"/excluded",schemaPath:"#/properties/templates/items/properties/excluded/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.templates.items.properties.excluded.type,parentSchema:schema6.properties.templates.items.properties.excluded,data:data26};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}}else {const err60 = {instancePath:instancePath+"/templates/" + i0,schemaPath:"#/properties/templates/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.properties.templates.items.type,parentSchema:schema6.properties.templates.items,data:data2};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}}else {const err61 = {instancePath:instancePath+"/templates",schemaPath:"#/properties/templates/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema6.properties.templates.type,parentSchema:schema6.properties.templates,data:data1};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}}else {const err62 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}validate21.errors = vErrors;return errors === 0;}

/***/ })

};
;