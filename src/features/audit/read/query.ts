import { REPORT_LABEL } from '../../../changes/tracking-issue.js';
import { TREE_ENTRY_FIELDS, type TreeNode } from '../../../github/content/object-fetcher.js';
import type { Connection, RepositoriesQuery } from '../../../github/repositories-query.js';
import { DEVELOPMENT_BRANCHES } from '../../../snapshot/facts.js';

const oldest = (filter: string, fields = ''): string =>
  `(first: 50, ${filter}, orderBy: {field: UPDATED_AT, direction: ASC}) { pageInfo { hasNextPage } nodes { number updatedAt ${fields} } }`;

export const PURPOSE = 'maintenance';
export const BRANCH = `governance/${PURPOSE}`;

const OUR_REF = `ref(qualifiedName: "refs/heads/${BRANCH}")`;
const ourRequests = (filter: string): string =>
  `pullRequests(headRefName: "${BRANCH}", ${filter}, orderBy: {field: CREATED_AT, direction: DESC})
    { nodes { number url state body headRefOid isCrossRepository } }`;

export const LABEL_PAGE = 'pageInfo { hasNextPage endCursor } nodes { name color description }';

/**
 * Everything that an audit reads of a repository but file content. It costs about a tenth of a point. Whatever can be
 * slow in a busy repository is a part of its own.
 */
export const AUDIT_QUERY: RepositoriesQuery = {
  operation: 'Audit',
  parts: {
    core: `description homepageUrl usesCustomOpenGraphImage primaryLanguage { name } latestRelease { tagName }
      ${DEVELOPMENT_BRANCHES.map((name) => `${name}: ref(qualifiedName: "refs/heads/${name}") { name }`).join(' ')}
      defaultBranchRef { name target { oid ... on Commit { tree { oid ...Folder } } } }`,
    codeowners: 'codeowners { errors { path line column kind suggestion } }',
    labels: `labels(first: 100) { ${LABEL_PAGE} }`,
    checks: 'defaultBranchRef { target { ...Checks } }',
    folders: `github: object(expression: "HEAD:.github") { oid ... on Tree { entries { ${TREE_ENTRY_FIELDS}
        object { ... on Tree { entries { ${TREE_ENTRY_FIELDS} object { ...Folder } } } } } } }
      docs: object(expression: "HEAD:docs") { oid ...Folder }`,
    protection: `defaultBranchRef {
        rules(first: 100) { pageInfo { hasNextPage } nodes { type parameters {
          ... on PullRequestParameters { requiredApprovingReviewCount requireCodeOwnerReview }
          ... on RequiredStatusChecksParameters { requiredStatusChecks { context integrationId } }
        } } }
        branchProtectionRule { allowsDeletions allowsForcePushes requiresLinearHistory requiresCommitSignatures
          requiresApprovingReviews requiredApprovingReviewCount requiresCodeOwnerReviews
          requiresStatusChecks requiredStatusChecks { context app { databaseId } } }
        refUpdateRule { allowsDeletions allowsForcePushes requiresLinearHistory requiresSignatures
          requiredApprovingReviewCount requiresCodeOwnerReviews requiredStatusCheckContexts }
      }`,
    alerts: `hasVulnerabilityAlertsEnabled
      vulnerabilityAlerts(first: 100, states: OPEN) { totalCount nodes { securityVulnerability { severity } } }`,
    pulls: `pullRequests${oldest('states: OPEN')}`,
    merged: `merged: pullRequests(first: 1, states: MERGED, orderBy: {field: UPDATED_AT, direction: DESC}) {
        nodes { commits(last: 1) { nodes { commit { ...Checks } } } }
      }`,
    maintenance: `${OUR_REF} { target { oid } }
      unmerged: ${ourRequests('states: [OPEN, CLOSED], first: 100')} landed: ${ourRequests('states: MERGED, first: 1')}`,
    maintenanceChecks: `${OUR_REF} { target { ... on Commit { statusCheckRollup { state } } } }`,
    issues: `hasIssuesEnabled issues${oldest('states: OPEN')}
      reports: issues(last: 100, labels: ["${REPORT_LABEL}"]) { nodes { number url closed body } }`,
    discussions: `discussions${oldest('states: OPEN', 'isAnswered category { isAnswerable }')}`,
    features: 'hasDiscussionsEnabled',
  },
  fragments: {
    Folder: `on Tree { entries { ${TREE_ENTRY_FIELDS} } }`,
    Checks: `on Commit { statusCheckRollup { contexts(first: 100) { pageInfo { hasNextPage } nodes {
      ... on CheckRun { name conclusion startedAt }
      ... on StatusContext { context state }
    } } } }`,
  },
};

