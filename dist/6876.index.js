"use strict";
exports.id = 6876;
exports.ids = [6876];
exports.modules = {

/***/ 34029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ pathsToHoldBack),
/* harmony export */   fe: () => (/* binding */ toSteps),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* unused harmony export isWorkflow */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19987);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94330);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71193);
/* harmony import */ var _destinations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37808);
/* harmony import */ var _lfs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98502);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30113);








const isWorkflow = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, '.github/workflows');
/** The paths that need the workflows permission, and the other half of each rename that has one. */
function pathsToHoldBack(changes) {
    return changes.flatMap((change) => {
        const paths = change.op === 'write' && change.renamedFrom ? [change.renamedFrom, change.path] : [change.path];
        return paths.some(isWorkflow) ? paths : [];
    });
}
/** Checks each commit against the tree that it goes on, without the paths `leftOut` and what is already there. */
function toSteps(start, commits, leftOut) {
    const steps = [];
    // Commits made elsewhere may come again after they were delivered; a path that has its last state is left alone.
    const last = new Map(commits.flatMap(({ changes }) => changes.map((change) => [change.path, (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .stateAfter */ .W_)(change)])));
    const isWanted = ({ path }) => !leftOut.has(path) && !holds(start, path, last.get(path));
    for (const { message, changes: planned } of commits) {
        const tree = steps.at(-1)?.result ?? start;
        (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .checkDestinations */ .WT)(planned);
        const changes = planned.filter((change) => isWanted(change) && !holds(tree, change.path, (0,_change_js__WEBPACK_IMPORTED_MODULE_4__/* .stateAfter */ .W_)(change)));
        (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .checkDestinations */ .WT)(changes, tree);
        const huge = changes.find((change) => change.op === 'write' && change.bytes.length > _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_READ_BYTES */ .qT);
        if (huge)
            throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(huge.path, 'it is too large to deliver');
        const pointer = changes.find((change) => isNewPointer(change, tree));
        if (pointer)
            throw (0,_destinations_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(pointer.path, 'its content is in Git LFS, which a pull request made this way cannot carry');
        const stale = changes.find(({ path, before }) => !holds(tree, path, before));
        if (stale) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${stale.path} on GitHub is not the file that this change was planned for.`, {
                hint: 'Nothing was pushed. Plan again from the current branch.',
                exitCode: _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.failed,
            });
        }
        if (changes.length > 0)
            steps.push({ message, changes, result: (0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .snapshotAfter */ .f)(tree, changes) });
    }
    return steps;
}
/** A pointer that only moves has its content on GitHub already. */
function isNewPointer(change, tree) {
    const oid = change.op === 'write' && (0,_lfs_js__WEBPACK_IMPORTED_MODULE_7__/* .lfsContentId */ .y)(change.bytes) ? (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_2__/* .blobId */ .z)(change.bytes) : undefined;
    return oid !== undefined && !tree.files.some((file) => file.oid === oid);
}
function holds(tree, path, state) {
    const file = tree.file(path);
    return state ? file?.kind === state.kind && file.oid === (0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_2__/* .blobId */ .z)(state.bytes) : !file;
}


/***/ }),

/***/ 56876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deliver: () => (/* binding */ deliver)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/repository-name.ts
var repository_name = __webpack_require__(13585);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(73116);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(71193);
;// CONCATENATED MODULE: ./src/changes/tree-diff.ts

const isSameEntry = (a, b) => a?.oid === b?.oid && a?.kind === b?.kind;
/** The paths at which two trees differ, sorted. No content is read. */
function diffTrees(from, to) {
    const added = to.files.filter(({ path }) => !from.has(path));
    return [
        ...from.files.map((before) => ({ path: before.path, before, after: to.file(before.path) })),
        ...added.map((after) => ({ path: after.path, before: undefined, after })),
    ]
        .filter(({ before, after }) => !isSameEntry(before, after))
        .sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}

;// CONCATENATED MODULE: ./src/changes/branch/authorship.ts

async function readAuthorship(remote, { tip, forkPoint, commits }) {
    const authorship = { ours: new Set(), theirs: new Set() };
    if (tip === undefined || forkPoint === undefined)
        return authorship;
    for (const { sha, parents, isOurs } of commits ?? [{ sha: tip, parents: [forkPoint], isOurs: false }]) {
        const tree = await remote.snapshotOf(sha);
        const [first = [], ...others] = await Promise.all(parents.map(async (parent) => diffTrees(await remote.snapshotOf(parent), tree).map(({ path }) => path)));
        // A merge has only changed what differs from all of its parents.
        const changed = first.filter((path) => others.every((paths) => paths.includes(path)));
        for (const path of changed)
            authorship[isOurs ? 'ours' : 'theirs'].add(path);
    }
    return authorship;
}
/** The files that `commits` would create again after a person deleted ours, and the other half of each such rename. */
async function deletedByPeople(commits, authorship) {
    const created = commits
        .flatMap(({ changes }) => changes.filter((change) => change.op === 'write'))
        .filter(({ before }) => !before);
    if (created.length === 0)
        return [];
    const { ours, theirs } = await authorship();
    return created
        .filter(({ path }) => ours.has(path) && theirs.has(path))
        .flatMap(({ path, renamedFrom }) => (renamedFrom === undefined ? path : [path, renamedFrom]));
}

// EXTERNAL MODULE: ./src/changes/request/body.ts
var request_body = __webpack_require__(74823);
// EXTERNAL MODULE: ./src/changes/branch/seal.ts
var branch_seal = __webpack_require__(38489);
;// CONCATENATED MODULE: ./src/changes/branch/branch-state.ts




async function readBranch(remote, branch, baseTip) {
    const [tip, pulls] = await Promise.all([remote.tipOf(branch), listPullRequests(remote, branch)]);
    const closed = pulls.filter(({ state }) => state !== 'open');
    const state = { tip, open: pulls.find(({ state }) => state === 'open'), closed };
    if (tip === undefined)
        return state;
    // A squash or rebase leaves the branch's commits out of the base's history, though the base has their content.
    const settled = closed.map(({ merged_at, head, body }) => (merged_at ? head.sha : (0,request_body/* recordIn */.Rn)(body).retired));
    if (!state.open && settled.includes(tip))
        return state;
    const route = 'GET /repos/{owner}/{repo}/compare/{basehead}';
    const compared = await (0,github_errors/* ifFound */.MW)(remote.client.request(route, { ...remote.repository, basehead: `${baseTip}...${tip}` }));
    if (!compared) {
        throw new errors/* GovernanceError */.bX(`The branch ${branch} shares no history with the base.`, {
            hint: 'Delete it if nothing on it is needed, or set `pullRequest.branch` to another name.',
        });
    }
    const { data } = compared;
    const changes = new Map(data.commits.map(({ sha, commit }) => [sha, (0,branch_seal/* changeSealedIn */.gC)(commit)]));
    const change = changes.get(tip);
    if (data.total_commits === changes.size && [...changes.values()].every(Boolean))
        return { ...state, change };
    // Once the base has been merged in after a squash, git's own merge base is the later and better one.
    const squashed = data.commits.findLastIndex(({ sha }) => settled.includes(sha));
    const hasMergedSince = data.commits.slice(squashed + 1).some(({ parents }) => parents.length > 1);
    const forkPoint = (hasMergedSince ? undefined : data.commits[squashed]?.sha) ?? data.merge_base_commit.sha;
    const commits = data.commits.slice(squashed + 1).map(({ sha, parents }) => ({
        sha,
        parents: parents.map((parent) => parent.sha),
        isOurs: changes.get(sha) !== undefined,
    }));
    return { ...state, change, forkPoint, ...(data.total_commits === changes.size && { commits }) };
}
/** The requests from `branch`, newest first. */
async function listPullRequests({ client, repository }, branch) {
    const { data } = await client.request('GET /repos/{owner}/{repo}/pulls', {
        ...repository,
        head: `${repository.owner}:${branch}`,
        state: 'all',
        per_page: 30,
    });
    return data.filter(({ head }) => head.ref === branch).sort((a, b) => b.number - a.number);
}

;// CONCATENATED MODULE: ./node_modules/node-diff3/dist/diff3.mjs
// src/diff3.mjs
function LCS(buffer1, buffer2) {
  let equivalenceClasses = Object.create(null);
  for (let j = 0;j < buffer2.length; j++) {
    const item = buffer2[j];
    if (equivalenceClasses[item]) {
      equivalenceClasses[item].push(j);
    } else {
      equivalenceClasses[item] = [j];
    }
  }
  const NULLRESULT = { buffer1index: -1, buffer2index: -1, chain: null };
  let candidates = [NULLRESULT];
  for (let i = 0;i < buffer1.length; i++) {
    const item = buffer1[i];
    const buffer2indices = equivalenceClasses[item] || [];
    let r = 0;
    let c = candidates[0];
    for (const j of buffer2indices) {
      let s;
      for (s = r;s < candidates.length; s++) {
        if (candidates[s].buffer2index < j && (s === candidates.length - 1 || candidates[s + 1].buffer2index > j)) {
          break;
        }
      }
      if (s < candidates.length) {
        const newCandidate = { buffer1index: i, buffer2index: j, chain: candidates[s] };
        if (r === candidates.length) {
          candidates.push(c);
        } else {
          candidates[r] = c;
        }
        r = s + 1;
        c = newCandidate;
        if (r === candidates.length) {
          break;
        }
      }
    }
    candidates[r] = c;
  }
  return candidates[candidates.length - 1];
}
function diffComm(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  let common = { common: [] };
  function processCommon() {
    if (common.common.length) {
      common.common.reverse();
      result.push(common);
      common = { common: [] };
    }
  }
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    let different = { buffer1: [], buffer2: [] };
    while (--tail1 > candidate.buffer1index) {
      different.buffer1.push(buffer1[tail1]);
    }
    while (--tail2 > candidate.buffer2index) {
      different.buffer2.push(buffer2[tail2]);
    }
    if (different.buffer1.length || different.buffer2.length) {
      processCommon();
      different.buffer1.reverse();
      different.buffer2.reverse();
      result.push(different);
    }
    if (tail1 >= 0) {
      common.common.push(buffer1[tail1]);
    }
  }
  processCommon();
  result.reverse();
  return result;
}
function diffIndices(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    const mismatchLength1 = tail1 - candidate.buffer1index - 1;
    const mismatchLength2 = tail2 - candidate.buffer2index - 1;
    tail1 = candidate.buffer1index;
    tail2 = candidate.buffer2index;
    if (mismatchLength1 || mismatchLength2) {
      result.push({
        buffer1: [tail1 + 1, mismatchLength1],
        buffer1Content: buffer1.slice(tail1 + 1, tail1 + 1 + mismatchLength1),
        buffer2: [tail2 + 1, mismatchLength2],
        buffer2Content: buffer2.slice(tail2 + 1, tail2 + 1 + mismatchLength2)
      });
    }
  }
  result.reverse();
  return result;
}
function diffPatch(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  function chunkDescription(buffer, offset, length) {
    let chunk = [];
    for (let i = 0;i < length; i++) {
      chunk.push(buffer[offset + i]);
    }
    return {
      offset,
      length,
      chunk
    };
  }
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    const mismatchLength1 = tail1 - candidate.buffer1index - 1;
    const mismatchLength2 = tail2 - candidate.buffer2index - 1;
    tail1 = candidate.buffer1index;
    tail2 = candidate.buffer2index;
    if (mismatchLength1 || mismatchLength2) {
      result.push({
        buffer1: chunkDescription(buffer1, candidate.buffer1index + 1, mismatchLength1),
        buffer2: chunkDescription(buffer2, candidate.buffer2index + 1, mismatchLength2)
      });
    }
  }
  result.reverse();
  return result;
}
function diff3MergeRegions(a, o, b) {
  let hunks = [];
  function addHunk(h, ab) {
    hunks.push({
      ab,
      oStart: h.buffer1[0],
      oLength: h.buffer1[1],
      abStart: h.buffer2[0],
      abLength: h.buffer2[1]
    });
  }
  diffIndices(o, a).forEach((item) => addHunk(item, "a"));
  diffIndices(o, b).forEach((item) => addHunk(item, "b"));
  hunks.sort((x, y) => x.oStart - y.oStart);
  let results = [];
  let currOffset = 0;
  function advanceTo(endOffset) {
    if (endOffset > currOffset) {
      results.push({
        stable: true,
        buffer: "o",
        bufferStart: currOffset,
        bufferLength: endOffset - currOffset,
        bufferContent: o.slice(currOffset, endOffset)
      });
      currOffset = endOffset;
    }
  }
  while (hunks.length) {
    let hunk = hunks.shift();
    let regionStart = hunk.oStart;
    let regionEnd = hunk.oStart + hunk.oLength;
    let regionHunks = [hunk];
    advanceTo(regionStart);
    while (hunks.length) {
      const nextHunk = hunks[0];
      const nextHunkStart = nextHunk.oStart;
      if (nextHunkStart > regionEnd)
        break;
      regionEnd = Math.max(regionEnd, nextHunkStart + nextHunk.oLength);
      regionHunks.push(hunks.shift());
    }
    if (regionHunks.length === 1) {
      if (hunk.abLength > 0) {
        const buffer = hunk.ab === "a" ? a : b;
        results.push({
          stable: true,
          buffer: hunk.ab,
          bufferStart: hunk.abStart,
          bufferLength: hunk.abLength,
          bufferContent: buffer.slice(hunk.abStart, hunk.abStart + hunk.abLength)
        });
      }
    } else {
      let bounds = {
        a: [a.length, -1, o.length, -1],
        b: [b.length, -1, o.length, -1]
      };
      while (regionHunks.length) {
        hunk = regionHunks.shift();
        const oStart = hunk.oStart;
        const oEnd = oStart + hunk.oLength;
        const abStart = hunk.abStart;
        const abEnd = abStart + hunk.abLength;
        let b2 = bounds[hunk.ab];
        b2[0] = Math.min(abStart, b2[0]);
        b2[1] = Math.max(abEnd, b2[1]);
        b2[2] = Math.min(oStart, b2[2]);
        b2[3] = Math.max(oEnd, b2[3]);
      }
      const aStart = bounds.a[0] + (regionStart - bounds.a[2]);
      const aEnd = bounds.a[1] + (regionEnd - bounds.a[3]);
      const bStart = bounds.b[0] + (regionStart - bounds.b[2]);
      const bEnd = bounds.b[1] + (regionEnd - bounds.b[3]);
      let result = {
        stable: false,
        aStart,
        aLength: aEnd - aStart,
        aContent: a.slice(aStart, aEnd),
        oStart: regionStart,
        oLength: regionEnd - regionStart,
        oContent: o.slice(regionStart, regionEnd),
        bStart,
        bLength: bEnd - bStart,
        bContent: b.slice(bStart, bEnd)
      };
      results.push(result);
    }
    currOffset = regionEnd;
  }
  advanceTo(o.length);
  return results;
}
function diff3Merge(a, o, b, options) {
  let defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/
  };
  options = Object.assign(defaults, options);
  if (typeof a === "string")
    a = a.split(options.stringSeparator);
  if (typeof o === "string")
    o = o.split(options.stringSeparator);
  if (typeof b === "string")
    b = b.split(options.stringSeparator);
  let results = [];
  const regions = diff3MergeRegions(a, o, b);
  let okBuffer = [];
  function flushOk() {
    if (okBuffer.length) {
      results.push({ ok: okBuffer });
    }
    okBuffer = [];
  }
  function isFalseConflict(a2, b2) {
    if (a2.length !== b2.length)
      return false;
    for (let i = 0;i < a2.length; i++) {
      if (a2[i] !== b2[i])
        return false;
    }
    return true;
  }
  regions.forEach((region) => {
    if (region.stable) {
      okBuffer.push(...region.bufferContent);
    } else {
      if (options.excludeFalseConflicts && isFalseConflict(region.aContent, region.bContent)) {
        okBuffer.push(...region.aContent);
      } else {
        flushOk();
        results.push({
          conflict: {
            a: region.aContent,
            aIndex: region.aStart,
            o: region.oContent,
            oIndex: region.oStart,
            b: region.bContent,
            bIndex: region.bStart
          }
        });
      }
    }
  });
  flushOk();
  return results;
}
function mergeDiff3(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const oSection = "|||||||" + (options.label.o ? ` ${options.label.o}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else if (region.conflict) {
      conflict = true;
      result = result.concat([aSection], region.conflict.a, [oSection], region.conflict.o, [xSection], region.conflict.b, [bSection]);
    }
  });
  return {
    conflict,
    result
  };
}
function merge(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else if (region.conflict) {
      conflict = true;
      result = result.concat([aSection], region.conflict.a, [xSection], region.conflict.b, [bSection]);
    }
  });
  return {
    conflict,
    result
  };
}
function mergeDigIn(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else {
      const c = diffComm(region.conflict.a, region.conflict.b);
      for (const inner of c) {
        if (inner.common) {
          result = result.concat(inner.common);
        } else {
          conflict = true;
          result = result.concat([aSection], inner.buffer1, [xSection], inner.buffer2, [bSection]);
        }
      }
    }
  });
  return {
    conflict,
    result
  };
}
function patch(buffer, patch2) {
  let result = [];
  let currOffset = 0;
  function advanceTo(targetOffset) {
    while (currOffset < targetOffset) {
      result.push(buffer[currOffset]);
      currOffset++;
    }
  }
  for (const chunk of patch2) {
    advanceTo(chunk.buffer1.offset);
    for (const item of chunk.buffer2.chunk) {
      result.push(item);
    }
    currOffset += chunk.buffer1.length;
  }
  advanceTo(buffer.length);
  return result;
}
function stripPatch(patch2) {
  return patch2.map((chunk) => ({
    buffer1: { offset: chunk.buffer1.offset, length: chunk.buffer1.length },
    buffer2: { chunk: chunk.buffer2.chunk }
  }));
}
function invertPatch(patch2) {
  return patch2.map((chunk) => ({
    buffer1: chunk.buffer2,
    buffer2: chunk.buffer1
  }));
}


