(() => {
  "use strict";
  const READABLE_SCALE = 0.75;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const ids = (list) => (list ? list.split(" ") : []);
  const detail = document.getElementById("detail");
  const hint = detail.textContent;
  const pane = document.getElementById("hypergraph");
  const drawing = pane.firstElementChild;
  const bags = all(".bag");
  const names = (kind) => new Map(all(`.${kind}`).map((node) => [node.dataset[kind], node.querySelector("title").textContent]));
  const vertexNames = names("vertex");
  const edgeNames = names("edge");
  const listed = (vertices) => vertices.map((v) => vertexNames.get(v)).join(", ");

  function holders(vertices) {
    const found = bags.filter((bag) => vertices.every((v) => ids(bag.dataset.vertices).includes(v)));
    const labels = found.map((bag) => bag.dataset.label).join(", ");
    return { bags: found.map((bag) => bag.dataset.bag), text: found.length ? `is in bags ${labels}` : "is in no bag" };
  }

  function selection(target) {
    const data = target.dataset;
    if (data.vertex) {
      const found = holders([data.vertex]);
      return { bags: found.bags, vertices: [data.vertex], edges: [], text: `Vertex ${listed([data.vertex])} ${found.text}.` };
    }
    const vertices = ids(data.vertices);
    if (data.edge) {
      const found = holders(vertices);
      return { bags: found.bags, vertices, edges: [data.edge], text: `Edge ${edgeNames.get(data.edge)} (${listed(vertices)}) ${found.text}.` };
    }
    const cover = data.cover ? ` Cover: ${data.cover}.` : "";
    const text = data.bag ? `Bag ${data.label}: ${listed(vertices)}.${cover}` : target.textContent;
    return { bags: ids(data.bag ?? data.bags), vertices, edges: ids(data.edges), text };
  }

  function show(target) {
    const picked = target ? selection(target) : { bags: [], vertices: [], edges: [], text: hint };
    for (const [kind, chosen] of [["bag", picked.bags], ["vertex", picked.vertices], ["edge", picked.edges]]) {
      const set = new Set(chosen);
      all(`[data-${kind}]`).forEach((node) => node.classList.toggle("lit", set.has(node.dataset[kind])));
    }
    all(".link").forEach((link) => link.classList.toggle("lit", ids(link.dataset.bags).every((bag) => picked.bags.includes(bag))));
    document.body.classList.toggle("picking", Boolean(target));
    detail.textContent = picked.text;
    for (const first of [document.querySelector(".bag.lit"), document.querySelector(".vertex.lit")]) {
      if (first && !first.closest(".pane").contains(target)) first.scrollIntoView({ block: "center", inline: "center" });
    }
  }

  const box = drawing.viewBox.baseVal;
  const fitting = () => Math.min(1.3, (pane.clientWidth - 4) / box.width, (pane.clientHeight - 4) / box.height);
  let scale = 1;
  function zoom(wanted) {
    const centreX = (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth;
    const centreY = (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight;
    scale = wanted;
    drawing.style.width = `${box.width * scale}px`;
    drawing.style.height = `${box.height * scale}px`;
    pane.scrollTo(centreX * pane.scrollWidth - pane.clientWidth / 2, centreY * pane.scrollHeight - pane.clientHeight / 2);
  }

  const pickable = (event) => event.target.closest(".member, .vertex, .edge, .bag, .violation, .blame");
  document.addEventListener("click", (event) => {
    const factor = event.target.dataset?.zoom;
    if (factor) zoom(Number(factor) * scale || fitting());
    else if (pickable(event) || event.target.closest(".pane")) show(pickable(event));
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && pickable(event)) show(pickable(event));
    if (event.key === "Escape") show(null);
  });
  zoom(Math.max(READABLE_SCALE, fitting()));
  const root = ids(bags[0]?.dataset.vertices)[0];
  document.querySelector(`.vertex[data-vertex="${root}"]`)?.scrollIntoView({ block: "center", inline: "center" });
})();
