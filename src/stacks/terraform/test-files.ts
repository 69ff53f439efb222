export const TEST_FILE = /\.tftest\.(hcl|json)$/;
