// Starts the page in one file. Each file of the site is in a script element, and gets an address that needs
// no server.

for (const file of document.querySelectorAll("script[data-file]")) {
  const type = file.getAttribute("data-file")?.endsWith(".js") ? "text/javascript" : "application/json";
  const blob = new Blob([JSON.parse(file.textContent ?? "")], { type });
  file.setAttribute("data-address", URL.createObjectURL(blob));
  file.textContent = "";
}
