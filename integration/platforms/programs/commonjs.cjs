const assert = require("node:assert/strict");
const { $, globalQueue } = require("@gcdjs/xdispatch");
const { triple } = require("./lib/legacy/index.js");

const offset = 1;
const task = $((x) => triple(x) + offset);
void globalQueue()
  .sync(task, 2)
  .then((result) => {
    assert.equal(result, 7);
    console.log("ok");
  });
