// Fills in a worksheet on screen: keeps a draft, and saves the file that handed_in.py reads.
(() => {
  const sheet = JSON.parse(document.querySelector("article").dataset.sheet);
  const boxes = [...document.querySelectorAll(".box[name]")];
  const [save, open, status] = ["save", "open", "status"].map(id => document.getElementById(id));
  const place = `pumplab-sheet-${sheet.sheet}`;
  const attempt = action => { try { return action(); } catch { return null; } };
  const answers = () => Object.fromEntries(boxes.map(box => [box.name, box.value.trim()]));
  let changed = 0;

  function warn(box) {
    const text = box.value.trim().replace(/^.*[=≈]/, "");
    let words = "";
    if ("unit" in box.dataset && /\d/.test(text) && !/[\p{L}°%$'"′″℃℉]/u.test(text.replace(/\de/gi, ""))) {
      words = "Add the unit.";
    } else if (/(^|[^\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])/.test(text)) {
      words = "This comma can be read in two ways. Use a decimal point, or no comma.";
    }
    return (document.getElementById(`warning-${box.name}`).textContent = words);
  }

  function fill(values) {
    for (const box of boxes) {
      box.value = typeof values[box.name] === "string" ? values[box.name] : "";
      warn(box);
    }
  }

  // The tab's own history outlasts a reload where storage is switched off or full.
  function keep() {
    const draft = { format: 1, changed: (changed = Date.now()), answers: answers() };
    attempt(() => history.replaceState({ [place]: draft }, ""));
    const stored = attempt(() => (localStorage.setItem(place, JSON.stringify(draft)), true));
    document.getElementById("unstored").hidden = Boolean(stored);
    status.textContent = "These answers are not yet in a saved file.";
  }

  function restore() {
    for (const draft of [attempt(() => JSON.parse(localStorage.getItem(place))), history.state?.[place]]) {
      if (draft?.format === 1 && draft.answers && draft.changed > changed) {
        changed = draft.changed;
        fill(draft.answers);
      }
    }
  }

  for (const box of boxes) {
    box.addEventListener("input", () => {
      keep();
      if (document.getElementById(`warning-${box.name}`).textContent) warn(box);
    });
    box.addEventListener("change", () => warn(box));
  }

  save.addEventListener("click", () => {
    const text = JSON.stringify({ ...sheet, saved: new Date().toISOString(), answers: answers() }, null, 1);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
    link.download = save.dataset.file;
    link.click();
    const list = (lead, some, end = "") => (some.length ? ` ${lead} ${some.map(box => box.name).join(", ")}${end}.` : "");
    status.textContent = `Look for ${link.download} in your downloads, and hand it in.`
      + list("Not answered:", boxes.filter(box => !box.value.trim()))
      + list("First read the warning at", boxes.filter(warn), ", then save again");
  });

  open.addEventListener("change", async () => {
    const bytes = await open.files[0]?.slice(0, 100000).arrayBuffer();
    const file = ["utf-8", "utf-16le", "utf-16be", "windows-1252"]  // An editor may have saved it again.
      .map(code => attempt(() => JSON.parse(new TextDecoder(code, { fatal: true }).decode(bytes))))
      .find(Boolean);
    open.value = "";
    if (file?.sheet !== sheet.sheet || !file.answers) {
      status.textContent = "That file was not saved from this sheet.";
    } else if (!boxes.some(box => box.value) || confirm("Replace the answers on this page?")) {
      fill(file.answers);
      keep();
      status.textContent = "Your answers are back in their boxes.";
    }
  });

  addEventListener("storage", restore);
  restore();
  document.querySelector("footer").hidden = false;
})();
