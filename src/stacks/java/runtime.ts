import { endDates, type Runtime, versionFile } from '../runtime.js';

const GRADLE_BUILD = /^build\.gradle(\.kts)?$/;

export const runtime: Runtime = {
  title: 'Java',
  precision: 1,
  // Those of Eclipse Temurin, and Oracle's for the lines that Temurin never had.
  ends: endDates(
    `8=2030-12-31 11=2027-10-31 16=2021-09-30 17=2027-10-31 18=2022-09-30 19=2023-03-31 20=2023-09-19 21=2029-12-31
     22=2024-09-17 23=2025-03-18 24=2025-09-16 25=2031-09-30 26=2026-09-15`,
  ),
  isLongTerm: (line) => ['8', '11'].includes(line) || (Number(line) >= 17 && Number(line) % 4 === 1),
  otherEnds: endDates(
    '7=2019-07-31 9=2018-03-20 10=2018-09-25 12=2019-09-17 13=2020-03-17 14=2020-09-16 15=2021-03-16',
  ),
  endsVary: true,
  setupActions: {
    'actions/setup-java': { version: 'java-version', versionFile: 'java-version-file' },
    'graalvm/setup-graalvm': { version: 'java-version' },
  },
  images: ['eclipse-temurin', 'openjdk', 'amazoncorretto', 'zulu-openjdk', 'sapmachine', 'java', 'maven', 'gradle'],
  // Maven's and Gradle's tags start with the tool's own version.
  versionInImage: /(?:^(?!maven|gradle)[a-z-]+:?|(?:jdk|temurin|corretto|sapmachine|semeru)-?)(\d\d|[89])(?!\d)/,
  sources: [
    versionFile(/^\.java-version$/),
    { file: /^\.sdkmanrc$/, kind: 'pin', at: /^java ?= ?(\S+)/m },
    { file: /^system\.properties$/, kind: 'pin', at: /^java\.runtime\.version ?= ?(\S+)/m },
    {
      file: /^pom\.xml$/,
      kind: 'target',
      at: /<(?:(?:java|jdk)[.-]?[vV]ersion|(?:maven\.compiler\.)?(?:release|target)|jvmTarget)>\s*(\d[\d.]*)\s*</,
    },
    { file: /^pom\.xml$/, kind: 'range', at: /<requireJavaVersion>\s*<version>(\[?\d[^<$]*)</ },
    { file: GRADLE_BUILD, kind: 'target', at: /(?:JavaLanguageVersion\.of|jvmToolchain)\(["']?(\d+)/ },
    {
      file: GRADLE_BUILD,
      kind: 'target',
      at: /(?:(?:source|target)Compatibility|release(?:\.set)?)[ =(]+(?:JavaVersion\.VERSION_|["'])?(\d[\d._]*)/,
    },
  ],
  toolNames: ['java'],
  otherNames: ['jdk', 'jre', 'openjdk', 'corretto', 'temurin'],
  declareIn: "the build's toolchain or `release`, or .java-version",
  ranges: async () => (await import('./ranges.js')).mavenRanges,
  // `temurin-21.0.2+13`, `21.0.2-tem`, `openjdk64-17` and `1.8` are 21, 21, 17 and 8.
  plainVersion: (written) => /(?:^|-)(?:1[._](?=[5-9]|[12]\d))?(\d+)/.exec(written)?.[1] ?? written,
};
