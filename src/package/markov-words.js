(function (root, fill) {
  var api = {};
  fill(api);

  // An AMD loader throws on an anonymous define that it did not ask for. RequireJS marks the
  // script tags that it makes, and the tags of other loaders are asynchronous.
  function isAskedFor() {
    if (!root.document) return true;
    var tag = root.document.currentScript;
    return root.requirejs ? tag && tag.hasAttribute("data-requiremodule") : !tag || tag.async;
  }

  var hasLoader = typeof define === "function" && define.amd;
  if (typeof module === "object" && module.exports) {
    module.exports = api;
  } else if (hasLoader && isAskedFor()) {
    define([], function () { return api; });
  } else {
    root.MarkovWords = api;
    if (hasLoader) define("markov-words", [], function () { return api; });
  }
})(typeof globalThis === "object" ? globalThis : this, function (exports) {
/* compiled */
});
