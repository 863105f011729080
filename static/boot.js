// What must work before the wasm, or without it: the right first screen, and a message in place of a blank
// page.

// This runs before the body is read, so the figure in the HTML never flashes for an address that names
// another.
document.documentElement.toggleAttribute("data-addressed", location.hash !== "");
document.documentElement.toggleAttribute("data-framed", /[#&]view=embed\b/.test(location.hash));
document.documentElement.toggleAttribute("data-scripted", true);

/**
 * @param {string} title
 * @param {string} advice
 */
function showFault(title, advice) {
  for (const [id, text] of Object.entries({ "fault-title": title, "fault-advice": advice })) {
    document.getElementById(id)?.replaceChildren(text);
  }
  document.getElementById("fault")?.removeAttribute("hidden");
  document.querySelector("dialog")?.close();
  document.querySelectorAll(".loading").forEach((notice) => notice.remove());
}

/** @param {unknown} error */
function onFailure(error) {
  if (typeof WebAssembly !== "object") {
    showFault(
      "This browser has no WebAssembly.",
      "PUSCH Grid needs it. Turn it on, or use a current browser.",
    );
  } else if (error instanceof WebAssembly.RuntimeError) {
    showFault("PUSCH Grid has hit a fault.", "The address still holds your scenario: reload to carry on.");
  } else if (document.querySelector(".loading")) {
    showFault(
      "PUSCH Grid could not start.",
      "Check the connection and reload. With no server, open pusch-grid.html instead.",
    );
  }
}

// Captured, because a script that fails to load does not bubble its error.
addEventListener("error", (event) => onFailure(event.error), true);
addEventListener("unhandledrejection", (event) => onFailure(event.reason));
