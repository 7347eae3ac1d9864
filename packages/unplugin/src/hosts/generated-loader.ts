/** A webpack loader that gives the code in its query. The file that it is applied to says where imports resolve from. */
export default function generated(this: { query: string }): string {
  return Buffer.from(this.query.slice(1), "base64url").toString();
}
