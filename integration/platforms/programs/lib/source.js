import * as gcd from "@gcdjs/c-api";

/** Makes a source, calls `provoke` once it is watching, and gives the data of its first event. */
export function firstEvent(type, handle, mask, provoke) {
  return new Promise((resolve) => {
    const source = gcd.dispatch_source_create(gcd[`DISPATCH_SOURCE_TYPE_${type}`], handle, mask, null);
    let data;
    gcd.dispatch_source_set_registration_handler(source, () => void provoke(source));
    gcd.dispatch_source_set_event_handler(source, () => {
      data = gcd.dispatch_source_get_data(source);
      gcd.dispatch_source_cancel(source);
    });
    gcd.dispatch_source_set_cancel_handler(source, () => resolve(data));
    gcd.dispatch_activate(source);
  });
}
