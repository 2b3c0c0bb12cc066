/* Opens each step of each listed finding in each view, by the page's own keys. */
(() => {
  const press = (key) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  const opened = () => document.getElementById("findings").getAttribute("aria-activedescendant");
  const moves = (key) => {
    const before = opened();
    press(key);
    return opened() !== before;
  };
  let findings = 0;
  let steps = 0;
  while (moves("k"));
  do {
    findings++;
    for (let left = document.querySelectorAll("#steps li").length; left > 0; left--, steps++)
      for (const key of "2341n") press(key);
  } while (moves("j"));
  return [findings, steps];
})();
