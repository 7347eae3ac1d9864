import _ from "lodash";

const slug = _.memoize((text) => _.kebabCase(text));
const settings = {};
_.set(settings, "page.size", 2);

export const job = () =>
  _.chunk(
    ["Foo Bar", "bazQux", "Foo Bar"].map((text) => slug(text)),
    settings.page.size,
  );