export interface FolderNode {
  oid: string;
  entries?: TreeNode[] | null;
}

export interface ChecksNode {
  statusCheckRollup?: {
    contexts: Connection<{
      name?: string;
      conclusion?: string | null;
      startedAt?: string | null;
      context?: string;
      state?: string;
    }>;
  } | null;
}

interface ClassicNode {
  allowsDeletions: boolean;
  allowsForcePushes: boolean;
  requiresLinearHistory: boolean;
  requiredApprovingReviewCount: number | null;
  requiresCodeOwnerReviews: boolean;
}

export interface ProtectionNode {
  rules: Connection<{
    type: string;
    parameters: {
      requiredApprovingReviewCount?: number;
      requireCodeOwnerReview?: boolean;
      requiredStatusChecks?: { context: string; integrationId: number | null }[];
    } | null;
  }> | null;
  branchProtectionRule:
    | (ClassicNode & {
        requiresCommitSignatures: boolean;
        requiresApprovingReviews: boolean;
        requiresStatusChecks: boolean;
        requiredStatusChecks: { context: string; app: { databaseId: number | null } | null }[] | null;
      })
    | null;
  /** The part of classic protection that GitHub shows to those who are not administrators. */
  refUpdateRule:
    (ClassicNode & { requiresSignatures: boolean; requiredStatusCheckContexts: (string | null)[] | null }) | null;
}

export interface ItemNode {
  number: number;
  updatedAt: string;
  isAnswered?: boolean | null;
  category?: { isAnswerable: boolean };
}

export interface RequestNode {
  number: number;
  url: string;
  state: string;
  body: string;
  headRefOid: string;
  isCrossRepository: boolean;
}

export type LabelNodes = Connection<{ name: string; color: string; description: string | null }>;

/** One repository's share of the answer. */
export interface QueryParts {
  core: {
    description: string | null;
    homepageUrl: string | null;
    usesCustomOpenGraphImage: boolean;
    primaryLanguage: { name: string } | null;
    latestRelease: { tagName: string } | null;
    defaultBranchRef: { name: string; target: { oid: string; tree?: FolderNode } | null } | null;
  };
  codeowners: {
    codeowners: {
      errors: { path: string; line: number; column: number; kind: string; suggestion: string | null }[];
    } | null;
  };
  labels: { labels: LabelNodes | null };
  checks: { defaultBranchRef: { target: ChecksNode | null } | null };
  folders: { github: FolderNode | null; docs: FolderNode | null };
  protection: { defaultBranchRef: ProtectionNode | null };
  alerts: {
    hasVulnerabilityAlertsEnabled: boolean;
    vulnerabilityAlerts: Connection<{ securityVulnerability: { severity: string } | null }> | null;
  };
  pulls: { pullRequests: Connection<ItemNode> };
  merged: { merged: Connection<{ commits: Connection<{ commit: ChecksNode }> }> };
  maintenance: { ref: { target: { oid: string } | null } | null } & Record<
    'unmerged' | 'landed',
    Connection<RequestNode>
  >;
  maintenanceChecks: { ref: { target: { statusCheckRollup?: { state: string } | null } | null } | null };
  issues: {
    hasIssuesEnabled: boolean;
    issues: Connection<ItemNode>;
    reports: Connection<{ number: number; url: string; closed: boolean; body: string }>;
  };
  discussions: { discussions: Connection<ItemNode> };
  features: { hasDiscussionsEnabled: boolean };
  /** Asked apart from the others. */
  history: { object: Record<string, Connection<{ committedDate: string }>> | null };
  /** Only where the policy declares settings. */
  declared: Partial<Record<string, boolean | string | null>>;
}
