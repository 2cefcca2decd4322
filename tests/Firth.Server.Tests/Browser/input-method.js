// Composes text through each browser's own interface for input methods, so that the page gets the events that a real one causes.

/** Gives { compose(text), commit(text) }. */
export async function inputMethodOf(browser, page, isFirefox) {
  if (!isFirefox) {
    const session = await page.createCDPSession();
    return {
      compose: text => session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length }),
      commit: text => session.send("Input.insertText", { text }),
    };
  }

  const { result: { contexts: [{ context }] } } = await browser.connection.send("browsingContext.getTree", { "moz:scope": "chrome" });
  const run = async expression => {
    const { result } = await browser.connection.send("script.evaluate", { expression, target: { context }, awaitPromise: false });
    if (result.type !== "success") throw new Error(result.exceptionDetails.text);
  };
  await run(`window.tip = Cc["@mozilla.org/text-input-processor;1"].createInstance(Ci.nsITextInputProcessor);
    tip.beginInputTransactionForTests(window)`);
  return {
    compose: text => run(`tip.setPendingCompositionString(${JSON.stringify(text)});
      tip.appendClauseToPendingComposition(${text.length}, tip.ATTR_RAW_CLAUSE);
      tip.setCaretInPendingComposition(${text.length});
      tip.flushPendingComposition()`),
    commit: text => run(`tip.commitCompositionWith(${JSON.stringify(text)})`),
  };
}
