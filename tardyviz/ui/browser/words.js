// What a step says, as HTML that the server has made safe.
export default function (component) {
  mount(component, (box) => {
    box.classList.add("words");
    box.setAttribute("aria-live", "polite");
    box.innerHTML = box.content;
  });
}
