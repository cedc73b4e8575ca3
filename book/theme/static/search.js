// Replaces three parts of Sphinx's searchtools.js: the words of a query, an excerpt, and a message.
{
  const BRITISH = {
    behavior: "behaviour",
    center: "centre",
    fiber: "fibre",
    gage: "gauge",
    utiliz: "utilis",
  };
  const AMERICAN = new RegExp(`\\b(${Object.keys(BRITISH).join("|")})`, "g");

  window.splitQuery = (query) =>
    query
      .toLowerCase()
      .replace(AMERICAN, (spelling) => BRITISH[spelling])
      .match(/[a-z]?\d+(\.\d+)+|[\p{Letter}\p{Number}_]+/gu) ?? [];

  // Words and formulas alone: links and ids belong to the page that is quoted.
  function plainCopy(node) {
    if (node.nodeType === Node.TEXT_NODE) return [node.data];
    if (!node.classList?.contains("math")) return [...node.childNodes].flatMap(plainCopy);
    const formula = { className: "math nohighlight", textContent: node.textContent };
    return [Object.assign(document.createElement("span"), formula)];
  }

  // A whole paragraph, since a fixed number of letters would cut formulas in two.
  Search.makeSearchSummary = (html, stems, anchor) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    const part = page.getElementById(anchor.slice(1)) ?? page.querySelector("main");
    const hits = ({ textContent }) =>
      [...stems].filter((stem) => textContent.toLowerCase().includes(stem)).length;
    const passages = [...part.querySelectorAll("p, td, figcaption, .cft-notes li")];
    const scores = passages.map(hits);
    const best = passages[scores.indexOf(Math.max(...scores))];
    const excerpt = Object.assign(document.createElement("p"), { className: "context" });
    if (best) excerpt.append(...plainCopy(best));
    MathJax.startup.promise.then(() => MathJax.typeset([excerpt]));
    return excerpt;
  };

  Documentation.TRANSLATIONS[
    "Your search did not match any documents. Please make sure that all words are spelled correctly and that you've selected enough categories."
  ] = "No page has all of these words. Check their spelling, or try fewer.";
}
