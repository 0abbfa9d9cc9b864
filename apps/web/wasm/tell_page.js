// Emscripten links this in. It lets the solver post a reply to the page while it works.

/* global mergeInto, LibraryManager, UTF8ToString, postMessage */
mergeInto(LibraryManager.library, {
  tell_page: function (json) {
    postMessage({ json: JSON.parse(UTF8ToString(json)) });
  },
});
