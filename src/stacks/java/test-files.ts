export const TEST_FILE =
  /(^|\/)src\/\w*[tT]est\w*\/(.*\/)?(Test\w*|\w*(Tests?|TestCase|IT|Spec))\.(java|kt|groovy|scala)$/;