//# debugId=78A7F40B895BC9BF64756E2164756E21
//# sourceMappingURL=diff3.mjs.map

// EXTERNAL MODULE: ./src/base/fact.ts
var fact = __webpack_require__(41495);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/git/blob-id.ts
var blob_id = __webpack_require__(19987);
// EXTERNAL MODULE: ./src/github/content/commit-snapshot.ts
var commit_snapshot = __webpack_require__(61449);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot_snapshot = __webpack_require__(94330);
;// CONCATENATED MODULE: ./src/changes/branch/merge-trees.ts







/** Merges in memory, because GitHub's own merge would move the branch before our commit is ready. */
async function mergeTrees(remote, trees) {
    const entries = new Map(trees.base.files.map((file) => [file.path, file]));
    const conflicts = [];
    const differences = diffTrees(trees.fork, trees.branch);
    const merges = differences.map(async ({ path, before: fork, after: branch }) => {
        const base = trees.base.file(path);
        if (isSameEntry(base, branch))
            return;
        if (isSameEntry(base, fork)) {
            if (branch)
                entries.set(path, branch);
            else
                entries.delete(path);
            return;
        }
        const merged = fork && base && branch && (await mergeFile(remote, trees, { fork, base, branch }).catch(fact/* ignoreUnknown */.H8));
        if (merged)
            entries.set(path, merged);
        else
            conflicts.push(path);
    });
    await Promise.all(merges);
    const snapshot = new snapshot_snapshot/* Snapshot */.Fm([...entries.values()], (0,commit_snapshot/* remoteReader */.o)(remote));
    for (const { path } of differences.filter((each) => snapshot.has(each.path))) {
        const isBelowFile = (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path)).some((folder) => snapshot.has(folder));
        if (isBelowFile || snapshot.hasFolder(path))
            conflicts.push(path);
    }
    return conflicts.length > 0 ? { conflicts: conflicts.sort() } : { snapshot, conflicts: [] };
}
async function mergeFile(remote, trees, files) {
    if (Object.values({ ...files }).some(({ kind }) => kind === 'symlink' || kind === 'submodule')) {
        return undefined;
    }
    const read = (side) => trees[side].content(files[side]);
    const [branch, fork, base] = await Promise.all([read('branch'), read('fork'), read('base')]);
    if ([branch, fork, base].some((bytes) => bytes.includes(0)))
        return undefined;
    const regions = diff3Merge(linesOf(branch), linesOf(fork), linesOf(base));
    if (regions.some(({ conflict }) => conflict))
        return undefined;
    const bytes = Buffer.from(regions.flatMap(({ ok = [] }) => ok).join(''), 'latin1');
    const oid = (0,blob_id/* blobId */.z)(bytes);
    remote.blobs.set(oid, bytes);
    const { kind } = files.branch.kind === files.fork.kind ? files.base : files.branch;
    return { path: files.base.path, kind, tracked: true, oid };
}
// Latin-1 keeps every byte, whatever the encoding is.
const linesOf = (bytes) => bytes.toString('latin1').split(/(?<=\n)/);

