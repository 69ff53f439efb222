"use strict";
exports.id = 4110;
exports.ids = [4110];
exports.modules = {

/***/ 64110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   credentialsForRedirect: () => (/* binding */ credentialsForRedirect),
/* harmony export */   gitCredentials: () => (/* binding */ gitCredentials)
/* harmony export */ });
/* harmony import */ var _base_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10731);

const USER = 'x-access-token';
/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
function gitCredentials(env, token) {
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    if (!token || !/^https?:/.test(server))
        return {};
    const header = `Authorization: Basic ${Buffer.from(`${USER}:${token}`).toString('base64')}`;
    return {
        GOVERNANCE_GIT_TOKEN: token,
        ...withSettings(env, [
            // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
            [`http.${server}/.extraheader`, ''],
            [`http.${server}/.extraheader`, header],
            // Git would go on sending the header to wherever it was redirected.
            [`http.${server}/.followRedirects`, 'false'],
        ]),
    };
}
/**
 * For a second try at a repository that has moved, if `env` holds `gitCredentials`.
 * In place of the header, a helper gives the token when the GitHub server itself asks for it.
 */
function credentialsForRedirect(env) {
    if (env.GOVERNANCE_GIT_TOKEN === undefined)
        return undefined;
    const server = (0,_base_host_js__WEBPACK_IMPORTED_MODULE_0__/* .serverUrl */ .V)(env);
    return withSettings(env, [
        [`http.${server}/.extraheader`, ''],
        [`http.${server}/.followRedirects`, 'initial'],
        // Other helpers would store the token.
        ['credential.helper', ''],
        [`credential.${server}.helper`, `!printf 'username=${USER}\\npassword=%s\\n' "$GOVERNANCE_GIT_TOKEN"; :`],
    ]);
}
function withSettings(env, settings) {
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}


/***/ })

};
;