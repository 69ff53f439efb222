export const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.py$/;