// EXTERNAL MODULE: ./src/changes/branch/steps.ts
var branch_steps = __webpack_require__(34029);
;// CONCATENATED MODULE: ./src/changes/branch/prepare.ts







async function prepare(remote, target, plan, limits) {
    const { base: baseBranch, baseTip, branch } = target;
    const [state, base] = await Promise.all([readBranch(remote, branch, baseTip), remote.snapshotOf(baseTip)]);
    const start = await findStart(remote, state, baseTip, limits);
    const { snapshot } = start;
    const heldBack = new Set(limits.heldBack);
    const authorship = (0,collections/* lazy */.RZ)(() => readAuthorship(remote, state));
    const proposal = await plan({
        snapshot,
        base,
        baseBranch,
        baseCommit: baseTip,
        authorship,
        branch,
        defaultBranch: remote.info.default_branch,
        heldBack,
    });
    const unwanted = await deletedByPeople(proposal.commits, authorship);
    const steps = (0,branch_steps/* toSteps */.fe)(snapshot, proposal.commits, new Set([...heldBack, ...unwanted]));
    const differences = diffTrees(base, steps.at(-1)?.result ?? snapshot);
    const change = (0,branch_seal/* digestOfChange */.YH)(differences);
    const content = proposal.draft ? (0,branch_seal/* digestOf */.ol)(change, proposal.body) : change;
    return { ...target, state, start, proposal, steps, unwanted, isEmpty: differences.length === 0, change, content };
}
async function findStart(remote, state, baseTip, limits) {
    const { tip, forkPoint } = state;
    const base = await remote.snapshotOf(baseTip);
    if (tip === undefined || forkPoint === undefined)
        return { commit: baseTip, snapshot: base, conflicts: [] };
    const [branch, fork] = await Promise.all([remote.snapshotOf(tip), remote.snapshotOf(forkPoint)]);
    if (forkPoint === baseTip || limits.noMerge)
        return { commit: tip, snapshot: branch, conflicts: [] };
    const { snapshot, conflicts } = await mergeTrees(remote, { fork, base, branch });
    return snapshot ? { commit: tip, merge: baseTip, snapshot, conflicts } : { commit: tip, snapshot: branch, conflicts };
}

