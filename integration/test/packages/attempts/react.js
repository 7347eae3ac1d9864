import { createContext, createElement, useContext, useState } from "react";
import { renderToString } from "react-dom/server";

const Theme = createContext("light");

function Item({ label }) {
  const [count] = useState(2);
  return createElement("li", { className: useContext(Theme) }, label, count);
}

export const job = () =>
  renderToString(createElement(Theme.Provider, { value: "dark" }, createElement(Item, { label: "a" })));
