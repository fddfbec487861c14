// Says why the page cannot run, did not start or has crashed, and hands the user's work back.
// It is a classic script in ES5, inlined before the module, so it runs where the module does not.
//
// The start script calls `minflowStart(load)`. The module sends the window a "minflow-panic" event with the message of
// a panic, and keeps the texts that storage refused in `window.minflowUnsaved`.

(function () {
  /**
   * @typedef {{ heading: string, advice: string, cause: string, isBrowser?: boolean }} Trouble
   * @typedef {{ text: string, title: string, time: number, isUnsaved: boolean }} Work
   */

  var WORK_KEY = /^minflow\/(network|schedule|course)\//;
  var SKIP_RESUME_KEY = "minflow/skip-resume";
  var SLOW_START_SECONDS = 30;
  /**
   * The one trouble that can pass, or give way to another.
   * @type {Trouble}
   */
  var SLOW_START = {
    heading: "minflow has not started yet",
    advice: "On a slow connection, it will start as soon as it has arrived. Otherwise its files may be incomplete.",
    cause: "No start after " + SLOW_START_SECONDS + " seconds",
  };
  /** The class of the root element while the message stands in place of the page. */
  var STOPPED = "minflow-stopped";
  /** The page listens for these on the window or the document, where hiding it does not stop them. */
  var INPUT_EVENTS = ["keydown", "keyup", "paste", "copy", "cut", "dragover", "drop"];

  var MODULE_FRAME = /minflow-page|wasm-function|\[wasm code\]/;
  var EXTENSION_FRAME = /-extension:\/\/|webkit-masked-url:/;

  /** The smallest module with each feature that Rust emits beyond WebAssembly 1.0. */
  var WASM_PROBE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
    [1, 7, 1, 0x60, 1, 0x6f, 2, 0x7f, 0x7f], // A type that takes a reference and gives two values.
    [3, 2, 1, 0, 5, 3, 1, 0, 0], // A function of that type, and a memory.
    [10, 23, 1, 21, 0], // The function's code:
    [0x41, 0, 0x41, 0, 0x41, 0, 0xfc, 11, 0], // memory.fill,
    [0x43, 0, 0, 0, 0, 0xfc, 0], // i32.trunc_sat_f32_s,
    [0x41, 0, 0xc0, 0x0b] // i32.extend8_s.
  );

  var root = document.documentElement;
  var isSingleFile = root.hasAttribute("data-single-file");
  var isEmbedded = location.hash.slice(1).split("&").indexOf("embed") >= 0;
  var hasStarted = false;
  /** @type {Trouble | undefined} */
  var trouble;
  /** @type {HTMLElement | undefined} */
  var message;

  // The browser.

  /** The oldest versions that have every feature of `missingFeatures`. README.md gives them too. */
  var OLDEST = "Chrome or Edge 120, Firefox 121 or Safari " + (isSingleFile ? "16.4" : "16.2");

  function hasWebAssembly() {
    return typeof WebAssembly === "object";
  }

  function missingFeatures() {
    /** @param {string} condition */
    function hasCss(condition) {
      return "CSS" in window && CSS.supports(condition);
    }
    var hasWasm = hasWebAssembly();
    /** @type {Record<string, boolean>} */
    var features = {
      WebAssembly: hasWasm,
      "WebAssembly 2.0": !hasWasm || WebAssembly.validate(new Uint8Array(WASM_PROBE)),
      "CSS :has()": hasCss("selector(:has(a))"),
      "CSS color-mix()": hasCss("(color: color-mix(in srgb, red, blue))"),
      "CSS dvh": hasCss("(height: 1dvh)"),
      "CSS mask": hasCss("(mask: none center / contain no-repeat)"),
      "canvas roundRect()": "CanvasRenderingContext2D" in window && "roundRect" in CanvasRenderingContext2D.prototype,
      "the dialog element": "HTMLDialogElement" in window,
      DecompressionStream: !isSingleFile || "DecompressionStream" in window,
    };
    return Object.keys(features).filter(function (name) {
      return !features[name];
    });
  }

  function checkBrowser() {
    var missing = missingFeatures();
    if (missing.length === 0) return;
    // Some strict security modes take WebAssembly away from a new browser.
    var isSwitchedOff = !hasWebAssembly() && missing.length === 1;
    report({
      heading: isSwitchedOff ? "WebAssembly is switched off in this browser" : "This browser is too old for minflow",
      advice: isSwitchedOff
        ? "minflow needs it. Allow it for this page, or use another browser: " + OLDEST + ", or later."
        : "Open this page in " + OLDEST + ", or later.",
      cause: "Missing: " + missing.join(", "),
      isBrowser: true,
    });
  }

  // Failures.

  /**
   * Only the first cause is shown: later ones follow from it.
   * @param {Trouble} next
   */
  function report(next) {
    if (trouble && trouble !== SLOW_START) return;
    trouble = next;
    whenParsed(render);
  }

  /** @param {unknown} cause */
  function fail(cause) {
    report({
      heading: hasStarted ? "minflow has stopped" : "minflow could not start",
      advice: hasStarted
        ? "An error in minflow stopped this page. Reload to go on."
        : "Reload to try again. If that does not help, send the technical cause below to whoever gave you this page.",
      cause: String(cause),
    });
  }

  /**
   * Loads the fonts, which are data in a style sheet. A canvas would not be painted again when one arrived. Where a
   * policy forbids them, the reader's own fonts stand in.
   */
  function loadFonts() {
    /** @type {Promise<unknown>[]} */
    var loads = [];
    document.fonts.forEach(function (font) {
      loads.push(font.load());
    });
    return Promise.allSettled(loads);
  }

  /**
   * Starts the page, unless the browser cannot run it. The link and the stored work then stay as they are.
   * @param {() => Promise<unknown>} load
   */
  function start(load) {
    if (trouble && trouble.isBrowser) return;
    var started = loadFonts().then(load);
    started.then(function () {
      hasStarted = true;
      if (trouble !== SLOW_START) return;
      trouble = undefined;
      render();
    }, fail);
  }

  /**
   * Whether an uncaught error came out of our module. Extensions and a host's own scripts throw on this page too.
   * @param {unknown} error
   */
  function isOurs(error) {
    if (!(error instanceof Error)) return false;
    var frames = String(error.stack).replace(String(error), "");
    var namesUs = /minflow-page/.test(frames) || frames.indexOf(address() + ":") >= 0;
    if (EXTENSION_FRAME.test(frames) && !namesUs) return false;
    return MODULE_FRAME.test(frames) || (hasWebAssembly() && error instanceof WebAssembly.RuntimeError);
  }

  /** @param {ErrorEvent} event */
  function onError(event) {
    // ResizeObserver's notices and the errors of other origins come with no error object.
    if (isOurs(event.error)) fail(event.error);
  }

  /** @param {PromiseRejectionEvent} event */
  function onRejection(event) {
    // These are the browser's "no" to a request, such as for the full screen. The module goes on after one.
    var isRefusal = event.reason instanceof DOMException || event.reason instanceof TypeError;
    if (!isRefusal && isOurs(event.reason)) fail(event.reason);
  }

  // The user's work.

  /**
   * @param {string} text
   * @param {boolean} isUnsaved
   * @returns {Work}
   */
  function describe(text, isUnsaved) {
    var work = { text: text, title: "Unreadable entry", time: 0, isUnsaved: isUnsaved };
    var saved;
    try {
      saved = JSON.parse(text);
      if (typeof saved.time === "number") work.time = saved.time;
      if (saved.format === "minflow-schedule") work.title = "Task table";
      else if (saved.format === "minflow-coursework") work.title = saved.assignment.title || "Homework";
      else if (typeof saved.network.title === "string" && saved.network.title.trim()) work.title = saved.network.title;
      else work.title = "Untitled network";
    } catch (_unreadable) {
      // It is offered all the same: a person may get something out of it.
    }
    return work;
  }

  /** The stored texts, or nothing where the browser blocks storage. */
  function storedTexts() {
    try {
      return Object.keys(localStorage)
        .filter(function (key) {
          return WORK_KEY.test(key);
        })
        .map(function (key) {
          return localStorage.getItem(key);
        });
    } catch (_blocked) {
      return undefined;
    }
  }

  /**
   * Each text once, newest first. Unsaved work with no time is from just now.
   * @param {unknown[]} stored
   */
  function listWork(stored) {
    var unsaved = /** @type {{ minflowUnsaved?: unknown }} */ (window).minflowUnsaved;
    /** @param {Work} work */
    function changed(work) {
      return work.time || (work.isUnsaved ? Number.MAX_VALUE : 0);
    }
    return (Array.isArray(unsaved) ? unsaved : [])
      .concat(stored)
      .filter(function (text, index, texts) {
        return typeof text === "string" && texts.indexOf(text) === index;
      })
      .map(function (text) {
        return describe(text, stored.indexOf(text) < 0);
      })
      .sort(function (a, b) {
        return changed(b) - changed(a);
      });
  }

  /** @param {Work} work */
  function download(work) {
    var link = document.createElement("a");
    var name = work.title.slice(0, 60).replace(/[\s\\/:*?"<>|.]+/g, "-");
    link.download = (name.replace(/^-|-$/g, "") || "minflow") + ".json";
    link.href = URL.createObjectURL(new Blob([work.text], { type: "application/json" }));
    document.body.appendChild(link).click();
    remove(link);
  }

  /** The page's address, without the fragment. */
  function address() {
    return location.href.split("#")[0];
  }

  function reload() {
    location.reload();
  }

  function startAfresh() {
    try {
      sessionStorage.setItem(SKIP_RESUME_KEY, "1");
    } catch (_blocked) {
      // Where storage is blocked, there is no stored work to skip.
    }
    history.replaceState(null, "", address());
    reload();
  }

  // The message.

  /** @param {() => void} act */
  function whenParsed(act) {
    // This event comes before modules run, and does not wait for them to arrive as DOMContentLoaded does.
    if (document.readyState === "loading") document.addEventListener("readystatechange", act, { once: true });
    else act();
  }

  /** @param {Node | null | undefined} node */
  function remove(node) {
    if (node && node.parentNode) node.parentNode.removeChild(node);
  }

  /**
   * @param {HTMLElement} parent
   * @param {string} tag
   * @param {string} [text]
   */
  function add(parent, tag, text) {
    var element = parent.appendChild(document.createElement(tag));
    if (text) element.textContent = text;
    return element;
  }

  /**
   * @param {HTMLElement} parent
   * @param {string} name
   * @param {() => void} act
   */
  function addButton(parent, name, act) {
    var button = add(parent, "button", name);
    button.addEventListener("click", act);
    return button;
  }

  /** @param {HTMLElement} section */
  function addWork(section) {
    var stored = isEmbedded ? [] : storedTexts();
    var works = listWork(stored || []);
    if (works.length === 0 && stored) return;
    add(section, "h2", "Your work");
    if (!stored) add(section, "p", "This browser blocks the page's storage, so no stored work can be listed.");
    if (works.length === 0) return;
    add(section, "p", "Download what you want to keep. \u201cOpen file\u201d takes it back.");
    var list = add(section, "ul");
    works.forEach(function (work) {
      var item = add(list, "li");
      var label = add(item, "div");
      var date = new Date(work.time * 1000);
      add(label, "b", work.title).setAttribute("translate", "no");
      if (work.isUnsaved) add(label, "strong", "Not saved: download it before you reload");
      else if (work.time && date.getTime())
        add(label, "small", date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }));
      addButton(item, "Download", download.bind(null, work)).setAttribute("aria-label", "Download " + work.title);
    });
  }

  /** Leaves the full screen and any modal dialog, which would keep the message out of reach. */
  function uncover() {
    if (document.fullscreenElement) document.exitFullscreen();
    Array.prototype.forEach.call(document.querySelectorAll("dialog[open]"), function (dialog) {
      if (dialog.close) dialog.close();
    });
  }

  /** Shows `trouble` in place of the page, or the page again if there is none. */
  function render() {
    remove(message);
    root.classList[trouble ? "add" : "remove"](STOPPED);
    if (!trouble) return;
    uncover();
    message = add(document.body, "main");
    message.id = "minflow-guard";

    var alert = add(message, "div");
    alert.setAttribute("role", "alert");
    var heading = add(alert, "h1", trouble.heading);
    add(alert, "p", trouble.advice);
    add(alert, "pre", trouble.cause).setAttribute("translate", "no");

    addWork(message);
    if (!trouble.isBrowser) addActions(add(message, "div"));
    heading.tabIndex = -1;
    // Taking the focus would scroll the page around an embedded one.
    if (!isEmbedded) heading.focus();
  }

  /** @param {HTMLElement} actions */
  function addActions(actions) {
    actions.className = "minflow-actions";
    addButton(actions, "Reload", reload).className = "primary";
    // Without its link, an embedded page would turn into the whole one.
    if (isEmbedded) return;
    addButton(actions, "Start without opening my work", startAfresh);
    add(actions, "small", "If reloading fails again, your work or the link may be the cause. Stored work is kept.");
  }

  window.addEventListener("error", onError);
  window.addEventListener("unhandledrejection", onRejection);
  window.addEventListener("minflow-panic", function (event) {
    fail(/** @type {CustomEvent} */ (event).detail);
  });
  INPUT_EVENTS.forEach(function (type) {
    window.addEventListener(
      type,
      function (event) {
        if (trouble) event.stopImmediatePropagation();
      },
      true
    );
  });
  setTimeout(function () {
    if (!hasStarted) report(SLOW_START);
  }, SLOW_START_SECONDS * 1000);
  /** @type {Window & { minflowStart?: typeof start }} */ (window).minflowStart = start;
  checkBrowser();
})();