// EXTERNAL MODULE: ./src/changes/preview.ts
var preview = __webpack_require__(34645);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/policy/pull-request.ts
var pull_request = __webpack_require__(90355);
// EXTERNAL MODULE: ./src/changes/request/triage.ts
var triage = __webpack_require__(70523);
;// CONCATENATED MODULE: ./src/changes/request/readiness.ts



const AUTO_MERGE_ADVICE = {
    'auto-merge-disabled': 'Turn on "Allow auto-merge" in the repository\'s settings.',
    'already-mergeable': 'No required check or review holds the request back, so it can be merged by hand now.',
    'no-branch-rules': 'It needs a required check or review on the base branch.',
};
/** Runs the mutation `name`, whose input type is named after it. */
function mutate({ client }, name, { node_id }, more = {}) {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const document = `mutation ($input: ${type}!) { ${name}(input: $input) { clientMutationId } }`;
    return client.graphql(document, { input: { pullRequestId: node_id, ...more } }, { idempotent: true });
}
/** A note if GitHub refused. */
async function setDraft(remote, pull, draft) {
    const refusal = await (0,triage/* refusalOf */.O)(mutate(remote, draft ? 'convertPullRequestToDraft' : 'markPullRequestReadyForReview', pull));
    return refusal && `The request was not marked as ${draft ? 'a draft' : 'ready for review'}. ${refusal.message}`;
}
async function disableAutoMerge(remote, pull) {
    await mutate(remote, 'disablePullRequestAutoMerge', pull);
}
/** Tries `preferred`, then the other methods that the repository may allow. It never merges by itself. */
async function enableAutoMerge(remote, pull, preferred) {
    const { allow_squash_merge: squash, allow_merge_commit: merge, allow_rebase_merge: rebase } = remote.info;
    // A token that may not see these settings gets none of them.
    const allowed = { squash, merge, rebase };
    const methods = (0,collections/* unique */.Am)([preferred ?? 'squash', ...pull_request/* MERGE_METHODS */.Y0]).filter((method) => allowed[method] !== false);
    let cause = 'The repository allows no merge method.';
    for (const method of methods) {
        const refusal = await (0,triage/* refusalOf */.O)(mutate(remote, 'enablePullRequestAutoMerge', pull, { mergeMethod: method.toUpperCase() }));
        if (!refusal && (preferred ?? method) === method)
            return { enabled: true };
        if (!refusal)
            return { enabled: true, note: `Auto-merge will ${method}, as the preferred method is not allowed.` };
        const advice = refusal.reason && AUTO_MERGE_ADVICE[refusal.reason];
        cause = advice ?? refusal.message;
        if (advice || refusal.kind !== 'invalid')
            break;
    }
    return { enabled: false, note: `Auto-merge was not enabled. ${cause}` };
}

;// CONCATENATED MODULE: ./src/changes/request/pull-request.ts








const TITLE_LIMIT = 256;
const CREATE_ATTEMPTS = 3;
function describeRequest({ proposal, start, base, content }, options, heldBack) {
    const names = (paths) => (0,words/* listOf */.c3)(paths.map(markdown/* code */.aY), { limit: 20 });
    const notices = [
        heldBack.length > 0 && `Held back, because the token lacks the \`workflows\` permission: ${names(heldBack)}.`,
        start.conflicts.length > 0 &&
            `This branch conflicts with ${(0,markdown/* code */.aY)(base)} in ${names(start.conflicts)}. Merge ${(0,markdown/* code */.aY)(base)} into it by hand.`,
    ].filter((notice) => notice !== false);
    const title = (0,words/* truncate */.xv)(proposal.title.replace(/\s+/g, ' ').trim(), TITLE_LIMIT);
    const body = (taken) => (0,request_body/* composeBody */.h$)(notices, proposal.body, taken);
    const record = { content, text: (0,branch_seal/* digestOf */.ol)(title, body()), draft: Boolean(proposal.draft) || Boolean(options.draft) };
    return { title, body, record, options, isComplete: heldBack.length === 0 && !proposal.draft };
}
/** Opens the request, unless an earlier try that seemed to fail, or another run, already has. */
async function openPullRequest(remote, { branch, base }, wanted) {
    const { title, body, record } = wanted;
    const parameters = {
        ...remote.repository,
        head: branch,
        base,
        title,
        body: (0,request_body/* descriptionText */.ij)({ ours: body() }, record),
    };
    let { draft } = record;
    for (let attempt = 1;; attempt++) {
        try {
            return (await remote.client.request('POST /repos/{owner}/{repo}/pulls', { ...parameters, draft })).data;
        }
        catch (error) {
            if (!(0,github_errors/* isGitHubError */.e0)(error))
                throw error;
            if (error.reason === 'drafts-unsupported')
                draft = false;
            else if (error.outcomeUnknown || error.reason === 'pull-request-exists') {
                const open = (await listPullRequests(remote, branch)).find(({ state }) => state === 'open');
                if (open)
                    return open;
            }
            else
                throw error;
            if (attempt === CREATE_ATTEMPTS)
                throw error;
        }
    }
}
/** Brings an open request in line. The record is written last, so that a run that breaks off is made up for. */
async function settlePullRequest(remote, pull, wanted) {
    const before = (0,request_body/* recordIn */.Rn)(pull.body);
    const { done, notes } = await (0,triage/* triage */.N)(remote, pull.number, wanted.options, before.done ?? []);
    let draft = Boolean(pull.draft);
    if (wanted.record.draft !== draft && wanted.record.draft !== before.draft) {
        const note = await setDraft(remote, pull, !draft);
        if (note)
            notes.push(note);
        else
            draft = !draft;
    }
    const wasTurnedOff = before.autoMerge && !pull.auto_merge && !draft && wanted.isComplete;
    const autoMerge = wasTurnedOff ? undefined : await settleAutoMerge(remote, { ...pull, draft }, wanted, notes);
    const record = {
        ...wanted.record,
        ...(done.length > 0 && { done }),
        ...((wasTurnedOff || autoMerge === 'enabled') && { autoMerge: true }),
    };
    const isNewText = record.text !== before.text;
    const changed = (0,branch_seal/* digestOf */.ol)(record) !== (0,branch_seal/* digestOf */.ol)(before);
    const description = (0,request_body/* parseDescription */.aJ)(pull.body);
    if (isNewText)
        description.ours = wanted.body(Buffer.byteLength(description.above + description.below));
    const body = (0,request_body/* descriptionText */.ij)(description, record);
    if (changed)
        await edit(remote, pull, isNewText ? { title: wanted.title, body } : { body });
    return { pullRequest: { number: pull.number, url: pull.html_url, draft }, autoMerge, notes, changed };
}
async function settleAutoMerge(remote, pull, { options, isComplete }, notes) {
    if (!options.autoMerge)
        return undefined;
    if (pull.draft || !isComplete) {
        notes.push('Auto-merge waits until the request is complete and no longer a draft.');
        return undefined;
    }
    if (pull.auto_merge)
        return 'enabled';
    const { enabled, note } = await enableAutoMerge(remote, pull, options.mergeMethod);
    if (note)
        notes.push(note);
    return enabled ? 'enabled' : 'refused';
}
/** One write closes it and says why; the record tells this apart from a person's refusal. */
async function closePullRequest(remote, pull, { base, state }) {
    const notice = `> [!NOTE]\n> Closed automatically: ${(0,markdown/* code */.aY)(base)} no longer needs this change.\n\n`;
    const description = (0,request_body/* parseDescription */.aJ)(pull.body);
    const body = (0,request_body/* descriptionText */.ij)({ ...description, ours: notice + description.ours }, { retired: state.tip ?? pull.head.sha });
    await edit(remote, pull, { state: 'closed', body });
}
async function edit({ client, repository }, { number }, fields) {
    const parameters = { ...repository, pull_number: number, ...fields };
    await client.request('PATCH /repos/{owner}/{repo}/pulls/{pull_number}', parameters, { idempotent: true });
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(23644);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/credentials.ts
var credentials = __webpack_require__(64110);
// EXTERNAL MODULE: ./src/git/git.ts
var git_git = __webpack_require__(10308);
// EXTERNAL MODULE: ./src/git/remote-source.ts
var remote_source = __webpack_require__(18548);
;// CONCATENATED MODULE: ./src/changes/branch/bulk-upload.ts







/**
 * Stores any number of blobs on GitHub with one push from a scratch repository, where the API takes a request for each.
 * They travel on a ref that is not a branch, so no workflow starts. False if git could not do it.
 */
async function uploadBlobs(access, repository, blobs) {
    const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'governance-upload-'));
    const git = new git_git/* Git */.TU(folder, { ...access.env, ...(0,credentials.gitCredentials)(access.env, access.token) });
    const ref = `refs/governance/upload-${(0,external_node_crypto_.randomUUID)()}`;
    const push = ['push', '--quiet', '--no-verify', '--no-signed', '--', (0,remote_source/* cloneUrl */.vY)(access.env, repository)];
    try {
        await git.text(['init', '--quiet', '--bare', '--template=', '--object-format=sha1']);
        await git.text(['--git-dir=.', 'fast-import', '--quiet'], { input: importStream(ref, blobs) });
        await git.text(['--git-dir=.', ...push, `${ref}:${ref}`]);
        // Like blobs made through the API, they outlive their ref for far longer than a run.
        await git.attempt(['--git-dir=.', ...push, `:${ref}`]);
        return true;
    }
    catch (error) {
        if (error instanceof git_git/* GitError */.XS || error instanceof git_git/* GitMissingError */.bH)
            return false;
        throw error;
    }
    finally {
        await (0,promises_.rm)(folder, { recursive: true, force: true });
    }
}
const importStream = (ref, blobs) => Buffer.concat([
    Buffer.from(`commit ${ref}\ncommitter governance <> 0 +0000\ndata 0\n`),
    ...blobs.flatMap((bytes, index) => [Buffer.from(`M 100644 inline ${index}\ndata ${bytes.length}\n`), bytes]),
]);

