export const TEST_FILE = /(_spec|_test|(^|\/)test\/(.*\/)?test_(?!helper)[^/]*)\.rb$/;
