const api = {};
(function (exports) {
/* compiled */
})(api);
export const { /* names */ } = api;
export default api;