;// CONCATENATED MODULE: ./src/changes/branch/git-data.ts





/** GitHub times out on much larger trees, and asks that they be built in parts. */
const MOST_ROWS = 300;
const MOST_INLINE_BYTES = 2 * 1024 * 1024;
const MOST_BLOB_REQUESTS = 5;
const MOST_BLOB_BYTES = 25 * 1024 * 1024;
// An object is named by its content, and nothing points at it yet.
const REPEATABLE = { idempotent: true };
/** Stores `target` as edits of `from`. `others` are trees whose content GitHub has too. */
async function createTree(remote, from, target, others = []) {
    const differences = diffTrees(from.snapshot, target);
    const stored = new Set([from.snapshot, ...others].flatMap(({ files }) => files.map(({ oid }) => oid)));
    const deletions = differences.flatMap(({ before, after }) => before && !after ? [{ ...rowOf(before), sha: null }] : []);
    const files = differences.flatMap(({ after }) => after ?? []);
    const writes = await storeContent(remote, target, files, stored);
    const swapsFileAndFolder = files.some(({ path }) => from.snapshot.hasFolder(path) || (0,paths/* foldersUpFrom */.tD)((0,paths/* folderOf */.yS)(path)).some((up) => from.snapshot.has(up)));
    let { sha } = from;
    for (const tree of (swapsFileAndFolder ? [deletions, writes] : [[...deletions, ...writes]]).flatMap(inParts)) {
        const parameters = { ...remote.repository, base_tree: sha, tree };
        ({ sha } = (await remote.client.request('POST /repos/{owner}/{repo}/git/trees', parameters, REPEATABLE)).data);
    }
    return { sha, snapshot: target };
}
/** With no author and no committer, GitHub signs for an app's token and for GITHUB_TOKEN. */
async function createCommit({ client, repository }, commit) {
    const { data } = await client.request('POST /repos/{owner}/{repo}/git/commits', { ...repository, ...commit }, REPEATABLE);
    return { sha: data.sha, signed: data.verification.verified };
}
/** The tree's rows for `files`. Text travels inside them; other new content is uploaded first. */
async function storeContent(remote, target, files, stored) {
    const uploads = new Map();
    const rows = await Promise.all(files.map(async (file) => {
        const bytes = stored.has(file.oid) || file.kind === 'submodule' ? undefined : await target.content(file);
        if (bytes && isInlineText(bytes))
            return { ...rowOf(file), content: bytes.toString() };
        if (bytes)
            uploads.set(file.oid, bytes);
        return { ...rowOf(file), sha: file.oid };
    }));
    const blobs = [...uploads.values()];
    const isBulk = blobs.length > MOST_BLOB_REQUESTS || blobs.some(({ length }) => length > MOST_BLOB_BYTES);
    if (isBulk && remote.access && (await uploadBlobs(remote.access, remote.repository, blobs)))
        return rows;
    for (const bytes of blobs)
        await createBlob(remote, bytes);
    return rows;
}
async function createBlob({ client, repository }, bytes) {
    const parameters = { ...repository, content: bytes.toString('base64'), encoding: 'base64' };
    await client.request('POST /repos/{owner}/{repo}/git/blobs', parameters, REPEATABLE);
}
const rowOf = ({ path, kind }) => ({
    path,
    mode: objects/* MODES */.FN[kind],
    type: kind === 'submodule' ? 'commit' : 'blob',
});
const isInlineText = (bytes) => bytes.length > 0 && bytes.length <= MOST_INLINE_BYTES && !bytes.includes(0) && (0,external_node_buffer_.isUtf8)(bytes);
function inParts(rows) {
    const parts = [];
    let size = 0;
    for (const row of rows) {
        const part = parts.at(-1);
        const length = row.content?.length ?? 0;
        const fits = part && part.length < MOST_ROWS && size + length <= MOST_INLINE_BYTES;
        if (fits)
            part.push(row);
        else
            parts.push([row]);
        size = fits ? size + length : length;
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/changes/branch/remote.ts





/** Reads of the repository being delivered to. What is fixed by a commit id is read once. */
class Remote {
    client;
    info;
    git;
    access;
    /** As GitHub spells it today, which a `head` filter needs after a rename or transfer. */
    repository;
    blobs = new Map();
    #snapshots = new Map();
    #trees = new Map();
    constructor(client, info, git, access) {
        this.client = client;
        this.info = info;
        this.git = git;
        this.access = access;
        this.repository = { owner: info.owner.login, repo: info.name };
    }
    async tipOf(branch) {
        const parameters = { ...this.repository, ref: `heads/${branch}` };
        return (await (0,github_errors/* ifFound */.MW)(this.client.request('GET /repos/{owner}/{repo}/git/ref/{ref}', parameters)))?.data.object.sha;
    }
    treeOf(commit) {
        return (0,collections/* getOrCreate */.Ic)(this.#trees, commit, async () => {
            const route = 'GET /repos/{owner}/{repo}/git/commits/{commit_sha}';
            return (await this.client.request(route, { ...this.repository, commit_sha: commit })).data.tree.sha;
        });
    }
    snapshotOf(commit) {
        return (0,collections/* getOrCreate */.Ic)(this.#snapshots, commit, async () => {
            if (!this.git || !(await (0,objects/* resolveCommit */.WL)(this.git, commit))) {
                return (0,commit_snapshot/* snapshotOfRemoteTree */.O)(this, await this.treeOf(commit));
            }
            const entries = (await (0,objects/* listTree */.nT)(this.git, commit)).map((entry) => ({ ...entry, tracked: true }));
            return new snapshot_snapshot/* Snapshot */.Fm(entries, (0,commit_snapshot/* remoteReader */.o)(this));
        });
    }
}
/** Someone changed the branch or the request since it was read. Delivery reads again and starts over. */
class Overtaken extends Error {
}

