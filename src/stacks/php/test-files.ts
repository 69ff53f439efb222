export const TEST_FILE = /(Test|Cest)\.php$/;
