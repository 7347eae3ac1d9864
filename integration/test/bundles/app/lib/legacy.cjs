const items = [];

exports.add = (item) => {
  items.push(item);
  return items;
};