;// CONCATENATED MODULE: ./src/changes/branch/refs.ts


// Each move takes effect only if nobody has pushed since the branch was read. There is no plain forced update here.
const SWAP = 'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
const NO_COMMIT = '0'.repeat(40);
const NOT_CONTENT = { createsContent: false };
/** Creates the branch, or moves it to a descendant. */
async function advanceBranch(remote, move) {
    const { client, repository } = remote;
    const { branch, from, to: sha } = move;
    const sent = from === undefined
        ? client.request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/heads/${branch}`, sha })
        : client.request('PATCH /repos/{owner}/{repo}/git/refs/{ref}', {
            ...repository,
            ref: `heads/${branch}`,
            sha,
            force: false,
        });
    const failure = await failureOf(remote, move, sent);
    if (failure)
        throw failure;
}
/** Replaces or deletes the branch. False if GitHub would not, as under a rule against force pushes. */
async function swapBranch(remote, move) {
    const { branch, from = NO_COMMIT, to = NO_COMMIT } = move;
    const refUpdates = [{ name: `refs/heads/${branch}`, beforeOid: from, afterOid: to, force: true }];
    const sent = remote.client.graphql(SWAP, { input: { repositoryId: remote.info.node_id, refUpdates } }, NOT_CONTENT);
    return (await failureOf(remote, move, sent)) === undefined;
}
/** After an error, the branch itself tells whether the move happened, lost a race, or was refused. */
async function failureOf(remote, move, sent) {
    try {
        await sent;
        return undefined;
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error) || error.kind === 'budget-exhausted')
            throw error;
        const tip = await remote.tipOf(move.branch);
        if (tip === move.to)
            return undefined;
        if (tip === move.from)
            return error;
        throw new Overtaken();
    }
}

;// CONCATENATED MODULE: ./src/changes/branch/push.ts



/** Without `seal`, as for the base branch, the messages get no trailer. */
async function buildCommits(remote, prepared, seal) {
    const { start, steps, proposal, change } = prepared;
    const under = start.merge ?? start.commit;
    let tree = { sha: await remote.treeOf(under), snapshot: await remote.snapshotOf(under) };
    let commit = { sha: start.commit, signed: false };
    const add = async (text, carries, ...otherParents) => {
        const message = seal ? (0,branch_seal/* sealed */.JW)(text, tree.sha, carries) : text;
        commit = await createCommit(remote, { message, tree: tree.sha, parents: [commit.sha, ...otherParents] });
    };
    if (start.merge !== undefined) {
        tree = await createTree(remote, tree, start.snapshot, [await remote.snapshotOf(start.commit)]);
        await add(`Merge ${prepared.base} into ${prepared.branch}`, 'part', start.merge);
    }
    for (const step of steps) {
        tree = await createTree(remote, tree, step.result);
        await add(step.message.trim() || proposal.title, step === steps.at(-1) ? change : 'part');
    }
    // A draft that only reports a conflict still needs a commit.
    if (steps.length === 0)
        await add(proposal.title, change);
    return { commit, tree };
}
/** Moves our branch once. It is rewritten only while it holds nothing but our own commits. */
async function moveOurBranch(remote, prepared, { commit, tree }) {
    const { branch, state, change } = prepared;
    const move = { branch, from: state.tip, to: commit.sha };
    if (state.tip === undefined || state.forkPoint !== undefined) {
        await advanceBranch(remote, move);
        return commit;
    }
    if (await swapBranch(remote, move))
        return commit;
    // The same tree as a descendant of the old tip needs no force.
    const message = (0,branch_seal/* sealed */.JW)(`Update ${branch}`, tree.sha, change);
    const joined = await createCommit(remote, { message, tree: tree.sha, parents: [state.tip, commit.sha] });
    await advanceBranch(remote, { ...move, to: joined.sha });
    return joined;
}

;// CONCATENATED MODULE: ./src/changes/request/propose.ts






/** GitHub would not store the commits or move the branch, in the way that it refuses workflow files. */
class PushRefused extends Error {
}
/** Does what a prepared delivery calls for: close, leave alone, commit, or push and open or update the request. */
async function propose(remote, prepared, run) {
    const { state, proposal, steps } = prepared;
    if (prepared.isEmpty && !proposal.draft) {
        if (run.heldBack.length > 0)
            return { outcome: 'blocked', pullRequest: linkTo(state.open) };
        return retire(remote, prepared, run);
    }
    const declined = state.open ? undefined : state.closed.find((pull) => wasDeclined(pull, prepared));
    if (declined)
        return { outcome: 'declined', pullRequest: linkTo(declined) };
    const wanted = describeRequest(prepared, run.options ?? {}, run.heldBack);
    const isShared = state.forkPoint !== undefined;
    const mustPush = isShared ? steps.length > 0 : state.change !== prepared.change;
    const isDirect = run.direct && !state.open && !isShared && !wanted.record.draft;
    if (run.dryRun) {
        if (!state.open)
            return { outcome: isDirect ? 'committed' : 'created' };
        return { outcome: mustPush ? 'updated' : 'unchanged', pullRequest: linkTo(state.open) };
    }
    const direct = isDirect ? await refusable(commitDirectly(remote, prepared)) : undefined;
    if (direct)
        return { outcome: 'committed', branch: prepared.base, commit: direct };
    if (state.open?.auto_merge && !wanted.isComplete && mustPush)
        await disableAutoMerge(remote, state.open);
    const commit = mustPush ? await refusable(push(remote, prepared)) : undefined;
    const result = await request(remote, prepared, withHead(wanted, prepared, commit));
    const notes = isDirect ? [`${prepared.base} does not accept direct commits, so this is a pull request.`] : [];
    const outcome = commit && result.outcome === 'unchanged' ? 'updated' : result.outcome;
    return { ...result, outcome, commit, notes: [...notes, ...(result.notes ?? [])] };
}
const linkTo = (pull) => pull && { number: pull.number, url: pull.html_url, draft: Boolean(pull.draft) };
function wasDeclined({ merged_at, body, head }, { state, change, content, proposal }) {
    const record = (0,request_body/* recordIn */.Rn)(body);
    if (merged_at || record.retired)
        return false;
    const isUntouched = head.sha === state.tip && !proposal.draft && state.change === change;
    return isUntouched || record.content === content;
}
async function retire(remote, prepared, { dryRun }) {
    const { open, tip, change, forkPoint } = prepared.state;
    if (!dryRun) {
        if (open)
            await closePullRequest(remote, open, prepared);
        const isOnlyOurs = change !== undefined && forkPoint === undefined;
        if (isOnlyOurs)
            await swapBranch(remote, { branch: prepared.branch, from: tip, to: undefined });
    }
    return { outcome: open ? 'closed' : 'nothing-to-do', pullRequest: linkTo(open) };
}
const push = async (remote, prepared) => moveOurBranch(remote, prepared, await buildCommits(remote, prepared, true));
/** Undefined if the branch's rules refuse it. */
async function commitDirectly(remote, prepared) {
    const { commit } = await buildCommits(remote, prepared, false);
    try {
        await advanceBranch(remote, { branch: prepared.base, from: prepared.baseTip, to: commit.sha });
        return commit;
    }
    catch (error) {
        const isRule = (0,github_errors/* isGitHubError */.e0)(error, 'invalid', 'conflict', 'forbidden') && error.reason !== 'workflow-permission';
        if (isRule)
            return undefined;
        throw error;
    }
}
async function refusable(writes) {
    try {
        return await writes;
    }
    catch (error) {
        const isRefusal = (0,github_errors/* isGitHubError */.e0)(error) && (error.reason === 'workflow-permission' || isDenial(error));
        throw isRefusal ? new PushRefused(error.message, { cause: error }) : error;
    }
}
const isDenial = (error) => (0,github_errors/* isGitHubError */.e0)(error, 'forbidden', 'not-found');
/** A plan with nothing to add to a shared branch does not describe the request, so the text that does is kept. */
function withHead(wanted, { state }, commit) {
    const before = (0,request_body/* recordIn */.Rn)(state.open?.body ?? null);
    const head = commit?.sha ?? (state.change === undefined ? before.head : state.tip);
    const isDescribed = state.forkPoint !== undefined && head === before.head && before.text !== undefined;
    const keepsText = isDescribed && wanted.isComplete && wanted.record.draft === before.draft;
    return { ...wanted, record: { ...wanted.record, ...(keepsText && { text: before.text }), head } };
}
async function request(remote, prepared, wanted) {
    const { open } = prepared.state;
    let pull;
    try {
        pull = open ?? (await openPullRequest(remote, prepared, wanted));
    }
    catch (error) {
        if (!(0,github_errors/* isGitHubError */.e0)(error, 'forbidden', 'not-found'))
            throw error;
        return { outcome: 'blocked', problems: [mayNotOpen(remote, prepared, error.reason === 'actions-may-not-open')] };
    }
    const { changed, ...settled } = await settlePullRequest(remote, pull, wanted);
    if (!open && wanted.record.draft && !pull.draft)
        settled.notes.push('This repository has no draft pull requests.');
    return { ...settled, outcome: open ? (changed ? 'updated' : 'unchanged') : 'created' };
}
function mayNotOpen({ info }, { base, branch }, isSetting) {
    const range = [base, branch].map((name) => encodeURIComponent(name).replaceAll('%2F', '/')).join('...');
    const remedy = isSetting
        ? 'Turn on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General'
        : 'Give the token `pull-requests: write`';
    return {
        message: `The branch ${branch} is pushed, but ${isSetting ? 'GitHub Actions' : 'the token'} may not open pull requests.`,
        hint: `${remedy}, or open it yourself: ${info.html_url}/compare/${range}?expand=1`,
    };
}

;// CONCATENATED MODULE: ./src/changes/deliver.ts











const MOST_ATTEMPTS = 6;
// eslint-disable-next-line no-control-regex -- the rules of git check-ref-format
const BAD_BRANCH = /^$|^[-/]|[/.]$|(^|\/)\.|\.lock(\/|$)|\.\.|\/\/|@\{|[\u0000- \u007f~^:?*[\\]/;
/** The one way from a plan to GitHub. See docs/pull-requests.md. Load this module with `import()`. */
const deliver = async (request) => {
    const { client, repository, git, access } = request;
    const { data: info } = await client.request('GET /repos/{owner}/{repo}', { ...repository });
    const remote = new Remote(client, info, git, access);
    const names = branchNames(request, remote.info.default_branch);
    const blank = { repository: (0,repository_name/* fullName */.fq)(remote.repository), ...names, files: [], heldBack: [], problems: [], notes: [] };
    const skipped = (why) => ({ ...blank, outcome: 'skipped', notes: [`The repository is ${why}.`] });
    if (remote.info.archived)
        return skipped('archived');
    const limits = { heldBack: new Set(), noMerge: false };
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        const baseTip = await findBase(remote, names.base);
        if (baseTip === undefined)
            return skipped('empty');
        const prepared = await prepare(remote, { ...names, baseTip }, request.plan, limits);
        const heldBack = [...limits.heldBack].sort(collections/* compareText */.n6);
        try {
            const outcome = await propose(remote, prepared, { ...request, heldBack });
            return { ...blank, ...outcome, ...account(prepared, outcome, heldBack) };
        }
        catch (error) {
            if (error instanceof PushRefused && restrict(limits, prepared))
                continue;
            if (!(error instanceof Overtaken))
                throw asFailedWrite(error instanceof PushRefused ? error.cause : error);
        }
    }
    throw new errors/* GovernanceError */.bX(`${blank.repository} kept changing while ${names.branch} was being updated.`, {
        hint: 'Nothing was overwritten. Run again when the pushes have stopped.',
        exitCode: errors/* EXIT */.dc.failed,
    });
};
function branchNames({ purpose, options = {} }, defaultBranch) {
    const { base = defaultBranch } = options;
    const { branch = `governance/${purpose}${base === defaultBranch ? '' : `--${base.replaceAll('/', '-')}`}` } = options;
    const bad = [base, branch].find((name) => BAD_BRANCH.test(name));
    if (bad !== undefined) {
        throw new errors/* GovernanceError */.bX(`"${bad}" is not a branch name.`, { hint: 'Use a name such as chore/updates.' });
    }
    if (branch === base || branch === defaultBranch) {
        throw new errors/* GovernanceError */.bX(`The pull request cannot come from ${branch}, which is its base or the default branch.`, {
            hint: 'Name another branch, or none for the usual one.',
        });
    }
    return { base, branch };
}
/** Undefined if the repository is empty. */
async function findBase(remote, base) {
    try {
        const tip = await remote.tipOf(base);
        if (tip !== undefined || base === remote.info.default_branch)
            return tip;
    }
    catch (error) {
        if ((0,github_errors/* isGitHubError */.e0)(error, 'conflict'))
            return undefined;
        throw error;
    }
    throw new errors/* GovernanceError */.bX(`${(0,repository_name/* fullName */.fq)(remote.repository)} has no branch ${base}.`, {
        hint: `Correct the base, or leave it out for ${remote.info.default_branch}.`,
    });
}
/** No API tells whether a token may write workflows, so a refusal is answered by asking for less. False if nothing is left. */
function restrict(limits, { steps, start }) {
    const paths = (0,branch_steps/* pathsToHoldBack */.Ki)(steps.flatMap(({ changes }) => changes));
    for (const path of paths)
        limits.heldBack.add(path);
    if (paths.length > 0)
        return true;
    limits.noMerge = start.merge !== undefined;
    return limits.noMerge;
}
function asFailedWrite(error) {
    if (!(0,github_errors/* isGitHubError */.e0)(error) || error.kind === 'budget-exhausted')
        return error;
    const hint = error.hint ?? "Check the repository's rules and branch names, or set `pullRequest.branch` to another name.";
    return new errors/* GovernanceError */.bX(error.message, { hint, cause: error, exitCode: errors/* EXIT */.dc.failed });
}
function account({ steps, start, base, unwanted }, outcome, heldBack) {
    const { problems = [], notes = [] } = outcome;
    if (heldBack.length > 0) {
        problems.push({
            message: `The token may not write workflows, so ${(0,words/* count */.U9)(heldBack.length, 'file')} stayed pending: ${(0,words/* listOf */.c3)(heldBack)}.`,
            hint: 'Use a GitHub App or personal token with `workflows: write` and `contents: write` (classic: the `workflow` scope). GITHUB_TOKEN cannot have that permission.',
        });
    }
    if (start.conflicts.length > 0) {
        notes.push(`The branch conflicts with ${base} in ${(0,words/* listOf */.c3)(start.conflicts, { limit: 20 })}; merge it by hand.`);
    }
    if (unwanted.length > 0)
        notes.push(`Left out, as someone undid it on the branch: ${(0,words/* listOf */.c3)(unwanted, { limit: 20 })}.`);
    const files = (0,preview.summarizeChanges)((0,change/* combineChanges */.Vr)(steps.flatMap(({ changes }) => changes)));
    return { files, heldBack, problems, notes };
}


/***/ }),

/***/ 74823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rn: () => (/* binding */ recordIn),
/* harmony export */   TF: () => (/* binding */ BODY_LIMIT_BYTES),
/* harmony export */   aJ: () => (/* binding */ parseDescription),
/* harmony export */   h$: () => (/* binding */ composeBody),
/* harmony export */   ij: () => (/* binding */ descriptionText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54285);


/** What a planner's body may take. GitHub's limit is 65,536 characters; the rest is for notices and the record. */
const BODY_LIMIT_BYTES = 60_000;
const WHOLE_LIMIT_BYTES = 63_000;
const START = '<!-- governance start -->\n\n';
const RECORD = /\s*<!-- governance (\{[^\n<>]*\}) -->/g;
function recordIn(body) {
    try {
        const record = JSON.parse([...(body ?? '').matchAll(RECORD)].at(-1)?.[1] ?? '');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(record) && (record.done === undefined || Array.isArray(record.done)) ? record : {};
    }
    catch {
        return {};
    }
}
function parseDescription(body) {
    const text = body?.replaceAll('\r\n', '\n') ?? '';
    const record = [...text.matchAll(RECORD)].at(-1);
    // Without the record there is no telling where our text ends, so all of it stays.
    if (!record)
        return { above: text && `${text.replace(START, '')}\n\n`, ours: '', below: '' };
    const start = text.indexOf(START.trim());
    const isFramed = start >= 0 && start < record.index;
    return {
        above: isFramed ? text.slice(0, start) : '',
        ours: text.slice(isFramed ? start + START.trim().length : 0, record.index).trim(),
        below: text.slice(record.index + record[0].length),
    };
}
const descriptionText = ({ above = '', ours, below = '' }, record) => `${above}${START}${ours.replace(RECORD, '').trimEnd()}\n\n<!-- governance ${JSON.stringify(record)} -->${below}`;
/** Notices come first, so that they are never what is cut. `taken` is the room that people's text needs. */
function composeBody(notices, markdown, taken = 0) {
    const lines = markdown.split('\n');
    return (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fitWithin */ .Hi)(WHOLE_LIMIT_BYTES - taken, lines.length, (shown) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv)(...notices.map((notice) => `> [!WARNING]\n> ${notice}`), shown === lines.length ? markdown : closeBlocks(lines.slice(0, shown)), shown < lines.length && '_The rest does not fit in a pull request description._', '<sub>This request is kept up to date automatically. Commits that you push to its branch are kept, and so is what you write above or below this description.</sub>'));
}
/** Ends the code fence and the `<details>` that a cut left open. */
function closeBlocks(lines) {
    let fence = '';
    let depth = 0;
    for (const line of lines) {
        const mark = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
        if (fence)
            fence = mark?.startsWith(fence) && line.trim() === mark ? '' : fence;
        else if (mark)
            fence = mark;
        else
            depth += line.split('<details').length - line.split('</details>').length;
    }
    return [...lines, fence, '\n</details>'.repeat(Math.max(depth, 0))].join('\n');
}


/***/ }),

/***/ 61449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ snapshotOfRemoteTree),
/* harmony export */   o: () => (/* binding */ remoteReader)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13585);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23644);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94330);






/** A commit or tree on GitHub: one request for all paths, then one for each file that is read and not at hand. */
async function snapshotOfRemoteTree(source, tree) {
    const entries = await listEntries(source, tree, '');
    return new _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .Fm(entries, remoteReader(source));
}
async function listEntries(source, tree, folder) {
    const route = 'GET /repos/{owner}/{repo}/git/trees/{tree_sha}';
    const parameters = { ...source.repository, tree_sha: tree };
    const whole = (await source.client.request(route, { ...parameters, recursive: '1' })).data;
    const listing = whole.truncated ? (await source.client.request(route, parameters)).data : whole;
    if (listing.truncated) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GovernanceError */ .bX(`${(0,_base_repository_name_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(source.repository)} has a folder too large for GitHub's API to list.`, {
            hint: 'Run the command in an up-to-date clone.',
        });
    }
    const parts = listing.tree.map(async ({ path: name, mode, type, sha, size }) => {
        const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name);
        if (type !== 'tree')
            return [{ path, kind: (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOfMode */ .z1)(mode), tracked: true, oid: sha, size }];
        return whole.truncated ? listEntries(source, sha, path) : [];
    });
    return (await Promise.all(parts)).flat();
}
/** Reads any entries that have an object id. */
function remoteReader({ client, repository, git, blobs = new Map() }) {
    async function download(oid) {
        const route = 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}';
        const bytes = Buffer.from((await client.request(route, { ...repository, file_sha: oid })).data.content, 'base64');
        blobs.set(oid, bytes);
        return bytes;
    }
    const reader = {
        unreadableReason: 'GitHub does not serve its content',
        async read(files, maxBytes, visit) {
            const readable = files.filter(({ kind }) => kind !== 'submodule');
            const byOid = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(readable, ({ oid }) => oid ?? '');
            const local = git && (await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(git, [...byOid.keys()]));
            const reads = [...byOid].map(async ([oid, group]) => {
                const isTooLarge = (group[0].size ?? 0) > maxBytes;
                const bytes = isTooLarge ? undefined : (local?.get(oid) ?? blobs.get(oid) ?? (await download(oid)));
                for (const file of group)
                    visit(file, bytes && bytes.length <= maxBytes ? bytes : undefined);
            });
            await Promise.all(reads);
        },
        async sizes(files) {
            const sizes = new Map(files.flatMap(({ path, size }) => (size === undefined ? [] : [[path, size]])));
            const unsized = files.filter(({ size }) => size === undefined);
            await reader.read(unsized, Infinity, ({ path }, bytes) => sizes.set(path, bytes?.length ?? 0));
            return sizes;
        },
    };
    return reader;
}


/***/ })

};
;